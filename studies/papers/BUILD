load("//tools/bazel:embed.bzl", "embed_texts")
load("//tools/bazel:folder.bzl", "folder")

embed_texts(
    name = "paper_table_texts",
    srcs = glob(["*.table"]),
)

folder(
    generated = [":paper_table_texts"],
    deps = [
        "//base",
        "//studies",
    ],
)

load("//tools/bazel:embed.bzl", "embed_texts")
load("//tools/bazel:folder.bzl", "folder")

embed_texts(
    name = "paper_table_texts",
    srcs = glob(["*.table"]),
)

embed_texts(
    name = "paper_figure_texts",
    srcs = glob(["*.figure"]),
)

folder(
    generated = [
        ":paper_figure_texts",
        ":paper_table_texts",
    ],
    deps = [
        "//algos",
        "//base",
        "//studies",
    ],
)

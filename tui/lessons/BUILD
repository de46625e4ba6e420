load("//tools/bazel:embed.bzl", "embed_texts")
load("//tools/bazel:folder.bzl", "folder")

embed_texts(
    name = "lesson_texts",
    srcs = glob(["*.lesson"]),
)

folder(
    generated = [":lesson_texts"],
    deps = [
        "//algos",
        "//algos/encoding",
        "//algos/engine",
        "//base",
        "//problems/tour",
        "//tui/app",
        "//tui/draw",
        "//tui/views",
        "//tui/words",
    ],
)

load("//tools/bazel:folder.bzl", "folder")

folder(
    deps = [
        "//algos",
        "//algos/encoding",
        "//algos/engine",
        "//base",
        "//sessions/timeline",
        "//tui/app",
        "//tui/draw",
        "//tui/features/progress",
        "//tui/views",
        "//tui/words",
    ],
)

load("//tools/bazel:folder.bzl", "folder")

folder(
    deps = [
        "//algos",
        "//tui/app",
        "//tui/draw",
        "//tui/features/progress",
        "//tui/practice",
        "//tui/views",
    ],
)

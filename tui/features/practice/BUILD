load("//tools/bazel:folder.bzl", "folder")

folder(
    deps = [
        "//algos",
        "//tui/app",
        "//tui/features/progress",
        "//tui/practice",
        "//tui/views",
    ],
)

load("//tools/bazel:folder.bzl", "folder")

folder(
    deps = [
        "//algos",
        "//base",
        "//tui/app",
        "//tui/views",
    ],
)

load("//tools/bazel:folder.bzl", "folder")

folder(
    deps = [
        "//algos",
        "//tui/app",
    ],
)

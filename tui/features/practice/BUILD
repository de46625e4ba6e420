load("//tools/bazel:folder.bzl", "folder")

folder(
    deps = [
        "//tui/app",
    ],
)

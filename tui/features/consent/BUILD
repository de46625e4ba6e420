load("//tools/bazel:folder.bzl", "folder")

folder(
    deps = [
        "//base",
        "//problems/command",
        "//tui/app",
    ],
)

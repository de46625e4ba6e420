load("//tools/bazel:folder.bzl", "folder")

folder(
    deps = [
        "//base",
        "//tui/app",
        "//tui/views",
    ],
)

load("//tools/bazel:folder.bzl", "folder")

folder(
    deps = [
        "//base",
        "//base/system",
        "//tui/app",
    ],
)

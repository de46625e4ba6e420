load("//tools/bazel:folder.bzl", "folder")

folder(
    deps = [
        "//base",
        "//sessions/timeline",
    ],
)

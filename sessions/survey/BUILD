load("//tools/bazel:folder.bzl", "folder")

folder(
    deps = [
        "//algos/engine",
        "//base",
        "//sessions/timeline",
    ],
)

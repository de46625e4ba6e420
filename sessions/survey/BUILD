load("//tools/bazel:folder.bzl", "folder")

folder(
    deps = [
        "//algos/encoding",
        "//algos/engine",
        "//base",
        "//problems/interface",
        "//sessions/timeline",
    ],
)

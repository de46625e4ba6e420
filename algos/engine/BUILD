load("//tools/bazel:folder.bzl", "folder")

folder(
    deps = [
        "//algos/encoding",
        "//base",
        "//base/expression",
        "//problems/interface",
    ],
)

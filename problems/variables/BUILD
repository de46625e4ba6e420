load("//tools/bazel:folder.bzl", "folder")

folder(
    deps = [
        "//base",
        "//base/expression",
        "//problems/interface",
    ],
)

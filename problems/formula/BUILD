load("//tools/bazel:folder.bzl", "folder")

folder(
    deps = [
        "//base/expression",
        "//problems/interface",
        "//problems/variables",
    ],
)

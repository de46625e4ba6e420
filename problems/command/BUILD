load("//tools/bazel:folder.bzl", "folder")

folder(
    deps = [
        "//base",
        "//base/json",
        "//problems/interface",
        "//problems/variables",
    ],
)

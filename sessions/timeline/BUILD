load("//tools/bazel:folder.bzl", "folder")

folder(
    deps = [
        "//algos",
        "//algos/engine",
        "//algos/operators",
        "//base",
        "//problems/interface",
    ],
)

load("//tools/bazel:folder.bzl", "folder")

folder(
    deps = [
        "//algos/engine",
        "//algos/operators",
        "//base",
    ],
)

load("//tools/bazel:folder.bzl", "folder")

folder(
    deps = [
        "//algos/encoding",
        "//algos/engine",
        "//algos/operators",
        "//base",
    ],
)

load("//tools/bazel:folder.bzl", "folder")

folder(    deps = [
        "//algos",
        "//algos/engine",
        "//base",
        "//problems",
        "//studies",
    ],
)

load("//tools/bazel:folder.bzl", "folder")

folder(
    deps = [
        "//algos",
        "//algos/engine",
        "//algos/quantum",
        "//base",
        "//base/json",
        "//sessions/timeline",
    ],
)

load("//tools/bazel:folder.bzl", "folder")

folder(
    deps = [
        "//algos/engine",
        "//base",
        "//base/json",
        "//problems/interface",
        "//sessions/survey",
        "//sessions/timeline",
    ],
)

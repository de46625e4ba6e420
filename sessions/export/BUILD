load("//tools/bazel:folder.bzl", "folder")

folder(
    deps = [
        "//algos/engine",
        "//base",
        "//base/json",
        "//sessions/survey",
        "//sessions/timeline",
    ],
)

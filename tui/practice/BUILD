load("//tools/bazel:folder.bzl", "folder")

folder(
    deps = [
        "//algos",
        "//base",
        "//base/json",
        "//sessions/timeline",
    ],
)

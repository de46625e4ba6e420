load("//tools/bazel:folder.bzl", "folder")

folder(
    deps = [
        "//algos",
        "//algos/encoding",
        "//algos/engine",
        "//base",
        "//base/json",
        "//problems/knapsack",
        "//sessions/timeline",
    ],
)

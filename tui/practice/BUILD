load("//tools/bazel:folder.bzl", "folder")

folder(
    deps = [
        "//algos",
        "//algos/encoding",
        "//algos/engine",
        "//algos/quantum",
        "//base",
        "//base/json",
        "//problems/knapsack",
        "//sessions/timeline",
    ],
)

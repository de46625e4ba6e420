load("//tools/bazel:folder.bzl", "folder")

folder(
    deps = [
        "//base",
        "//base/json",
        "//problems/command",
        "//problems/formula",
        "//problems/functions",
        "//problems/graph",
        "//problems/interface",
        "//problems/knapsack",
        "//problems/tour",
    ],
)

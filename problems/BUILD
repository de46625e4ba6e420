load("//tools/bazel:folder.bzl", "folder")

folder(
    deps = [
        "//base",
        "//base/json",
        "//problems/formula",
        "//problems/functions",
        "//problems/interface",
        "//problems/knapsack",
    ],
)

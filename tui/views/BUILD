load("//tools/bazel:folder.bzl", "folder")

folder(
    deps = [
        "//algos/encoding",
        "//algos/engine",
        "//algos/operators",
        "//base",
        "//problems/graph",
        "//problems/interface",
        "//problems/knapsack",
        "//problems/tour",
        "//sessions/export",
        "//sessions/survey",
        "//sessions/timeline",
        "//studies",
        "//studies/matters",
        "//tui/draw",
        "//tui/words",
    ],
)

load("//tools/bazel:folder.bzl", "folder")

folder(
    deps = [
        "//algos",
        "//algos/engine",
        "//algos/operators",
        "//base",
        "//base/json",
        "//base/system",
        "//problems",
        "//problems/command",
        "//problems/interface",
    ],
)

load("//tools/bazel:folder.bzl", "folder")

folder(
    deps = [
        "//algos/classical",
        "//algos/encoding",
        "//algos/engine",
        "//algos/operators",
        "//algos/quantum",
        "//base",
        "//problems",
        "//problems/interface",
    ],
)

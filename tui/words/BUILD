load("//tools/bazel:folder.bzl", "folder")

folder(
    deps = [
        "//algos/encoding",
        "//algos/engine",
        "//base",
        "//problems/interface",
        "//sessions/survey",
        "//sessions/timeline",
        "//studies",
        "//studies/tuner",
        "//tui/draw",
    ],
)

load("//tools/bazel:folder.bzl", "folder")

folder(
    deps = [
        "//algos",
        "//base",
        "//problems/interface",
        "//sessions/timeline",
        "//tui/app",
        "//tui/words",
    ],
)

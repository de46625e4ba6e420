load("//tools/bazel:folder.bzl", "folder")

folder(
    deps = [
        "//algos",
        "//base",
        "//problems/command",
        "//sessions/timeline",
        "//tui/app",
        "//tui/words",
    ],
)

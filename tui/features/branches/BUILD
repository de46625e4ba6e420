load("//tools/bazel:folder.bzl", "folder")

folder(
    deps = [
        "//algos",
        "//base",
        "//sessions/timeline",
        "//tui/app",
        "//tui/words",
    ],
)

load("//tools/bazel:folder.bzl", "folder")

folder(
    deps = [
        "//algos/operators",
        "//sessions/timeline",
        "//studies",
        "//tui/app",
        "//tui/features/editing",
        "//tui/views",
        "//tui/words",
    ],
)

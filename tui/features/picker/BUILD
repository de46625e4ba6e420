load("//tools/bazel:folder.bzl", "folder")

folder(
    deps = [
        "//algos",
        "//base",
        "//problems",
        "//problems/interface",
        "//sessions/timeline",
        "//tui/app",
        "//tui/features/chooser",
        "//tui/features/finder",
        "//tui/features/home",
        "//tui/views",
        "//tui/words",
    ],
)

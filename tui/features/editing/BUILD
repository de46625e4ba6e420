load("//tools/bazel:folder.bzl", "folder")

folder(
    deps = [
        "//algos",
        "//algos/engine",
        "//algos/operators",
        "//base",
        "//problems",
        "//sessions/timeline",
        "//tui/app",
        "//tui/features/autosave",
        "//tui/words",
    ],
)

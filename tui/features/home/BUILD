load("//tools/bazel:folder.bzl", "folder")

folder(
    deps = [
        "//algos",
        "//base",
        "//tui/app",
        "//tui/features/autosave",
        "//tui/features/finder",
        "//tui/features/lesson_player",
        "//tui/features/progress",
        "//tui/views",
    ],
)

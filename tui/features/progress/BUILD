load("//tools/bazel:folder.bzl", "folder")

folder(
    deps = [
        "//base",
        "//tui/app",
        "//tui/features/autosave",
        "//tui/features/lesson_player",
    ],
)

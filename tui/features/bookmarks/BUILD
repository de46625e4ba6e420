load("//tools/bazel:folder.bzl", "folder")

folder(
    deps = [
        "//sessions/timeline",
        "//tui/app",
        "//tui/features/lesson_player",
    ],
)

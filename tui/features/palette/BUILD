load("//tools/bazel:folder.bzl", "folder")

folder(
    deps = [
        "//sessions/survey",
        "//tui/app",
        "//tui/features/finder",
        "//tui/lessons",
        "//tui/views",
        "//tui/words",
    ],
)

load("//tools/bazel:folder.bzl", "folder")

folder(
    deps = [
        "//base",
        "//sessions/file",
        "//tui/app",
        "//tui/features/completion",
        "//tui/features/finder",
    ],
)

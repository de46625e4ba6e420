load("//tools/bazel:folder.bzl", "folder")

folder(
    deps = [
        "//base",
        "//sessions/survey",
        "//tui/app",
        "//tui/features/editing",
    ],
)

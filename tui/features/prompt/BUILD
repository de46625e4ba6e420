load("//tools/bazel:folder.bzl", "folder")

folder(
    deps = [
        "//base",
        "//tui/app",
        "//tui/features/completion",
        "//tui/features/files",
        "//tui/words",
    ],
)

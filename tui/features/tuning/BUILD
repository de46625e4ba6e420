load("//tools/bazel:folder.bzl", "folder")

folder(
    deps = [
        "//studies",
        "//tui/app",
        "//tui/features/editing",
        "//tui/words",
    ],
)

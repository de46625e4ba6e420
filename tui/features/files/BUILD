load("//tools/bazel:folder.bzl", "folder")

folder(
    deps = [
        "//base",
        "//sessions/export",
        "//tui/app",
        "//tui/draw",
        "//tui/features/chooser",
    ],
)

load("//tools/bazel:folder.bzl", "folder")

folder(
    deps = [
        "//base",
        "//problems/command",
        "//sessions/file",
        "//sessions/timeline",
        "//tui/draw",
        "//tui/views",
        "//tui/words",
    ],
)

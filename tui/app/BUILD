load("//tools/bazel:folder.bzl", "folder")

folder(
    deps = [
        "//base",
        "//sessions/file",
        "//sessions/timeline",
        "//tui/draw",
        "//tui/views",
        "//tui/words",
    ],
)

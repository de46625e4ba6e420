load("//tools/bazel:folder.bzl", "folder")

folder(
    deps = [
        "//tui/app",
        "//tui/features/tuning",
        "//tui/views",
        "//tui/words",
    ],
)

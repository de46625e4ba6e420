load("//tools/bazel:folder.bzl", "folder")

folder(
    linkopts = ["-lncursesw", "-ltinfo"],
    deps = [
        "//base",
        "//tui/app",
        "//tui/draw",
        "//tui/features/autosave",
    ],
)

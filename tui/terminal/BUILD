load("//tools/bazel:folder.bzl", "folder")
load("//tools/bazel:system.bzl", "by_system")

folder(
    linkopts = ["-lncursesw"] + by_system(linux = ["-ltinfo"]),
    deps = [
        "//base",
        "//tui/app",
        "//tui/draw",
        "//tui/features/autosave",
        "//tui/features/help",
    ],
)

load("//tools/bazel:folder.bzl", "folder")

exports_files(["main.c"])

folder(
    deps = [
        "//algos",
        "//algos/engine",
        "//base",
        "//base/json",
        "//problems",
        "//problems/command",
        "//problems/interface",
        "//sessions/export",
        "//sessions/file",
        "//sessions/survey",
        "//sessions/timeline",
        "//studies",
        "//studies/matters",
        "//studies/papers",
        "//studies/tuner",
        "//tui/app",
        "//tui/draw",
        "//tui/features",
        "//tui/features/autosave",
        "//tui/features/files",
        "//tui/features/handout",
        "//tui/features/home",
        "//tui/features/lesson_player",
        "//tui/features/motion",
        "//tui/features/practice",
        "//tui/lessons",
        "//tui/practice",
        "//tui/terminal",
        "//tui/words",
    ],
)

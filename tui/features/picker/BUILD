load("//tools/bazel:folder.bzl", "folder")

folder(
    deps = [
        "//algos",
        "//base",
        "//problems",
        "//problems/interface",
        "//tui/app",
        "//tui/features/home",
        "//tui/words",
    ],
)

load("//tools/bazel:embed.bzl", "embed_texts")
load("//tools/bazel:folder.bzl", "folder")

embed_texts(
    name = "handout_texts",
    srcs = [
        "script.js",
        "style.css",
    ],
)

folder(
    generated = [":handout_texts"],
    deps = [
        "//base",
        "//problems/command",
        "//tui/app",
        "//tui/draw",
        "//tui/features/bookmarks",
        "//tui/features/lesson_player",
    ],
)

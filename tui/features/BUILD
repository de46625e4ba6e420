load("//tools/bazel:folder.bzl", "folder")

folder(
    deps = [
        "//tui/app",
        "//tui/features/ancestry",
        "//tui/features/autosave",
        "//tui/features/bookmarks",
        "//tui/features/branches",
        "//tui/features/copying",
        "//tui/features/credit",
        "//tui/features/editing",
        "//tui/features/files",
        "//tui/features/help",
        "//tui/features/home",
        "//tui/features/journal",
        "//tui/features/lesson_player",
        "//tui/features/looking",
        "//tui/features/motion",
        "//tui/features/pages",
        "//tui/features/pairs",
        "//tui/features/picker",
        "//tui/features/playback",
        "//tui/features/prompt",
        "//tui/features/quitting",
        "//tui/features/tapestry",
        "//tui/features/tuning",
    ],
)

load("//tools/bazel:embed.bzl", "embed_texts")

package(default_visibility = [
    "//cli:__pkg__",
    "//tests:__subpackages__",
    "//tools:__subpackages__",
])

embed_texts(
    name = "lesson_texts",
    srcs = glob(["lessons/*.lesson"]),
)

# Everything that can be drawn and driven without a terminal.
cc_library(
    name = "app",
    srcs = glob(["%s/**/*.c" % folder for folder in [
        "app",
        "draw",
        "features",
        "lessons",
        "views",
        "words",
    ]]) + [":lesson_texts"],
    hdrs = glob(["%s/**/*.h" % folder for folder in [
        "app",
        "draw",
        "features",
        "lessons",
        "views",
        "words",
    ]]),
    deps = ["//sessions", "//studies"],
)

cc_library(
    name = "terminal",
    srcs = glob(["terminal/*.c"]),
    hdrs = glob(["terminal/*.h"]),
    linkopts = [
        "-lncursesw",
        "-ltinfo",
    ],
    deps = [":app"],
)

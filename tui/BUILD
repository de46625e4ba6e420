load("//tools/bazel:embed.bzl", "embed_texts")

package(default_visibility = [
    "//:__pkg__",
    "//tests:__subpackages__",
    "//tools:__subpackages__",
])

exports_files(["main.c"])

embed_texts(
    name = "lesson_texts",
    srcs = glob(["lessons/*.lesson"]),
)

# Everything that can be drawn and driven without a terminal.
cc_library(
    name = "app",
    srcs = glob(["%s/*.c" % folder for folder in [
        "app",
        "draw",
        "lessons",
        "views",
        "words",
    ]]) + [":lesson_texts"],
    hdrs = glob(["%s/*.h" % folder for folder in [
        "app",
        "draw",
        "lessons",
        "views",
        "words",
    ]]),
    deps = ["//sessions"],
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

cc_library(
    name = "commands",
    srcs = glob(["commands/*.c"]),
    hdrs = glob(["commands/*.h"]),
    deps = [
        ":app",
        ":terminal",
    ],
)

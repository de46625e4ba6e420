load("@rules_cc//cc:defs.bzl", "cc_library")
load("//tools/bazel:system.bzl", "by_system")

cc_library(
    name = "support",
    testonly = True,
    srcs = ["suite.c"],
    hdrs = ["suite.h"],
    linkopts = by_system(
        linux = [
            "-lcheck_pic",
            "-lsubunit",
            "-lrt",
        ],
        macos = ["-lcheck"],
    ) + [
        "-lm",
        "-pthread",
    ],
    visibility = ["//tests:__subpackages__"],
    deps = ["//base"],
)

cc_library(
    name = "runs",
    testonly = True,
    srcs = ["runs.c"],
    hdrs = ["runs.h"],
    visibility = ["//tests:__subpackages__"],
    deps = [
        ":support",
        "//sessions/export",
        "//sessions/file",
        "//sessions/survey",
        "//studies/papers",
    ],
)

cc_library(
    name = "screens",
    testonly = True,
    srcs = [
        "screens.c",
        "shot.c",
    ],
    hdrs = [
        "screens.h",
        "shot.h",
    ],
    visibility = ["//tests:__subpackages__"],
    deps = [
        ":support",
        "//tui/features",
    ],
)

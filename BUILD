load("@rules_cc//cc:defs.bzl", "cc_binary")
load("//tools/bazel:system.bzl", "by_system")

cc_binary(
    name = "qscope",
    # Bazel names the C++ library even to a C program.
    linkopts = by_system(linux = ["-Wl,--as-needed"]),
    srcs = ["//cli:main.c"],
    visibility = ["//visibility:public"],
    deps = ["//cli"],
)

filegroup(
    name = "manual",
    srcs = glob([
        "LICENSE",
        "README.md",
        "docs/*.*",
        "docs/examples/*",
    ]),
    visibility = ["//tests:__subpackages__"],
)

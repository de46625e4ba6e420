cc_binary(
    name = "qscope",
    srcs = ["//tui:main.c"],
    visibility = ["//visibility:public"],
    deps = ["//tui:commands"],
)

filegroup(
    name = "manual",
    srcs = glob([
        "LICENSE",
        "README.md",
        "docs/*.*",
    ]),
    visibility = ["//tests:__subpackages__"],
)

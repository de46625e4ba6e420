cc_binary(
    name = "qscope",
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
    ]),
    visibility = ["//tests:__subpackages__"],
)

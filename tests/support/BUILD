cc_library(
    name = "support",
    testonly = True,
    srcs = ["suite.c"],
    hdrs = ["suite.h"],
    linkopts = [
        "-lcheck_pic",
        "-lsubunit",
        "-lrt",
        "-lm",
        "-pthread",
    ],
    visibility = ["//tests:__subpackages__"],
    deps = ["//base"],
)

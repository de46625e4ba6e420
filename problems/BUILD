cc_library(
    name = "problems",
    srcs = glob(["**/*.c"]),
    hdrs = glob(["**/*.h"]),
    linkopts = [
        "-lcsv",
        "-lmuparser",
    ],
    visibility = [
        "//algos:__subpackages__",
        "//sessions:__subpackages__",
        "//tests:__subpackages__",
        "//tools:__subpackages__",
        "//tui:__subpackages__",
    ],
    deps = ["//base"],
)

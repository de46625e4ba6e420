cc_library(
    name = "algos",
    srcs = glob(["**/*.c"]),
    hdrs = glob(["**/*.h"]),
    visibility = [
        "//sessions:__subpackages__",
        "//tests:__subpackages__",
        "//tools:__subpackages__",
        "//tui:__subpackages__",
    ],
    deps = [
        "//base",
        "//problems",
    ],
)

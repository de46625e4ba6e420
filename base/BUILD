cc_library(
    name = "base",
    srcs = glob(["*.c"]),
    hdrs = glob(["*.h"]),
    linkopts = [
        "-lsleef",
        "-lm",
        "-pthread",
    ],
    visibility = ["//visibility:public"],
)

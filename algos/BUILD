cc_library(
    name = "algos",
    srcs = glob(["**/*.c"], exclude = ["main.c"]),
    hdrs = glob(["**/*.h"]),
    visibility = ["//visibility:public"],
    deps = ["//problems"],
)

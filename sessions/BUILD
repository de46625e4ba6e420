cc_library(
    name = "sessions",
    srcs = glob(["**/*.c"], exclude = ["main.c"]),
    hdrs = glob(["**/*.h"]),
    visibility = ["//visibility:public"],
    deps = ["//algos"],
)

cc_library(
    name = "base",
    srcs = glob(["**/*.c"], exclude = ["main.c"]),
    hdrs = glob(["**/*.h"]),
    linkopts = ["-lcjson", "-lsleef", "-lm", "-pthread"],
    visibility = ["//visibility:public"],
    deps = [],
)

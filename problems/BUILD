cc_library(
    name = "problems",
    srcs = glob(["**/*.c"], exclude = ["main.c"]),
    hdrs = glob(["**/*.h"]),
    linkopts = ["-lcsv", "-lmuparser"],
    visibility = ["//visibility:public"],
    deps = ["//base"],
)

exports_files(["main.c"])

cc_library(
    name = "cli",
    srcs = glob(["**/*.c"], exclude = ["main.c"]),
    hdrs = glob(["**/*.h"]),
    visibility = ["//visibility:public"],
    deps = ["//tui:app", "//tui:terminal"],
)

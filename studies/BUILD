load("//tools/bazel:embed.bzl", "embed_texts")

embed_texts(
    name = "paper_table_texts",
    srcs = glob(["papers/*.table"]),
)

cc_library(
    name = "studies",
    srcs = glob(["**/*.c"], exclude = ["main.c"]) + [":paper_table_texts"],
    hdrs = glob(["**/*.h"]),
    visibility = ["//visibility:public"],
    deps = ["//algos"],
)

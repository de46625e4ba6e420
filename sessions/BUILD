load("//tools/bazel:embed.bzl", "embed_texts")

embed_texts(
    name = "paper_table_texts",
    srcs = glob(["papers/*.table"]),
)

cc_library(
    name = "sessions",
    srcs = glob(["**/*.c"]) + [":paper_table_texts"],
    hdrs = glob(["**/*.h"]),
    linkopts = ["-lcjson"],
    visibility = [
        "//tests:__subpackages__",
        "//tools:__subpackages__",
        "//tui:__subpackages__",
    ],
    deps = [
        "//algos",
        "//base",
        "//problems",
    ],
)

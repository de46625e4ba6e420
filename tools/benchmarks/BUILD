load("@rules_cc//cc:defs.bzl", "cc_binary")

cc_binary(
    name = "own",
    srcs = ["own.c"],
    deps = ["//algos"],
)

cc_binary(
    name = "tuner",
    srcs = ["tuner.c"],
    deps = ["//studies/tuner"],
)

# Needs libpagmo-dev.
cc_binary(
    name = "pagmo",
    srcs = ["pagmo.cc"],
    copts = [
        "-std=c++17",
        "-w",
    ],
    linkopts = [
        "-lpagmo",
        "-lboost_serialization",
    ],
    tags = ["manual"],
)

cc_binary(
    name = "graph",
    srcs = ["graph.c"],
    deps = [
        "//base",
        "//problems/graph",
    ],
)

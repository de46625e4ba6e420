load("@rules_cc//cc:defs.bzl", "cc_binary", "cc_test")

TARGETS = [
    "graph",
    "knapsack",
    "lesson",
    "prompt",
    "session",
    "tour",
]

# Built by tools/fuzz, with clang.
[cc_binary(
    name = target + "_fuzzer",
    testonly = True,
    srcs = [
        "fuzz.h",
        target + "_fuzz.c",
    ],
    linkopts = ["-fsanitize=fuzzer"],
    tags = ["manual"],
    deps = ["//tui/features"],
) for target in TARGETS]

# The same targets over the kept cases, with any compiler.
[cc_test(
    name = target + "_cases_test",
    size = "small",
    timeout = "moderate",
    srcs = [
        "fuzz.h",
        "replay.c",
        target + "_fuzz.c",
    ],
    copts = ["-DCASES=\\\"tests/fuzz/cases/%s/*\\\"" % target],
    data = glob(["cases/%s/*" % target]),
    deps = [
        "//tests/support",
        "//tui/features",
    ],
) for target in TARGETS]

# The formula target needs only the parser, so it builds quickly.
cc_binary(
    name = "formula_fuzzer",
    testonly = True,
    srcs = ["formula_fuzz.c"],
    linkopts = ["-fsanitize=fuzzer"],
    tags = ["manual"],
    deps = ["//base/expression"],
)

cc_test(
    name = "formula_cases_test",
    size = "small",
    srcs = [
        "formula_fuzz.c",
        "fuzz.h",
        "replay.c",
    ],
    copts = ["-DCASES=\\\"tests/fuzz/cases/formula/*\\\""],
    data = glob(["cases/formula/*"]),
    deps = [
        "//base/expression",
        "//tests/support",
        "//tui/features",
    ],
)

load("@rules_cc//cc:defs.bzl", "cc_library")
load("//tests/support:suites.bzl", "check_suites")

# Each suite reads pictures back and compares them with the run's state. The other files here are
# the readers that they share.
cc_library(
    name = "readers",
    testonly = True,
    srcs = glob(
        ["*.c"],
        exclude = ["*_test.c"],
    ),
    hdrs = glob(["*.h"]),
    deps = [
        "//tests/support:runs",
        "//tests/support:screens",
    ],
)

check_suites(deps = [":readers"])

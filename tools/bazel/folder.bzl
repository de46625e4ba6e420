"""Each folder of the program is one library, whose `deps` say what it may include."""

load("@rules_cc//cc:defs.bzl", "cc_library")
load("//tools/bazel:system.bzl", "by_system")

def folder(deps = [], linkopts = [], generated = []):
    """Declares the folder's library, named after it. `tools/lint layers` checks the `deps`."""
    cc_library(
        name = native.package_name().split("/")[-1],
        srcs = native.glob(["*.c"], exclude = ["main.c"]) + generated,
        hdrs = native.glob(["*.h"]),
        # Without it, _XOPEN_SOURCE hides there what _DEFAULT_SOURCE shows on Linux.
        copts = by_system(macos = ["-D_DARWIN_C_SOURCE"]),
        linkopts = linkopts,
        visibility = ["//visibility:public"],
        deps = deps,
    )

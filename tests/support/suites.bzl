"""Turns each *_test.c file of a package into a test."""

load("@rules_cc//cc:defs.bzl", "cc_test")

def check_suites(deps, data = [], tags = {}):
    """Declares the tests. `tags` maps a test's name to its tags."""
    for source in native.glob(["*_test.c"]):
        name = source[:-len(".c")]
        cc_test(
            name = name,
            size = "small",
            timeout = "moderate",
            srcs = [source],
            data = data,
            tags = tags.get(name, []),
            deps = deps + ["//tests/support"],
        )

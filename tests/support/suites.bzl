"""Turns each *_test.c file of a package into a test."""

def check_suites(deps, data = [], tags = {}):
    """Declares the tests. `tags` maps a test's name to its tags."""
    for source in native.glob(["*_test.c"]):
        name = source[:-len(".c")]
        native.cc_test(
            name = name,
            size = "small",
            timeout = "moderate",
            srcs = [source],
            data = data,
            tags = tags.get(name, []),
            deps = deps + ["//tests/support"],
        )

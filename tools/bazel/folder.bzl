"""Each folder of the program is one library, whose `deps` say what it may include."""

def folder(deps = [], linkopts = [], generated = []):
    """Declares the folder's library, named after it. `tools/lint layers` checks the `deps`."""
    native.cc_library(
        name = native.package_name().split("/")[-1],
        srcs = native.glob(["*.c"], exclude = ["main.c"]) + generated,
        hdrs = native.glob(["*.h"]),
        linkopts = linkopts,
        visibility = ["//visibility:public"],
        deps = deps,
    )

load("@rules_cc//cc:defs.bzl", "cc_library")

# tools/bundle links these itself, for either processor. The target puts them under the same
# warnings and analysis as the rest.
cc_library(
    name = "bundled",
    srcs = [
        "carried.c",
        "launcher.c",
    ],
    linkstatic = True,
)

load("@rules_cc//cc:defs.bzl", "cc_test")

# tools/update-screens renews the files in stored/.
cc_test(
    name = "stored_test",
    size = "small",
    timeout = "moderate",
    srcs = [
        "layers.c",
        "layers.h",
        "stored_test.c",
    ],
    data = glob(["stored/*"]),
    deps = ["//tests/support:screens"],
)

load("//tests/support:suites.bzl", "check_suites")

filegroup(
    name = "fixtures",
    srcs = glob(["fixtures/**"]),
    visibility = ["//tests:__subpackages__"],
)

check_suites(
    data = [":fixtures"],
    deps = [
        "//sessions/survey",
        "//tests/support:runs",
    ],
)

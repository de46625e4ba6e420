load("//tests/support:suites.bzl", "check_suites")

check_suites(
    tags = {"study_test": ["threads"]},
    deps = ["//tests/support:runs"],
)

load("//tests/support:suites.bzl", "check_suites")

check_suites(
    tags = {"figures_test": ["many-runs"]},
    deps = ["//tests/support:runs"],
)

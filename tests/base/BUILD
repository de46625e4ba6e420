load("//tests/support:suites.bzl", "check_suites")

check_suites(
    tags = {"task_test": ["threads"]},
    deps = [
        "//base",
        "//base/json",
    ],
)

load("//tests/support:suites.bzl", "check_suites")

check_suites(
    tags = {
        "waiting_test": ["threads"],
        "workbench_test": ["threads"],
    },
    deps = [
        "//tests/support:runs",
        "//tests/support:screens",
        "//cli",
    ],
)

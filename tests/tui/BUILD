load("//tests/support:suites.bzl", "check_suites")

check_suites(
    data = ["release-1.lesson"],
    tags = {
        "calling_off_test": ["threads"],
        "waiting_test": ["threads"],
        "workbench_test": ["threads"],
    },
    deps = [
        "//tests/support:runs",
        "//tests/support:screens",
        "//cli",
    ],
)

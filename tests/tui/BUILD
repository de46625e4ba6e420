load("//tests/support:suites.bzl", "check_suites")

check_suites(deps = [
    "//tests/support:runs",
    "//tests/support:screens",
    "//cli",
])

load("//tests/support:suites.bzl", "check_suites")

check_suites(deps = ["//base/expression", "//tests/support:runs"])

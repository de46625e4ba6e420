load("//tests/support:suites.bzl", "check_suites")

check_suites(
    tags = {"study_test": ["threads"], "tuner_test": ["threads"]},
    deps = ["//studies/matters", "//studies/tuner", "//tests/support:runs"],
)

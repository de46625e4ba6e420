workspace(name = "qscope")

# Debian's Bazel would download the first three even for a C build, and the tests load the
# last. One local stand-in for all of them keeps the build offline.
[
    local_repository(
        name = name,
        path = "tools/bazel/stubs",
    )
    for name in ("rules_cc", "rules_java", "remote_coverage_tools", "rules_shell")
]

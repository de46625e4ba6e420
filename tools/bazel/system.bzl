"""Options that depend on the operating system."""

def by_system(linux = [], macos = []):
    """One list of options on macOS, and the other everywhere else."""
    return select({
        "//tools/bazel:macos": macos,
        "//conditions:default": linux,
    })

load("@rules_shell//shell:sh_test.bzl", "sh_test")

# The built program, used from outside.
[sh_test(
    name = source[:-len(".py")],
    size = "small",
    timeout = "moderate",
    srcs = [source],
    tags = ["threads"] if source == "terminal_test.py" else [],
    data = [
        "program.py",
        "rearranged-formula.json",
        "release.py",
        "release-1.jsonl",
        "screen.py",
        "//:manual",
        "//:qscope",
        "//tests/sessions:fixtures",
        "//tools:make-docs",
    ],
) for source in glob(["*_test.py"])]

"""Builds text files into the program, as a list that base/embedded.h describes."""

def embed_texts(name, srcs):
    """Generates NAME.c, which defines `const Embedded NAME[]`."""
    native.genrule(
        name = name,
        srcs = srcs,
        outs = [name + ".c"],
        cmd = "sh $(location //tools/bazel:embed.sh) %s $(SRCS) >$@" % name,
        tools = ["//tools/bazel:embed.sh"],
    )

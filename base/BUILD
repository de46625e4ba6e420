load("//tools/bazel:folder.bzl", "folder")

folder(
    linkopts = ["-lsleef", "-lm", "-pthread"],
)

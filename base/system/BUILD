load("//tools/bazel:folder.bzl", "folder")

folder(
)

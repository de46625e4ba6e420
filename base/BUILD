load("//tools/bazel:folder.bzl", "folder")
load("//tools/bazel:system.bzl", "by_system")

folder(
    linkopts = ["-lsleef", "-lm", "-pthread"] + by_system(macos = ["-liconv"]),
)

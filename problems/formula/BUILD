load("//tools/bazel:folder.bzl", "folder")

folder(
    linkopts = ["-lmuparser"],
    deps = [
        "//base",
        "//problems/interface",
    ],
)

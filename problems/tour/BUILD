load("//tools/bazel:folder.bzl", "folder")

folder(
    deps = [
        "//base",
        "//problems/interface",
        "//problems/sheet",
    ],
)

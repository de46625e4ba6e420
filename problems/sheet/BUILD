load("//tools/bazel:folder.bzl", "folder")

folder(
    linkopts = ["-lcsv"],
    deps = [
        "//base",
    ],
)

load("//tools/bazel:folder.bzl", "folder")

folder(
    linkopts = ["-lcjson"],
    deps = [
        "//base",
    ],
)

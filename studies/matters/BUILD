load("//tools/bazel:folder.bzl", "folder")

folder(    deps = [
        "//studies",
        "//studies/tuner",
    ],
)

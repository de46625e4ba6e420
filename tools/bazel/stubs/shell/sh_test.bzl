"""Forwards to Bazel's built-in shell test."""

def sh_test(**attributes):
    native.sh_test(**attributes)

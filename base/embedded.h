// Text files built into the program by tools/bazel/embed.bzl.
#pragma once

typedef struct {
  const char *name; // the file's, without its folder, its leading number and its extension
  const char *text;
} Embedded; // a NULL name ends a list

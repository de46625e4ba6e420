// Where a handout goes: a file that appears only when whole or, for "-", standard output.
#pragma once

#include <string.h>

#include "base/file.h"

static inline bool destination_open(NewFile *file, const char *path, Status *status) {
  return file_begin(file, strcmp(path, "-") == 0 ? "/dev/stdout" : path, status);
}

static inline bool destination_close(NewFile *file, bool is_whole, Status *status) {
  if (is_whole) return file_commit(file, status);
  file_abandon(file);
  return false;
}

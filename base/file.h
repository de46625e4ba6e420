// Reading and writing users' files: the one place that decodes text and that replaces a file.
#pragma once

#include <stdio.h>

#include "base/status.h"

enum { FILE_MOST_BYTES = 256 << 20 };

// Turns bytes into terminated UTF-8 with "\n" line ends; the caller frees the result. It reads
// UTF-8, UTF-16 and UTF-32 (with or without a byte-order mark) and else Windows-1252, and refuses
// what is not text.
char *file_decode_text(const uint8_t *bytes, size_t size, Status *status);

// Reads a whole file through file_decode_text. Messages name the path.
char *file_read_text(const char *path, Status *status);

// Reports errno as the reason why a path cannot be written, and returns false.
bool file_write_failed(const char *path, Status *status);
// Whether writing one path would replace what is at, or is to be written to, the other.
bool file_is_same(const char *a, const char *b);
// Makes a folder and those above it, as far as they are missing.
bool file_make_folders(const char *path, Status *status);
// The same, but those that it makes are for their owner alone.
bool file_make_private_folders(const char *path, Status *status);

// A file that appears under its name only once it is complete and on disk. Links are followed. A
// device, a pipe or an open descriptor such as /dev/stdout is written into, and never replaced.
typedef struct {
  FILE *stream; // write here
  char *path, *temporary;
} NewFile;

bool file_begin(NewFile *file, const char *path, Status *status);
// Either ends a begun file. On failure, or when abandoned, what was at the path is untouched.
bool file_commit(NewFile *file, Status *status);
void file_abandon(NewFile *file);

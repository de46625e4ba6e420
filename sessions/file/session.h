// A timeline as a self-contained JSON file. docs/session-format.md describes it.
#pragma once

#include <stdio.h>

#include "sessions/timeline/timeline.h"

#define SESSION_FORMAT "qscope-session"
enum { SESSION_VERSION = 1 };

// The file appears whole or not at all.
bool session_save(const Timeline *timeline, const char *path, Status *status);
void session_write(const Timeline *timeline, FILE *out);

// Opening reads no other file and replays at most one phase; see timeline_check for the rest.
Timeline *session_open(const char *path, size_t budget, Status *status);
Timeline *session_read(const char *text, size_t budget, Status *status);

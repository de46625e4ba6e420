// Tells from its first bytes whether a file is worth offering, and gives a line about it.
#pragma once

#include "base/text.h"

// The line is the session's summary.
bool peek_session(const char *path, Text *about);
// Any text but a session; the line is its first.
bool peek_text(const char *path, Text *about);

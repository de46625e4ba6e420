// Handouts: real screens and their words as one HTML file that needs nothing else.
#pragma once

#include "tui/app/app.h"

// In each, a path of "-" is standard output.

// A built-in lesson by name or number, or else a file.
bool handout_of_lesson(App *app, const char *name, const char *path, Status *status);
// NAME.html for every built-in lesson, and index.html. The folder is made if it is missing.
bool handout_of_course(App *app, const char *folder, Status *status);
// The run's bookmarks and the steps between them or, with none, the moment at the cursor.
bool handout_of_session(App *app, const char *path, Status *status);

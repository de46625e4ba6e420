// Keeps each run in a file of its own under XDG_STATE_HOME, so that quitting never loses one.
#pragma once

#include "tui/app/app.h"
#include <time.h>

void autosave_enable(App *app);
bool autosave_is_enabled(const App *app);
// False if the environment names no place for it.
bool autosave_folder(Text *folder);
// Saves what is unsaved, and waits for it.
bool autosave_now(App *app, Status *status);
// Saves the run that is being left; the next gets a new file.
void autosave_end_run(App *app);

typedef struct {
  Text path;
  char summary[160];
  time_t time;
} SavedRun;

// The newest first. Returns how many there are, up to `most`.
size_t autosave_list(SavedRun *runs, size_t most);

// Keeps each run in a file of its own under XDG_STATE_HOME, so that quitting never loses one.
#pragma once

#include <sys/types.h>

#include "base/status.h"

typedef struct App App;

typedef struct {
  bool enabled;
  char path[4200]; // empty until this run is first saved
  uint64_t saved;  // the timeline's `changes` at that time
  double due;      // 0 while nothing is unsaved
  pid_t writer;    // a child that is writing, or 0
  bool failed;     // the last attempt did
} Autosave;

// Starts a save in the background when one is due. Returns the seconds until it needs a call.
double autosave_tend(App *app);
// Saves what is unsaved, and waits for it.
bool autosave_now(App *app, Status *status);
// Saves the run that is being left; the next gets a new file.
void autosave_end_run(App *app);

typedef struct {
  char path[4400], summary[160];
  time_t time;
} SavedRun;

// The newest first. Returns how many there are, up to `most`.
size_t autosave_list(SavedRun *runs, size_t most);
bool autosave_owns(const char *path);

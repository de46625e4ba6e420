// Runs the app in the terminal. It sleeps in poll whenever nothing is due.
#pragma once

#include "tui/app/app.h"

// What opens the first run. It is called once the terminal is there to show its progress.
// Put it first in a larger struct to carry more.
typedef struct Start {
  bool (*run)(const struct Start *start, App *app, Status *status);
} Start;

// `start` may be NULL.
// Returns after a quit, a signal or a hang-up, with the terminal restored and the run autosaved.
bool loop_run(App *app, const Start *start, Status *status);

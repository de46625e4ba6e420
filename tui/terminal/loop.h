// Runs the app in the terminal. It sleeps in poll whenever nothing is due.
#pragma once

#include "tui/app/app.h"

// Returns after a quit, a signal or a hang-up, with the terminal restored and the run autosaved.
bool loop_run(App *app, Status *status);

// Waiting for long work in a batch command: a progress bar on a terminal, and Ctrl-C.
#pragma once

#include "base/number.h"

// From here on SIGINT and SIGTERM only set the flag; a second one ends the program.
void progress_catch_interrupts(void);
bool progress_interrupted(void);

// Draws on standard error, if that is a terminal. `started` is from clock_now.
void progress_show(double share, double started);
void progress_clear(void);
// "40 s", "12 min", "3.5 h".
NumberText progress_duration(double seconds);

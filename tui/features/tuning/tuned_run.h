// What the Tune screen puts to the test: the run on screen, with its edits where they were made.
#pragma once

#include "algos/operators/edit_list.h"
#include "sessions/timeline/timeline.h"
#include "tui/views/view.h"

typedef struct {
  Setup setup;     // with the parameters as they are when generation 1 begins
  EditList script; // the branch's other edits, also those past the cursor
} TunedRun;

// A setting that waits for a restart in `controls` holds from start to end. With NULL, none
// does. On success the caller releases it.
bool tuned_run_make(TunedRun *tuned, const Timeline *timeline, const Controls *controls,
                    Status *status);
void tuned_run_release(TunedRun *tuned);

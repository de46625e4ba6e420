// The set-up that the band is compared with. A session keeps the set-up alone, so its runs are made
// again after opening.
#pragma once

#include "studies/live.h"
#include "tui/features/tuning/tuned_run.h"
#include "tui/words/of_arms.h"

// Start with a zeroed one.
typedef struct {
  Setup setup;       // from the session; its algorithm is NULL once nothing is owed
  EditList script;   // its edits
  LiveStudies rerun; // only its band is used
} Baseline;

void baseline_release(Baseline *baseline);
// Runs its seeds while `wanted`, and hands them to `live` as the previous band when they are done.
// Returns whether they are running.
bool baseline_tend(Baseline *baseline, LiveStudies *live, bool wanted);
// What the Tune screen would compare `current` with. Its set-up is NULL for nothing.
Tested baseline_for(const Baseline *baseline, const LiveStudies *live, const TunedRun *current);

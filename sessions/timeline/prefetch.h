// In a long run the checkpoints lie far apart, and a step back past one would replay the whole gap.
// The prefetch uses idle time to lay checkpoints just behind the cursor before they are needed.
#pragma once

#include "sessions/timeline/timeline.h"

// Starts zeroed.
typedef struct {
  Walker walker;
  Timeline *timeline; // the one that it last worked on
  bool walking, placed;
  uint64_t goal;                     // the last generation that it keeps
  uint64_t changes, history_changes; // the timeline's, when it last looked
} Prefetch;

// Works until the deadline (see base/clock.h). True when nothing is left to do.
bool prefetch_work(Prefetch *prefetch, Timeline *timeline, double deadline);
void prefetch_release(Prefetch *prefetch);

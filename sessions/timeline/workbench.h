// What the user has set up round a run. It has no effect on the run, and the timeline holds it only
// so that it is saved with it, also by a command that has no screen.
#pragma once

#include "algos/operators/edit_list.h"
#include "sessions/timeline/breakpoints.h"
#include "sessions/timeline/leaderboard.h"
#include "sessions/timeline/race.h"

typedef struct {
  uint32_t branch; // NO_INDEX for a method
  Setup setup;     // of a method
} SavedRival;

struct Workbench {
  Breakpoints breakpoints;
  SavedRival rivals[MOST_RIVALS];
  size_t rival_count;
  Setup baseline; // what the Tune screen compares with; its algorithm is NULL for none
  EditList baseline_script;
  Leaderboard leaderboard;
};

// The timeline's own, made empty on first use.
Workbench *workbench_of(Timeline *timeline, Status *status);
void workbench_free(Workbench *bench); // NULL is allowed

// A rival whose branch is gone is left out.
void workbench_keep_rivals(Workbench *bench, const Race *race, const Timeline *leader);
// Adds the kept rivals to a race.
bool workbench_start_rivals(const Workbench *bench, const Timeline *leader, Race *race,
                            Status *status);
// Copies the set-up, which is NULL for none, and its edits. Short of memory, it keeps neither.
void workbench_keep_baseline(Workbench *bench, const Setup *baseline, const EditList *script);

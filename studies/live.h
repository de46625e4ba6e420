// The studies behind live tuning: the band of many seeds for the current set-up and for the pinned
// baseline, and one trial (a sweep or an ablation) whose winner is checked on fresh seeds.
#pragma once

#include "studies/summary.h"
#include "studies/sweep.h"

enum { LIVE_BAND_RUNS = 30, LIVE_TRIAL_RUNS = 15, LIVE_MOST_CELLS = 256 };

typedef enum { TRIAL_NONE, TRIAL_SWEEP, TRIAL_ABLATION } TrialKind;

// Start with a zeroed one. Nothing here waits for a run to finish.
typedef struct {
  Study *band;
  Setup pinned; // the baseline; its algorithm is NULL until there is one
  EditList pinned_script;
  Study *previous;   // the baseline's finished runs; NULL while the band is the baseline's own
  Study *awaited;    // the same, until they have finished
  Study *recheck;    // the band's set-up and the baseline, on fresh seeds
  uint32_t rechecks; // how many were made: each has seeds of its own

  TrialKind kind;
  Study *trial;
  Setup base; // what the trial departs from
  EditList base_script;
  Sweep sweeps[2];
  size_t sweep_count;
  char labels[PARAM_MOST + 2][48]; // of an ablation's set-ups; the first is the base
  uint64_t horizon;                // the calls at which a finished sweep is judged
  size_t winner;
  Study *check;     // the winner and the base, on seeds that the sweep did not use
  size_t runs_seen; // finished in all the studies at the last live_tend, to notice news
} LiveStudies;

// Each takes a set-up and the edits made in its runs. A trial holds what it varies from start to
// end, and keeps the other edits.

// Restarts the band if the set-up is not the one that it ran. With no baseline yet, it is pinned.
bool live_follow(LiveStudies *live, const Setup *setup, const EditList *script, Status *status);
// Makes it the baseline. The next live_follow finds or starts its runs.
bool live_pin(LiveStudies *live, const Setup *setup, const EditList *script, Status *status);
bool live_is_pinned(const LiveStudies *live, const Setup *setup, const EditList *script);
// Runs the band's set-up and the baseline on seeds that nothing has used.
bool live_recheck(LiveStudies *live, Status *status);
bool live_same_setup(const Setup *a, const Setup *b);
// Whether the band is that of this set-up.
bool live_follows(const LiveStudies *live, const Setup *setup, const EditList *script);
// One or two of "NAME" or "NAME=A,B,C".
bool live_sweep(LiveStudies *live, const Setup *setup, const EditList *script, char *const *specs,
                size_t count, Status *status);
// Flips each switch, and the shift, in turn.
bool live_ablate(LiveStudies *live, const Setup *setup, const EditList *script, Status *status);
// Starts the check once the sweep is done. Returns whether anything is still running.
bool live_tend(LiveStudies *live);
void live_stop_band(LiveStudies *live);
void live_close_trial(LiveStudies *live);
void live_release(LiveStudies *live);

bool study_is_complete(const Study *study);

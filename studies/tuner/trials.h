// A trial is a seed with a shift or an instance of its own. Set-ups are compared within a trial.
#pragma once

#include "studies/tuner/tuner.h"

// "shifts", "instances", or NULL for a user's own problem, of which there is only the one.
const char *trials_vary(const Problem *problem);

// Gives the set-up the seed and the problem of a trial, which derive from the baseline's seed. The
// search's trials and the fresh ones have none in common. On failure its problem stays.
bool trial_enter(const Setup *baseline, bool fresh, uint32_t index, Setup *setup, Status *status);

// A copy of `trial` with the parameters and schedules of `setup`. The caller releases it.
Setup trial_with_params(const Setup *trial, const Setup *setup);

// Lets evaluations alone limit the run.
void trial_limit(Setup *setup, uint64_t evaluations);

// The exact sign test, two-sided.
double trials_sign_test(uint32_t wins, uint32_t losses);
// From the standings of both in each of TUNER_CHECK_RUNS trials.
TunerVerdict trials_judge(const Problem *problem, const Standing *winner, const Standing *baseline);
// Of at most TRIALS_MOST.
double trials_median(const Standing *standings, size_t count);

enum { TRIALS_MOST = 48 }; // in a search

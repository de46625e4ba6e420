// What the studies on the tuning screen add up to. Each function appends to `out`.
#pragma once

#include "studies/live.h"
#include "tui/words/words.h"

void words_band(Text *out, const LiveStudies *live);
void words_trial(Text *out, const LiveStudies *live, uint32_t cell);
// "0.3915 (floor) in 1,418 evals".
void words_standing(Text *out, Standing standing);
// What tells two median runs apart: their values or, where those are level, their costs.
void words_decider(Text *out, const Comparison *comparison);
// The same for two runs that are level at their cursors; else it returns false.
bool words_level_race(Text *out, const Timeline *own, const Timeline *rival, const char *name);

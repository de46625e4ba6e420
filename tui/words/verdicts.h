// What the studies on the tuning screen add up to. Each function appends to `out`.
#pragma once

#include "sessions/timeline/leaderboard.h"
#include "studies/live.h"
#include "tui/words/words.h"

void words_band(Text *out, const LiveStudies *live);
// Its verdict without naming the changes. False, with nothing added, while there is no verdict.
bool words_band_briefly(Text *out, const LiveStudies *live);
// From this many verdicts at p < 0.05 on, the chance that one is luck may pass one in five.
enum { MANY_COMPARISONS = 5 };
// Warns of that beside a band that is called better, until it has been checked.
void words_luck(Text *out, const LiveStudies *live, uint32_t comparisons);
// A row of the leaderboard, by what sets it apart from the baseline.
void words_tried(Text *out, const LiveStudies *live, const TriedSetup *row);
void words_trial(Text *out, const LiveStudies *live, uint32_t cell);
// "0.3915 (floor) in 1,418 evals".
void words_standing(Text *out, Standing standing);
// What tells two median runs apart: their values or, where those are level, their costs.
void words_decider(Text *out, const Comparison *comparison);
// The same for two runs that are level at their cursors; else it returns false.
bool words_level_race(Text *out, const Timeline *own, const Timeline *rival, const char *name);

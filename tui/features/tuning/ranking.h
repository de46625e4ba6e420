// Keeping the leaderboard: its results, and its order.
#pragma once

#include "sessions/timeline/leaderboard.h"
#include "studies/live.h"

// Adds the set-up's row, or renews it. `against` is its comparison with the baseline, or NULL.
void ranking_note(Leaderboard *board, const LiveStudies *live, const Setup *setup,
                  const EditList *script, Arm arm, const Comparison *against);
// Lists the band and the baseline once they have finished. Returns whether that was news.
bool ranking_follow(Leaderboard *board, const LiveStudies *live);
// For a new baseline, of which the verdicts against the old one say nothing.
void ranking_forget_verdicts(Leaderboard *board, const LiveStudies *live);

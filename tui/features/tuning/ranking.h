// Keeping the leaderboard: its results, and its order.
#pragma once

#include "sessions/timeline/leaderboard.h"
#include "studies/live.h"

// Lists the band and the baseline once they have finished. Returns whether that was news.
bool ranking_follow(Leaderboard *board, const LiveStudies *live);
// For a new baseline, of which the verdicts against the old one say nothing.
void ranking_forget_verdicts(Leaderboard *board, const LiveStudies *live);

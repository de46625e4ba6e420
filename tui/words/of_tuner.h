// The tuner's search and its verdict, in words.
#pragma once

#include "base/text.h"
#include "studies/tuner/tuner.h"

// "#12", "baseline", or "yours" for another set-up that the search began from.
Text words_candidate(const TunerCandidate *candidate);
// The share of the fresh pairs that the winner won, a tie counting half. NaN if there were none.
double fresh_wins(const TunerVerdict *verdict);
// Appends how the search stands or, at its end, the verdict and what that compared.
void words_tuner(Text *out, const TunerView *view);

// Why a run has ended or can get no nearer, and what to do next. Each function appends to `out`.
#pragma once

#include "tui/words/words.h"

void words_ending(Text *out, const Moment *moment, StopReason reason);
// Says so if the step just taken brought the best to the encoding's floor; else returns false.
bool words_floor_reached(Text *out, const Moment *moment, Stride stride);

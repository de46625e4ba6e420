// What the studies on the tuning screen add up to. Each function appends to `out`.
#pragma once

#include "sessions/study/lab.h"
#include "tui/words/words.h"

void words_band(Words *out, const Lab *lab);
void words_trial(Words *out, const Lab *lab, uint32_t cell);

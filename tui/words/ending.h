// Why a run has ended, and what to do next. Each function appends to `out`.
#pragma once

#include "tui/words/words.h"

void words_ending(Words *out, const Moment *moment, StopReason reason);

// A seeded walk through a run, and the readers that the pictures of bits share.
#pragma once

#include "tests/support/shot.h"

// Takes sample `index` of tests/support/runs.h by events, phases and generations, both ways, now
// and then picking another solution, and calls `check` after each step.
void walk_sample(size_t index, uint32_t steps, void (*check)(App *app));

bool shot_has(Shot shot, const char *format, ...) PRINTF_LIKE(2, 3);
// Whether a printed number is the value, to the digits of words_number.
bool reads_as(double printed, double value);
// Whether row `y` is a strip with this label.
bool strip_is_at(Shot shot, int32_t y, const char *label);
// The digit at a place in the strip with this label; -1 if none is shown.
int strip_bit(Shot shot, const char *label, uint32_t where);

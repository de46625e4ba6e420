// The values that a parameter is swept over.
#pragma once

#include "algos/engine/setup.h"

enum { SWEEP_MOST_VALUES = 64 };

typedef struct {
  uint32_t param;
  Setting values[SWEEP_MOST_VALUES];
  uint32_t count;
} Sweep;

// "NAME=A,B,C", or a bare "NAME" for about `steps` values along its slider. A value may be a
// schedule, and a comma within its brackets does not end it. In a value's place, "LO:HI:COUNT"
// stands for evenly spaced numbers, both ends among them.
bool sweep_parse(const Algorithm *algorithm, const char *text, uint32_t steps, Sweep *sweep,
                 Status *status);
// Cell `index` of the grid, in which the last sweep changes fastest. Returns the number of cells.
size_t sweep_apply(const Sweep *sweeps, size_t count, size_t index, Setup *setup);

// What the optimal solutions of a problem over bits have in common.
#pragma once

#include "problems/interface/problem.h"

// What every optimal solution has in a bit's place.
typedef enum { RIGHT_UNKNOWN, RIGHT_ZERO, RIGHT_ONE, RIGHT_EITHER } RightBit;

// Fills in what can be proved in a fraction of a second, counted in steps so that it is the same on
// every machine. `right` has a place for each bit, and starts unknown. An abandoned task (see
// base/task.h) leaves early.
void problem_find_right_bits(const Problem *problem, RightBit *right);

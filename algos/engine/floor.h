// Bits can only stand for the points of a grid, and the optimum seldom lies on one. The floor is
// the value of the grid point nearest the optimum. It is not a bound: in a slanting valley, as
// Rosenbrock's, a farther grid point can be better. So name it for what it is.
#pragma once

#include "algos/engine/run.h"

// NaN where there is none: no grid, no known optimum, or a grid point that reaches the optimum.
// It costs one call of the objective, which the run does not count and which changes no state.
double floor_value(const Run *run);

typedef enum { FLOOR_NONE, FLOOR_AHEAD, FLOOR_REACHED, FLOOR_BEATEN } FloorStanding;

// Where a best value stands against what floor_value gave.
FloorStanding floor_standing(const Problem *problem, double floor, double best);

// The bits a variable to offer instead: the first of 4 more, 8 more and so on whose floor is
// better. 0 if there is none.
uint32_t floor_finer_bits(const Run *run);

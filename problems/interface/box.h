// What the kinds over real numbers share: the box, and the shift that moves a landscape within it.
#pragma once

#include "problems/interface/problem.h"

extern const ProblemOption bounds_option, shift_option;

// How many LO:HI pairs --bounds gives; 0 without it.
uint32_t box_count_pairs(const Problem *problem);
// Gives a problem whose dimensions are set its box, from --bounds or else from `lower` and `upper`,
// and its title.
bool box_build(Problem *problem, double lower, double upper, Status *status);

// The landscape is moved so that what lay at `from` lies at `to`.
typedef struct {
  double from[PROBLEM_MOST_VARIABLES];
  double to[PROBLEM_MOST_VARIABLES];
} Shift;

// Draws `to` from the central 80% of the box, with the number after --shift as the seed.
void shift_draw(const Problem *problem, Shift *shift);

// Where x lay before the shift. The order of the sum makes it exact at `to`.
static inline void shift_undo(const Shift *shift, const double *x, double *unshifted, size_t n) {
  for (size_t i = 0; i < n; i++) unshifted[i] = (x[i] - shift->to[i]) + shift->from[i];
}

// What CMA-ES's two files share: cmaes.c has its tables and draws, and cmaes_adapt.c its learning.
// Points and the mean are in the problem's units; σ times a step is in widths of the box.
#pragma once

#include "algos/engine/method.h"
#include "base/eigen.h"

enum {
  CMAES_POINTS,
  CMAES_VALUES,
  CMAES_STEPS, // y of each point
  CMAES_WEIGHTS,
  CMAES_MEAN,
  CMAES_SIGMA,
  CMAES_COVARIANCE,
  CMAES_AXES,    // the eigenvectors of C when it was last decomposed, times their lengths
  CMAES_LENGTHS, // the roots of its eigenvalues
  CMAES_SIGMA_PATH,
  CMAES_SHAPE_PATH,
};

static inline Square cmaes_square(const Run *run, size_t field) {
  return (Square){.cells = run_reals(run, field, 0),
                  .n = run->problem->dimensions,
                  .stride = run->fields[field].stride};
}

static inline double cmaes_width(const Run *run, size_t variable) {
  return run->problem->upper[variable] - run->problem->lower[variable];
}

static inline double cmaes_dot(const double *a, const double *b, size_t n) {
  double sum = 0;
  for (size_t d = 0; d < n; d++) sum += a[d] * b[d];
  return sum;
}

// C ← I, with its axes.
void cmaes_make_round(Run *run);
// C^(-1/2)·step: the step as it would be if the ellipse were a unit circle.
void cmaes_whiten(const Run *run, const double *step, double *out);
void cmaes_adapt(Run *run);

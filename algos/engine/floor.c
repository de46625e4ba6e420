#include "algos/engine/floor.h"

#include <math.h>

static double nearest_on_scale(const Scale *scale, double x) {
  const double most = (double)scale->most;
  const double least = -(double)scale->most_below;
  const double level = clamp_f64(round((x - scale->origin) / scale->unit), least, most);
  return clamp_f64(scale->origin + scale->unit * level, scale->lower, scale->upper);
}

static double nearest_value(const Run *run, const Encoding *encoding) {
  const double *optimum = run->problem->optimum.point;
  double x[PROBLEM_MOST_VARIABLES];
  for (uint32_t row = 0; row < encoding->rows; row++)
    x[row] = nearest_on_scale(&encoding->scales[row], optimum[row]);
  return evaluator_point(run->evaluator, x);
}

double floor_value(const Run *run) {
  const Optimum *optimum = &run->problem->optimum;
  if (run->encoding.scales == NULL || optimum->kind != OPTIMUM_EXACT || optimum->point == NULL)
    return NAN;
  const double value = nearest_value(run, &run->encoding);
  const double gap = run->problem->maximize ? optimum->value - value : value - optimum->value;
  return gap > optimum->tolerance ? value : NAN;
}

FloorStanding floor_standing(const Problem *problem, double floor, double best) {
  if (isnan(floor)) return FLOOR_NONE;
  // Two grid points as near as each other, on either side of the optimum, differ by rounding.
  if (fabs(best - floor) <= 1e-9 * fabs(floor - problem->optimum.value)) return FLOOR_REACHED;
  return problem_better(problem, best, floor) ? FLOOR_BEATEN : FLOOR_AHEAD;
}

uint32_t floor_finer_bits(const Run *run) {
  enum { STEP = 4 };
  const double floor = floor_value(run);
  uint32_t bits = run->encoding.columns;
  while (!isnan(floor) && bits < ENCODING_MOST_BITS) {
    bits = min_u32(bits + STEP, ENCODING_MOST_BITS);
    Encoding finer;
    Status ignored;
    if (!encoding_init(&finer, run->problem, run->encoding.kind, run->encoding.origin, bits,
                       &ignored))
      return 0;
    encoding_set_whole_bits(&finer, run->encoding.whole_bits);
    const double value = nearest_value(run, &finer);
    encoding_release(&finer);
    if (problem_better(run->problem, value, floor)) return bits;
  }
  return 0;
}

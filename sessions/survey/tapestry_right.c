// The bits that a run ought to settle on.
#include <math.h>
#include <stdlib.h>

#include "sessions/survey/tapestry.h"

static bool search_aside(void *subject, double deadline) {
  (void)deadline;
  RightSearch *search = subject;
  task_step_aside();
  problem_find_right_bits(search->problem, search->bits);
  task_rejoin();
  return true;
}

bool right_search_follow(RightSearch *search, const Problem *problem, double deadline) {
  if (search->problem == NULL) {
    search->problem = problem;
    if (problem->domain == DOMAIN_BITS)
      search->bits = calloc(problem->dimensions, sizeof(RightBit));
    search->is_done = search->bits == NULL;
  }
  if (!search->is_done) search->is_done = task_run(&search->task, search_aside, search, deadline);
  return search->is_done;
}

void right_search_release(RightSearch *search) {
  task_stop(&search->task);
  free(search->bits);
  *search = (RightSearch){0};
}

// The code of a whole number of units from the origin, or of the nearest within the box.
static uint64_t code_of(const Encoding *encoding, const Scale *scale, double units) {
  const double level = clamp_f64(units, -(double)scale->most_below, (double)scale->most);
  const uint64_t magnitude = (uint64_t)fabs(level);
  if (encoding->kind == ENCODING_GRAY) return magnitude ^ (magnitude >> 1);
  const uint64_t sign = (UINT64_C(1) << encoding->columns) >> 1;
  return level < 0 ? magnitude | sign : magnitude;
}

bool tapestry_find_right_bits(const Run *run, RightBit *right) {
  const Encoding *encoding = &run->encoding;
  const Optimum *optimum = &run->problem->optimum;
  if (encoding->scales == NULL || optimum->kind != OPTIMUM_EXACT || optimum->point == NULL)
    return false;
  const uint64_t top = UINT64_C(1) << (encoding->columns - 1);
  bool any = false;
  for (uint32_t row = 0; row < encoding->rows; row++) {
    const Scale *scale = &encoding->scales[row];
    const double units = (optimum->point[row] - scale->origin) / scale->unit;
    // Rounding must not break a tie between two neighbours.
    const double slack = fmin(0.49, 1e-9 + 1e-15 * fabs(units));
    const uint64_t below = code_of(encoding, scale, round(units - slack));
    const uint64_t above = code_of(encoding, scale, round(units + slack));
    uint64_t open = below ^ above;
    if (encoding->kind == ENCODING_SIGN_MAGNITUDE && (below == 0 || above == 0)) open |= top;
    for (uint32_t column = 0; column < encoding->columns; column++) {
      const uint64_t mask = top >> column;
      if ((open & mask) != 0) continue;
      right[row * encoding->columns + column] = (below & mask) != 0 ? RIGHT_ONE : RIGHT_ZERO;
      any = true;
    }
  }
  return any;
}

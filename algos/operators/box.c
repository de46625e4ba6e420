#include "algos/operators/box.h"

#include <math.h>
#include <string.h>

#include "algos/engine/method.h"
#include "algos/operators/repair.h"
#include "base/bits.h"

// Draws a point uniformly from the box.
static void box_draw(Run *run, double *x) {
  const Problem *problem = run->problem;
  random_fill(run_random(run), x, problem->dimensions);
  for (size_t d = 0; d < problem->dimensions; d++)
    x[d] = problem->lower[d] + x[d] * (problem->upper[d] - problem->lower[d]);
}

double box_draw_coordinate(Run *run, uint32_t variable) {
  const double lower = run->problem->lower[variable];
  const double upper = run->problem->upper[variable];
  return clamp_f64(lower + random_uniform(run_random(run)) * (upper - lower), lower, upper);
}

static void draw_bits(Run *run, uint64_t *bits) {
  const Encoding *encoding = &run->encoding;
  for (uint32_t w = 0; w < encoding->words; w++) bits[w] = random_u64(run_random(run));
  bits[encoding->words - 1] &= bits_last_word_mask(encoding->length);
}

void box_scatter_row(Run *run, uint32_t row) {
  const Field *samples = run->roles[ROLE_SAMPLES];
  if (samples != NULL)
    draw_bits(run, field_bits(samples, row));
  else
    box_draw(run, field_reals(run->roles[ROLE_POINTS], row));
  run->roles[ROLE_VALUES]->reals[row] = NAN;
  RUN_TELL(run, EVENT_PLACE, .who = row);
  if (samples != NULL) repair(run, row, field_bits(samples, row));
}

void box_scatter(Run *run) {
  for (uint32_t row = 0; row < run->roles[ROLE_VALUES]->columns; row++) box_scatter_row(run, row);
}

// Maps coordinates from [-1, 1] onto the box.
static void box_stretch(const Run *run, const double *coordinates, double *restrict x) {
  const double *lower = run->problem->lower;
  const double *upper = run->problem->upper;
  const size_t n = run->problem->dimensions;
  for (size_t d = 0; d < n; d++) {
    const double centre = (lower[d] + upper[d]) / 2;
    const double half_width = (upper[d] - lower[d]) / 2;
    x[d] = clamp_f64(centre + half_width * coordinates[d], lower[d], upper[d]);
  }
}

void box_score_chains(Run *run, uint32_t who, const double *coordinates) {
  const uint32_t chains = run_extent(run, EXTENT_CHAINS);
  const uint32_t first = who * chains;
  double *values = run->roles[ROLE_VALUES]->reals + first;
  for (uint32_t l = 0; l < chains; l++) {
    box_stretch(run, coordinates + (size_t)l * run->problem->dimensions,
                field_reals(run->roles[ROLE_POINTS], first + l));
    values[l] = NAN;
  }
  for (uint32_t l = 0; l < chains && run_going(run); l++) run_evaluate_row(run, first + l);
  const uint32_t winner = run_best_of(run, values, chains);
  run->roles[ROLE_SCORES]->reals[who] = values[winner];
  RUN_TELL(run, EVENT_CHAIN, .who = who, .chain = {.winner = winner, .value = values[winner]});
}

void box_keep_guides(Run *run) {
  const Field *points = run->roles[ROLE_POINTS];
  const double *values = run->roles[ROLE_VALUES]->reals;
  double *guide_values = run->roles[ROLE_GUIDE_VALUES]->reals;
  for (uint32_t i = 0; i < points->rows; i++) {
    const double before = guide_values[i];
    if (!isnan(before) && !run_better(run, values[i], before)) continue;
    memcpy(field_reals(run->roles[ROLE_GUIDE_POINTS], i), field_reals(points, i),
           points->columns * sizeof(double));
    guide_values[i] = values[i];
    RUN_TELL(run, EVENT_GUIDE, .who = i, .guide = {.before = before, .after = values[i]});
  }
}

bool box_plan(const Setup *setup, Plan *plan, Status *status) {
  (void)status;
  const uint32_t population = algorithm_param(setup->algorithm, PARAM_ROLE_POPULATION);
  plan->extents[EXTENT_POPULATION] = (uint32_t)setup->params[population];
  plan->extents[EXTENT_SAMPLES] = plan->extents[EXTENT_POPULATION];
  return true;
}

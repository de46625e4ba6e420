#include "sessions/survey/pairs.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

#include "algos/engine/inspect.h"
#include "base/bits.h"
#include "base/task.h"

// A number for each line of a span: in one solution, or summed over many.
typedef struct {
  double one[PAIRS_BLOCK];      // 0 or 1
  double chance[PAIRS_BLOCK];   // of a 1, as predicted
  double residual[PAIRS_BLOCK]; // from the prediction; in a sum, its square
} Side;

typedef struct {
  double total;
  Side down;
  Side across;
  double both[PAIRS_BLOCK][PAIRS_BLOCK];
  double predicted[PAIRS_BLOCK][PAIRS_BLOCK];
  double product[PAIRS_BLOCK][PAIRS_BLOCK];  // of the two residuals
  double variance[PAIRS_BLOCK][PAIRS_BLOCK]; // of that product, were the two independent
} Sums;

typedef struct {
  PairSpan down;
  PairSpan across;
  Sums stages[PAIR_STAGES];
} Grid;

struct Pairs {
  Grid grids[PAIR_SCOPES];
};

// The places that a span's lines stand for: for rows, those in one column.
typedef struct {
  uint32_t first;
  uint32_t step;
  uint32_t count;
} Places;

// What one generation's solutions have at those places.
typedef struct {
  double mean[PAIRS_BLOCK];
  double scale[PAIRS_BLOCK]; // of the residuals
  double share[PAIRS_BLOCK]; // of ones
} Margins;

bool pairs_are_real(const Run *run) {
  return run->roles[ROLE_QBITS] == NULL && run->problem->domain == DOMAIN_REAL;
}

uint32_t pairs_lines(const Run *run, PairScope scope) {
  if (scope == PAIR_OF_PLACES)
    return pairs_are_real(run) ? run->problem->dimensions : run->encoding.length;
  return run->roles[ROLE_QBITS] != NULL && run->encoding.rows > 1 ? run->encoding.rows : 0;
}

Pairs *pairs_new(void) { return calloc(1, sizeof(Pairs)); }

static uint32_t width_of(const Run *run, PairScope scope) {
  return scope == PAIR_OF_ROWS ? max_u32(run->encoding.columns, 1) : 1;
}

bool pairs_are_slow(const Run *run) {
  enum { MOST_QUICK_WORK = 500000 }; // cells of the tally that a phase adds to
  uint64_t work = 0;
  for (PairScope scope = 0; scope < PAIR_SCOPES; scope++) {
    const uint64_t lines = min_u32(pairs_lines(run, scope), PAIRS_BLOCK);
    work += lines * (lines + PAIRS_BLOCK / 4) * width_of(run, scope); // reading a line costs too
  }
  return work * inspect_solutions(run) > MOST_QUICK_WORK;
}

static PairSpan span_holding(const Run *run, PairScope scope, uint32_t place) {
  const uint32_t lines = pairs_lines(run, scope);
  const uint32_t count = min_u32(lines, PAIRS_BLOCK);
  const uint32_t block = place / width_of(run, scope) / PAIRS_BLOCK;
  return (PairSpan){.first = min_u32(block * PAIRS_BLOCK, lines - count), .count = count};
}

static bool span_holds(PairSpan span, uint32_t line) {
  return line >= span.first && line < span.first + span.count;
}

void pairs_begin(Pairs *pairs, const Run *run, uint32_t a, uint32_t b) {
  memset(pairs, 0, sizeof *pairs);
  for (PairScope scope = 0; scope < PAIR_SCOPES; scope++) {
    pairs->grids[scope].down = span_holding(run, scope, a);
    pairs->grids[scope].across = span_holding(run, scope, b);
  }
}

bool pairs_cover(const Pairs *pairs, const Run *run, uint32_t a, uint32_t b) {
  for (PairScope scope = 0; scope < PAIR_SCOPES; scope++) {
    const Grid *grid = &pairs->grids[scope];
    const uint32_t width = width_of(run, scope);
    const bool held = span_holds(grid->down, a / width) && span_holds(grid->across, b / width);
    if (!held && pairs_lines(run, scope) > 0) return false;
  }
  return true;
}

static void add_side(Side *sum, const Side *side, uint32_t count) {
  for (uint32_t i = 0; i < count; i++) {
    sum->one[i] += side->one[i];
    sum->chance[i] += side->chance[i];
    sum->residual[i] += side->residual[i] * side->residual[i];
  }
}

// One solution. `correction` scales the variance.
static void add(Grid *grid, PairStage stage, const Side *down, const Side *across,
                double correction) {
  Sums *sums = &grid->stages[stage];
  sums->total++;
  add_side(&sums->down, down, grid->down.count);
  add_side(&sums->across, across, grid->across.count);
  for (uint32_t i = 0; i < grid->down.count; i++) {
    const double one = down->one[i];
    const double chance = down->chance[i];
    const double residual = down->residual[i];
    const double variance = correction * chance * (1 - chance);
    if (one == 0 && chance == 0 && residual == 0) continue; // settled on 0, it adds nothing
    for (uint32_t j = 0; j < grid->across.count; j++) {
      sums->both[i][j] += one * across->one[j];
      sums->predicted[i][j] += chance * across->chance[j];
      sums->product[i][j] += residual * across->residual[j];
      sums->variance[i][j] += variance * across->chance[j] * (1 - across->chance[j]);
    }
  }
}

static Places places_of(PairSpan span, uint32_t width, uint32_t column) {
  return (Places){.first = span.first * width + column, .step = width, .count = span.count};
}

static double value_at(const Run *run, uint32_t solution, Places places, uint32_t index) {
  const uint32_t place = places.first + index * places.step;
  if (pairs_are_real(run)) return inspect_coordinate(run, solution, place);
  return bits_get(field_bits(run->roles[ROLE_SAMPLES], solution), place);
}

// The chance is the Q-bit's own P(1), never one that is conditional on a bit drawn before it,
// which would hide the very link that is looked for.
static void read_measured(const Run *run, const Event *event, Places places, Side *side) {
  for (uint32_t i = 0; i < places.count; i++) {
    const uint32_t place = places.first + i * places.step;
    side->one[i] = value_at(run, event->who, places, i);
    side->chance[i] = inspect_probability(run, event->observe.matrix, place);
    side->residual[i] = side->one[i] - side->chance[i];
  }
}

void pairs_hear(Pairs *pairs, const Run *run, const Event *event) {
  if (!pairs_completes(run, event)) return;
  Side down = {0};
  Side across = {0};
  for (PairScope scope = 0; scope < PAIR_SCOPES; scope++) {
    Grid *grid = &pairs->grids[scope];
    const uint32_t width = width_of(run, scope);
    for (uint32_t column = 0; column < width && grid->down.count > 0; column++) {
      read_measured(run, event, places_of(grid->down, width, column), &down);
      read_measured(run, event, places_of(grid->across, width, column), &across);
      add(grid, PAIR_MEASURED, &down, &across, 1);
    }
  }
}

// A large population takes far longer than a frame, so on a task the views get turns in between.
static void give_way(void) {
  task_step_aside();
  task_rejoin();
}

static double as_bit(const Run *run, double value, double mean) {
  return pairs_are_real(run) ? value > mean : value;
}

// Variables are scaled by their generation's spread, or the first and widest would swamp the rest.
static void read_margins(const Run *run, Places places, Margins *margins) {
  const uint32_t count = inspect_solutions(run);
  for (uint32_t i = 0; i < places.count; i++) {
    give_way();
    // Summed from the first value, so that equal values have exactly that mean.
    const double first = value_at(run, 0, places, i);
    double sum = 0;
    for (uint32_t s = 0; s < count; s++) sum += value_at(run, s, places, i) - first;
    const double mean = first + sum / count;
    double squares = 0;
    double ones = 0;
    for (uint32_t s = 0; s < count; s++) {
      const double value = value_at(run, s, places, i);
      squares += (value - mean) * (value - mean);
      ones += as_bit(run, value, mean);
    }
    margins->mean[i] = mean;
    margins->share[i] = ones / count;
    margins->scale[i] = pairs_are_real(run) && squares > 0 ? sqrt(squares) : 1;
  }
}

static void read_member(const Run *run, uint32_t solution, Places places, const Margins *margins,
                        Side *side) {
  for (uint32_t i = 0; i < places.count; i++) {
    const double value = value_at(run, solution, places, i);
    side->one[i] = as_bit(run, value, margins->mean[i]);
    side->chance[i] = margins->share[i];
    side->residual[i] = (value - margins->mean[i]) / margins->scale[i];
  }
}

// Each generation is a stratum of the Cochran-Mantel-Haenszel test: with its margins fixed, the
// count of 11 is hypergeometric, whose variance is n / (n - 1) times that of free draws.
static void add_generation(Grid *grid, const Run *run, PairStage stage, Places rows,
                           Places columns) {
  const uint32_t count = inspect_solutions(run);
  Margins row_margins = {0};
  Margins column_margins = {0};
  Side down = {0};
  Side across = {0};
  read_margins(run, rows, &row_margins);
  read_margins(run, columns, &column_margins);
  for (uint32_t s = 0; s < count; s++) {
    read_member(run, s, rows, &row_margins, &down);
    read_member(run, s, columns, &column_margins, &across);
    add(grid, stage, &down, &across, count / (count - 1.0));
    give_way();
  }
}

bool pairs_entangles(const Run *run) {
  const Algorithm *algorithm = run->setup.algorithm;
  for (size_t i = 0; i < algorithm->phase_count; i++)
    if (algorithm->phases[i].picture == PICTURE_ATTEMPT) return true;
  return false;
}

// The stage that the phase just done completes; PAIR_STAGES for none.
static PairStage stage_after_phase(const Run *run) {
  const Algorithm *algorithm = run->setup.algorithm;
  const Phase *phase = &algorithm->phases[run->state->phase];
  if (run->roles[ROLE_QBITS] == NULL)
    return run_generation_is_done(run) ? PAIR_POPULATION : PAIR_STAGES;
  if (phase->picture == PICTURE_MEASURE && pairs_entangles(run)) return PAIR_REPAIRED;
  if (phase->picture == PICTURE_ATTEMPT && run_why_idle(run, phase) == NULL) return PAIR_ENTANGLED;
  return PAIR_STAGES;
}

// A phase that the run's end cut short leaves solutions of two generations side by side.
static bool population_is_whole(const Run *run) {
  for (uint32_t s = 0; s < inspect_solutions(run); s++)
    if (run->state->generation == 0 && isnan(run->roles[ROLE_VALUES]->reals[s])) return false;
  return inspect_solutions(run) > 1 && run->state->cut == STOP_NONE;
}

void pairs_after_phase(Pairs *pairs, const Run *run) {
  const PairStage stage = stage_after_phase(run);
  if (stage == PAIR_STAGES || !population_is_whole(run)) return;
  for (PairScope scope = 0; scope < PAIR_SCOPES; scope++) {
    Grid *grid = &pairs->grids[scope];
    const uint32_t width = width_of(run, scope);
    for (uint32_t column = 0; column < width && grid->down.count > 0; column++)
      add_generation(grid, run, stage, places_of(grid->down, width, column),
                     places_of(grid->across, width, column));
  }
}

PairSpan pairs_down(const Pairs *pairs, PairScope scope) { return pairs->grids[scope].down; }
PairSpan pairs_across(const Pairs *pairs, PairScope scope) { return pairs->grids[scope].across; }

// The four outcomes, from the count of 11 and those of each side's ones.
static void fill_outcomes(double out[4], double total, double a, double b, double both) {
  out[0] = fmax(total - a - b + both, 0);
  out[1] = fmax(b - both, 0);
  out[2] = fmax(a - both, 0);
  out[3] = both;
}

static PairVerdict verdict_of(PairStage stage, double product, double variance) {
  if (stage == PAIR_POPULATION) return PAIR_UNTESTED;
  if (variance < PAIRS_LEAST_VARIANCE) return PAIR_TOO_FEW;
  return fabs(product) > PAIRS_DEVIATIONS * sqrt(variance) ? PAIR_LINKED : PAIR_CHANCE;
}

PairCounts pairs_counts(const Pairs *pairs, PairScope scope, PairStage stage, uint32_t down,
                        uint32_t across) {
  const Grid *grid = &pairs->grids[scope];
  if (!span_holds(grid->down, down) || !span_holds(grid->across, across)) return (PairCounts){0};
  const Sums *sums = &grid->stages[stage];
  const uint32_t i = down - grid->down.first;
  const uint32_t j = across - grid->across.first;
  const double spread = sqrt(sums->down.residual[i] * sums->across.residual[j]);
  PairCounts counts = {.total = sums->total,
                       .correlation = spread > 0 ? sums->product[i][j] / spread : 0,
                       .deviation = sqrt(sums->variance[i][j]),
                       .verdict = verdict_of(stage, sums->product[i][j], sums->variance[i][j])};
  fill_outcomes(counts.seen, sums->total, sums->down.one[i], sums->across.one[j], sums->both[i][j]);
  fill_outcomes(counts.predicted, sums->total, sums->down.chance[i], sums->across.chance[j],
                sums->predicted[i][j]);
  counts.surplus = sums->product[i][j];
  // A variable's residuals are not those of its bit, whose margins are exact.
  if (stage == PAIR_POPULATION) counts.surplus = counts.seen[3] - counts.predicted[3];
  return counts;
}

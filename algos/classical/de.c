// Differential evolution, rand/1/bin. A trial coordinate outside the box goes halfway from its
// parent's to the wall, and a trial that ties with its parent replaces it.
// Li's "λ = F" suggests the form that also moves toward the best, by λ: mutant=to-best.
#include <math.h>
#include <string.h>

#include "algos/engine/method.h"
#include "algos/operators/box.h"

enum { POPULATION, WEIGHT, CROSSOVER, MUTANT };
enum { MUTANT_RAND, MUTANT_TO_BEST };
static const char *const mutants[] = {"rand", "to-best", NULL};

static const ParamSpec params[] = {
    [POPULATION] = PARAM_POPULATION(4, 50, "Solutions"),
    [WEIGHT] = {.name = "f",
                .symbol = "F",
                .type = PARAM_REAL,
                .most = 2,
                .initial = 0.6,
                .step = 0.05,
                .help = "Scales the difference that is added to the base"},
    [CROSSOVER] =
        PARAM_FRACTION("cr", "CR", 0.8, 0.05, "Chance that a variable comes from the mutant"),
    [MUTANT] = {.name = "mutant",
                .type = PARAM_CHOICE,
                .choices = mutants,
                .help = "Base it on another, or on x moved toward the best by λ = F"},
};

enum { POINTS, VALUES, TRIALS };

static const FieldSpec fields[] = {
    [POINTS] = POINTS_FIELD(EXTENT_POPULATION),
    [VALUES] = VALUES_FIELD(EXTENT_POPULATION),
    [TRIALS] = {.name = "trials",
                .type = FIELD_REAL,
                .rows = EXTENT_POPULATION,
                .columns = EXTENT_VARIABLES,
                .role = ROLE_TRIAL_POINTS},
};

// The mutant is base + F·(plus - minus).
typedef struct {
  uint32_t base;
  uint32_t plus;
  uint32_t minus;
} Donors;

static uint32_t pick_other(Run *run, uint32_t who) {
  return random_other(run_random(run), run_count(run, POPULATION), who);
}

// Three solutions that differ from each other and from `who`.
static Donors pick_donors(Run *run, uint32_t who) {
  Donors donors = {.base = pick_other(run, who)};
  do {
    donors.plus = pick_other(run, who);
  } while (donors.plus == donors.base);
  do {
    donors.minus = pick_other(run, who);
  } while (donors.minus == donors.base || donors.minus == donors.plus);
  return donors;
}

static uint32_t count_below(const double *draws, size_t n, double limit) {
  uint32_t count = 0;
  for (size_t d = 0; d < n; d++) count += draws[d] < limit;
  return count;
}

// x + λ·(best - x) with λ = F, in the second scratch row.
static const double *toward_best(Run *run, const double *x, uint32_t leader) {
  const size_t n = run->problem->dimensions;
  const double *best = run_reals(run, POINTS, leader);
  double *moved = run->scratch + n;
  for (size_t d = 0; d < n; d++) moved[d] = x[d] + run_param(run, WEIGHT) * (best[d] - x[d]);
  return moved;
}

// Each variable of the trial comes from the mutant with chance CR, and otherwise from the parent.
static void mix_trial(Run *run, uint32_t who, uint32_t leader) {
  const bool to_best = run_count(run, MUTANT) == MUTANT_TO_BEST;
  Donors donors = pick_donors(run, who);
  if (to_best) donors.base = who;
  const size_t n = run->problem->dimensions;
  const double f = run_param(run, WEIGHT);
  const double cr = run_param(run, CROSSOVER);
  const double *x = run_reals(run, POINTS, who);
  const double *a = to_best ? toward_best(run, x, leader) : run_reals(run, POINTS, donors.base);
  const double *b = run_reals(run, POINTS, donors.plus);
  const double *c = run_reals(run, POINTS, donors.minus);
  const double *lower = run->problem->lower;
  const double *upper = run->problem->upper;
  double *restrict trial = run_reals(run, TRIALS, who);
  double *draws = run->scratch;
  random_fill(run_random(run), draws, n);
  draws[random_below(run_random(run), (uint32_t)n)] = -1; // one variable always crosses
  for (size_t d = 0; d < n; d++) {
    const double own = x[d];
    const double mutant = a[d] + f * (b[d] - c[d]);
    const double wall = clamp_f64(mutant, lower[d], upper[d]);
    const double halfway = (own + wall) / 2;
    const double inside = wall == mutant ? mutant : halfway;
    trial[d] = draws[d] < cr ? inside : own;
  }
  RUN_TELL(run, EVENT_MIX, .who = who,
           .mix = {.base = donors.base,
                   .taken = count_below(draws, n, cr),
                   .plus = donors.plus,
                   .minus = donors.minus,
                   .leader = to_best ? leader : NO_INDEX,
                   .weight = f});
}

static void mix(Run *run) {
  const uint32_t population = run_count(run, POPULATION);
  const uint32_t leader = run_best_of(run, run_reals(run, VALUES, 0), population);
  for (uint32_t i = 0; i < population; i++) mix_trial(run, i, leader);
}

// A trial replaces its parent unless it is worse.
static void compete(Run *run) {
  double *values = run_reals(run, VALUES, 0);
  for (uint32_t i = 0; i < run_count(run, POPULATION) && run_going(run); i++) {
    const double before = values[i];
    const double after = run_evaluate_point(run, run_reals(run, TRIALS, i));
    const bool kept = !run_better(run, before, after);
    if (kept) {
      memcpy(run_reals(run, POINTS, i), run_reals(run, TRIALS, i),
             run->problem->dimensions * sizeof(double));
      values[i] = after;
    }
    RUN_TELL(run, EVENT_SELECT, .who = i, .where = NO_INDEX,
             .trial = {.before = before, .after = after, .kept = kept});
  }
}

static const char *mix_line(const Run *run, size_t line) {
  enum { BASE_LINE = 0 };
  const bool to_best = run_count(run, MUTANT) == MUTANT_TO_BEST;
  return line == BASE_LINE && to_best ? "a ← x + F·(best - x)" : NULL;
}

static const Phase phases[] = {
    BOX_START_PHASES,
    {.name = "mix",
     .title = "Mutate and cross",
     .summary = "Each solution gets a trial, mixed from others.",
     .when = WHEN_LOOPING,
     .work = mix,
     .line_instead = mix_line,
     .picture = PICTURE_DIFFERENCE,
     .code = {{"a ← another solution", 0},
              {"mutant ← a + F·(b - c)", 0},
              {"trial ← mutant with CR, else x", EVENT_BIT(EVENT_MIX)}}},
    {.name = "select",
     .title = "Select",
     .summary = "A trial replaces its parent unless it is worse.",
     .when = WHEN_LOOPING,
     .work = compete,
     .picture = PICTURE_DIFFERENCE,
     .code = {{"x ← trial unless it is worse", EVENT_BIT(EVENT_SELECT)}}},
};

static const Departure departures[] = {
    {.paper = "Li sets λ = F, which suggests x + λ·(best-x) + F·(b-c).",
     .ours = "The mutant is a + F·(b-c), which has no λ.",
     .param = "mutant",
     .value = "to-best"},
    {.paper = "Li does not say what happens at the box's wall.",
     .ours = "A coordinate goes halfway from its parent's to the wall."},
    {.paper = "Li's population is 100 at D=30, and 80 at D=20.",
     .ours = "The default is 50; reproduce takes the paper's.",
     .param = "population",
     .value = "100"},
};

const Algorithm de_algorithm = {
    .name = "de",
    .title = "Differential evolution",
    .family = FAMILY_CLASSICAL,
    .summary = "Steps made from differences between solutions",
    .citation = "The textbook rand/1/bin, with the settings that Li races against",
    .takes_reals = true,
    .generations = 1000,
    ALGORITHM_TABLES(params, fields, phases),
    ALGORITHM_DEPARTURES(departures),
    .plan = box_plan};

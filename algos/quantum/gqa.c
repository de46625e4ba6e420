// Han and Kim's genetic quantum algorithm, the forerunner of QEA, as read from public code. The
// individuals share one best B, and every Q-bit turns by the rotation table.
#include <string.h>

#include "algos/engine/method.h"
#include "algos/operators/lookup.h"
#include "algos/operators/repair.h"

enum { POPULATION, BITS, TABLE };

static const ParamSpec params[] = {
    [POPULATION] = PARAM_POPULATION(1, 10, "Individuals, each with its own Q-bits"),
    [BITS] = PARAM_BITS(18, "Bits for each real variable"),
    TABLE_PARAMS(TABLE, TABLE_GQA),
};

// GUIDES has a copy of B for each individual, which is how the views ask for it.
enum { ANGLES, QBITS, SOLUTIONS, VALUES, GUIDES, GUIDE_VALUES };

static const FieldSpec fields[] = {
    [ANGLES] = ANGLES_FIELD,       [QBITS] = QBITS_FIELD(EXTENT_POPULATION),
    [SOLUTIONS] = SOLUTIONS_FIELD, [VALUES] = VALUES_FIELD(EXTENT_SAMPLES),
    [GUIDES] = GUIDE_BITS_FIELD,   [GUIDE_VALUES] = GUIDE_VALUES_FIELD,
};

static bool plan(const Setup *setup, Plan *plan, Status *status) {
  (void)status;
  plan->extents[EXTENT_POPULATION] = (uint32_t)setup->params[POPULATION];
  plan->extents[EXTENT_SAMPLES] = (uint32_t)setup->params[POPULATION];
  plan->encoding = ENCODING_GRAY;
  plan->bits = (uint32_t)setup->params[BITS];
  return true;
}

static void set_angle(Run *run, uint32_t who, uint32_t where, uint32_t angle) {
  run_wholes(run, ANGLES, who)[where] = angle;
  run_wholes(run, QBITS, who)[where] = kernel_threshold(angle);
}

static void set_qbit(Run *run, uint32_t who, uint32_t where, double probability) {
  set_angle(run, who, where, qbit_angle(probability));
}

// The NOT gate: θ becomes π/2 - θ, which swaps P(0) and P(1).
static void flip(Run *run, uint32_t who, uint32_t where) {
  const uint32_t *qbit = &run_wholes(run, QBITS, who)[where];
  const double before = qbit_probability(*qbit);
  set_angle(run, who, where, ANGLE_RIGHT - run_wholes(run, ANGLES, who)[where]);
  RUN_TELL(run, EVENT_FLIP, .who = who, .where = where,
           .flip = {.before = before, .after = qbit_probability(*qbit)});
}

static void start(Run *run) {
  for (uint32_t j = 0; j < run_count(run, POPULATION); j++)
    for (uint32_t i = 0; i < run->encoding.length; i++) set_angle(run, j, i, ANGLE_RIGHT / 2);
}

static void observe(Run *run) {
  for (uint32_t j = 0; j < run_count(run, POPULATION); j++) qbits_observe(run, j, j);
}

// Against the B of the generation before.
static void rotate(Run *run) {
  const Gate no_limits = {.low = 0, .high = ANGLE_RIGHT};
  for (uint32_t j = 0; j < run_count(run, POPULATION); j++)
    lookup_rotate(run, &no_limits, j, j, run_wholes(run, ANGLES, j));
}

// A tie stays with the old B.
static void store(Run *run) {
  const uint32_t population = run_count(run, POPULATION);
  const double *values = run_reals(run, VALUES, 0);
  double *guide_values = run_reals(run, GUIDE_VALUES, 0);
  const uint32_t best = run_best_of(run, values, population);
  const double before = guide_values[best];
  if (!run_better(run, values[best], before)) return;
  for (uint32_t j = 0; j < population; j++) {
    memcpy(run_bits(run, GUIDES, j), run_bits(run, SOLUTIONS, best),
           run->encoding.words * sizeof(uint64_t));
    guide_values[j] = values[best];
  }
  RUN_TELL(run, EVENT_GUIDE, .who = NO_INDEX, .guide = {.before = before, .after = values[best]});
}

static const Phase phases[] = {
    {.name = "start",
     .title = "Initialise",
     .summary = "Every Q-bit starts with P(1) = 0.5.",
     .when = WHEN_STARTING,
     .work = start,
     .picture = PICTURE_QBITS,
     .code = {{"θ ← π/4", 0}}},
    {.name = "observe",
     .title = "Observe",
     .summary = "Each individual's Q-bits are measured into a solution.",
     .when = WHEN_ALWAYS,
     .work = observe,
     .picture = PICTURE_MEASURE,
     .code = {{"x ← 1 if U < sin²θ, else 0", EVENT_BIT(EVENT_OBSERVE)}}},
    {.name = "repair",
     .title = "Repair",
     .summary = "Solutions that break a constraint are mended.",
     .when = WHEN_ALWAYS,
     .work = repair_all,
     .why_idle = repair_why_idle,
     .picture = PICTURE_MEASURE,
     .code = {{"repair x until it is valid", EVENT_BIT(EVENT_REPAIR)}}},
    {.name = "evaluate",
     .title = "Evaluate",
     .summary = "Each solution gets its value.",
     .when = WHEN_ALWAYS,
     .work = run_evaluate_all,
     .code = {{"evaluate f(x)", EVENT_BIT(EVENT_EVALUATE)}}},
    {.name = "rotate",
     .title = "Rotate",
     .summary = "Each Q-bit turns by its entry in the rotation table.",
     .when = WHEN_LOOPING,
     .work = rotate,
     .code = {{"compare f(x) with f(B)", EVENT_BIT(EVENT_COMPARE)},
              {"θ ← θ + table(x, B, worse)", EVENT_BIT(EVENT_ROTATE)}}},
    {.name = "store",
     .title = "Keep the best",
     .summary = "No observation beat the best B that all share, so it stays.",
     .when = WHEN_ALWAYS,
     .work = store,
     .code = {{"everyone's B ← best x, if better", EVENT_BIT(EVENT_GUIDE)}}},
};

static const Departure departures[] = {
    {.paper = "The method was read from Nowotniak's public code, not from the paper's full text.",
     .ours = "His figures need --repair ordered; the default repair is random."},
    {.paper = "The table's signs depend on the quadrant in which a Q-bit lies.",
     .ours = "A Q-bit is reflected at the poles, so a positive turn is always toward 1."},
    {.paper = "The method is given for the knapsack.", .ours = "Real variables are Gray-coded."},
};

const Algorithm gqa_algorithm = {
    .name = "gqa",
    .title = "GQA",
    .full_name = "Genetic quantum algorithm",
    .family = FAMILY_QBITS,
    .summary = "QEA's forerunner: one shared best, and a fuller rotation table",
    .citation = "Han and Kim, Genetic Quantum Algorithm and its Application to Combinatorial "
                "Optimization Problem, Congress on Evolutionary Computation, 2000",
    .takes_reals = true,
    .takes_bits = true,
    .generations = 500,
    .plan = plan,
    .set_qbit = set_qbit,
    .flip = flip,
    ALGORITHM_TABLES(params, fields, phases),
    ALGORITHM_DEPARTURES(departures),
};

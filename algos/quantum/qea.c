// Han and Kim's quantum-inspired evolutionary algorithm (qea), its two-phase form (tpqea), and the
// binary baseline of Zhang, Wang and Zhang (cqiea). Each individual is a string of angles with
// P(1) = sin²θ, and turns toward the best solution B that it knows. A rotation past a pole is
// reflected, not clamped: the paper's tables need that.
#include <math.h>
#include <string.h>

#include "algos/engine/method.h"
#include "algos/operators/qbits.h"
#include "algos/operators/repair.h"
#include "base/bits.h"
#include "base/portable.h"

enum {
  POPULATION,
  ANGLE,
  EPSILON,
  GROUP,
  MIGRATION,
  OBSERVATIONS,
  INITIAL,
  BITS,
  ENCODING,
  MUTATION,
  STOP,
  GAMMA,
  TAU,
  DELTA,
  PHASE1_STOP,
  PHASE1_GAMMA
};
typedef enum { CRITERION_NONE, CRITERION_PROB, CRITERION_CAV, CRITERION_CMAX } Criterion;

static const char *const encodings[] = {"gray", "binary", "sign-magnitude", NULL};
static const char *const criteria[] = {"none", "prob", "cav", "cmax", NULL};

#define SHARED_PARAMS(population, encoding, mutation, two_phase)                                   \
  [POPULATION] = PARAM_POPULATION(1, population, "Individuals, each with its own Q-bits"),         \
  [ANGLE] = {.name = "angle",                                                                      \
             .role = PARAM_ROLE_ANGLE,                                                             \
             .symbol = "Δθ",                                                                       \
             .type = PARAM_ANGLE,                                                                  \
             .most = PI / 2,                                                                       \
             .initial = 0.01 * PI,                                                                 \
             .step = 0.001 * PI,                                                                   \
             .slider_most = 0.1 * PI,                                                              \
             .help = "How far one rotation turns a Q-bit"},                                        \
  [EPSILON] = {.name = "epsilon",                                                                  \
               .role = PARAM_ROLE_EPSILON,                                                         \
               .symbol = "ε",                                                                      \
               .type = PARAM_REAL,                                                                 \
               .most = 0.5,                                                                        \
               .step = 0.0025,                                                                     \
               .slider_most = 0.4,                                                                 \
               .help = "The Hε gate keeps P(1) this far from 0 and 1; 0 is the plain gate"},       \
  [GROUP] = {.name = "group",                                                                      \
             .role = PARAM_ROLE_GROUP,                                                             \
             .type = PARAM_INTEGER,                                                                \
             .least = 1,                                                                           \
             .most = POPULATION_MOST,                                                              \
             .initial = 3,                                                                         \
             .slider_most = 20,                                                                    \
             .restart = (two_phase),                                                               \
             .help = "Individuals that share their best in every generation"},                     \
  [MIGRATION] = {.name = "migration",                                                              \
                 .role = PARAM_ROLE_MIGRATION,                                                     \
                 .type = PARAM_INTEGER,                                                            \
                 .most = 1000000,                                                                  \
                 .initial = 100,                                                                   \
                 .step = 5,                                                                        \
                 .slider_most = 200,                                                               \
                 .help = "Generations between global migrations; 0 is never"},                     \
  [OBSERVATIONS] = {.name = "observations",                                                        \
                    .type = PARAM_INTEGER,                                                         \
                    .least = 1,                                                                    \
                    .most = 100,                                                                   \
                    .initial = 1,                                                                  \
                    .slider_most = 10,                                                             \
                    .restart = true,                                                               \
                    .help = "Solutions observed from each individual in a generation"},            \
  [INITIAL] = {.name = "initial",                                                                  \
               .symbol = "β²",                                                                     \
               .type = PARAM_REAL,                                                                 \
               .most = 1,                                                                          \
               .initial = 0.5,                                                                     \
               .step = 0.01,                                                                       \
               .restart = true,                                                                    \
               .use = (two_phase) ? USED_NEVER : USED_ALWAYS,                                      \
               .help = (two_phase) ? "Not used here: delta sets where each group starts"           \
                                   : "P(1) of every Q-bit at the start"},                          \
  [BITS] = PARAM_BITS(18, "Bits for each real variable"),                                          \
  [ENCODING] = {.name = "encoding",                                                                \
                .type = PARAM_CHOICE,                                                              \
                .choices = encodings,                                                              \
                .initial = (encoding),                                                             \
                .restart = true,                                                                   \
                .use = USED_ON_REALS,                                                              \
                .help = "How bits stand for a real variable"},                                     \
  [MUTATION] = PARAM_FRACTION("mutation", NULL, mutation, 0.005,                                   \
                              "Chance that a NOT gate flips a Q-bit in a generation"),             \
  [STOP] = {.name = "stop",                                                                        \
            .type = PARAM_CHOICE,                                                                  \
            .choices = criteria,                                                                   \
            .help = "Stop on Prob(b), or on the mean or the highest convergence"},                 \
  [GAMMA] = PARAM_FRACTION("gamma", "γ", 0.99, 0.01, "The threshold of the stop criterion"),       \
  [TAU] = {.name = "tau",                                                                          \
           .symbol = "τ",                                                                          \
           .type = PARAM_REAL,                                                                     \
           .least = 1,                                                                             \
           .most = 100,                                                                            \
           .initial = 1,                                                                           \
           .step = 0.1,                                                                            \
           .slider_most = 5,                                                                       \
           .help = "Go on to τ times the generation that met the criterion"}

static const ParamSpec qea_params[] = {SHARED_PARAMS(15, ENCODING_GRAY, 0, false)};
static const ParamSpec cqiea_params[] = {SHARED_PARAMS(20, ENCODING_SIGN_MAGNITUDE, 0.04, false)};
static const ParamSpec tpqea_params[] = {
    SHARED_PARAMS(15, ENCODING_GRAY, 0, true),
    [DELTA] = {.name = "delta",
               .symbol = "δ",
               .type = PARAM_REAL,
               .most = 0.5,
               .initial = 0.01,
               .step = 0.01,
               .restart = true,
               .help = "In phase I the groups start with P(1) spread from 1-δ to δ"},
    [PHASE1_STOP] = {.name = "phase1_stop",
                     .type = PARAM_CHOICE,
                     .choices = criteria,
                     .initial = CRITERION_CMAX,
                     .help = "The criterion that ends phase I"},
    [PHASE1_GAMMA] =
        PARAM_FRACTION("phase1_gamma", "γ1", 0.99, 0.01, "The threshold that ends phase I"),
};

enum { ANGLES, QBITS, SOLUTIONS, VALUES, GUIDES, GUIDE_VALUES, EXPLORING, MET_AT, MET_WITH };

static const FieldSpec fields[] = {
    [ANGLES] = {.name = "angles",
                .type = FIELD_WHOLE,
                .rows = EXTENT_POPULATION,
                .columns = EXTENT_BITS,
                .most = ANGLE_RIGHT},
    [QBITS] = {.name = "qbits",
               .type = FIELD_WHOLE,
               .rows = EXTENT_POPULATION,
               .columns = EXTENT_BITS,
               .role = ROLE_QBITS,
               .most = QBIT_ONE},
    [SOLUTIONS] = {.name = "solutions",
                   .type = FIELD_BITS,
                   .rows = EXTENT_SAMPLES,
                   .columns = EXTENT_BITS,
                   .role = ROLE_SAMPLES},
    [VALUES] = {.name = "values",
                .type = FIELD_VALUE,
                .rows = EXTENT_ONE,
                .columns = EXTENT_SAMPLES,
                .role = ROLE_VALUES},
    [GUIDES] = {.name = "guides",
                .type = FIELD_BITS,
                .rows = EXTENT_POPULATION,
                .columns = EXTENT_BITS,
                .role = ROLE_GUIDE_BITS},
    [GUIDE_VALUES] = {.name = "guide_values",
                      .type = FIELD_VALUE,
                      .rows = EXTENT_ONE,
                      .columns = EXTENT_POPULATION,
                      .role = ROLE_GUIDE_VALUES},
    [EXPLORING] = {.name = "in_phase_one", .type = FIELD_WHOLE, .role = ROLE_EXPLORING, .most = 1},
    // The generation in which the stop criterion was met, and its measure then.
    [MET_AT] = {.name = "met_at", .type = FIELD_VALUE},
    [MET_WITH] = {.name = "met_with", .type = FIELD_VALUE},
};

static bool is_two_phase(const Setup *setup) { return setup->algorithm->param_count > DELTA; }
static bool in_phase_one(const Run *run) {
  return is_two_phase(&run->setup) && *run_wholes(run, EXPLORING, 0) != 0;
}

static bool plan(const Setup *setup, Plan *plan, Status *status) {
  if (is_two_phase(setup) && setup->params[GROUP] >= setup->params[POPULATION])
    return STATUS_MISUSE(status,
                         "tpqea needs at least two groups: make group smaller than population");
  plan->extents[EXTENT_POPULATION] = (uint32_t)setup->params[POPULATION];
  plan->extents[EXTENT_SAMPLES] =
      (uint32_t)(setup->params[POPULATION] * setup->params[OBSERVATIONS]);
  plan->encoding = (EncodingKind)setup->params[ENCODING];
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

static void set_individual(Run *run, uint32_t who, double probability) {
  const uint32_t angle = qbit_angle(probability);
  for (uint32_t i = 0; i < run->encoding.length; i++) set_angle(run, who, i, angle);
}

static double group_start(const Run *run, uint32_t group) {
  const uint32_t last = (run_count(run, POPULATION) - 1) / run_count(run, GROUP);
  return 1 - (run_param(run, DELTA) + group * (1 - 2 * run_param(run, DELTA)) / last);
}

static void start(Run *run) {
  const bool spread = is_two_phase(&run->setup);
  *run_wholes(run, EXPLORING, 0) = spread;
  for (uint32_t j = 0; j < run_count(run, POPULATION); j++)
    set_individual(run, j,
                   spread ? group_start(run, j / run_count(run, GROUP)) : run_param(run, INITIAL));
}

static void observe(Run *run) {
  for (uint32_t j = 0, s = 0; j < run_count(run, POPULATION); j++)
    for (uint32_t k = 0; k < run_count(run, OBSERVATIONS); k++) qbits_observe(run, j, s++);
}

// The lookup table has two entries that are not zero: x worse than B, and their bits differ.
static void rotate(Run *run) {
  const int32_t low = (int32_t)qbit_angle(run_param(run, EPSILON));
  const Gate gate = {.step = (int32_t)(run_param(run, ANGLE) / (PI / 2) * ANGLE_RIGHT + 0.5),
                     .low = low,
                     .high = ANGLE_RIGHT - low};
  for (uint32_t j = 0, s = 0; j < run_count(run, POPULATION); j++) {
    const uint64_t *guide = run_bits(run, GUIDES, j);
    const double guide_value = run_reals(run, GUIDE_VALUES, 0)[j];
    for (uint32_t k = 0; k < run_count(run, OBSERVATIONS); k++, s++) {
      const uint64_t *x = run_bits(run, SOLUTIONS, s);
      const double value = run_reals(run, VALUES, 0)[s];
      const bool worse = run_better(run, guide_value, value);
      RUN_TELL(run, EVENT_COMPARE, .who = s,
               .compare = {.individual = j,
                           .guide_value = guide_value,
                           .value = value,
                           .no_worse = !worse,
                           .differing = bits_distance(x, guide, run->encoding.words)});
      if (worse) qbits_rotate(run, &gate, j, run_wholes(run, ANGLES, j), x, guide);
    }
  }
}

static void flip(Run *run, uint32_t who, uint32_t where) {
  const uint32_t *qbit = &run_wholes(run, QBITS, who)[where];
  const double before = qbit_probability(*qbit);
  set_angle(run, who, where, ANGLE_RIGHT - run_wholes(run, ANGLES, who)[where]);
  RUN_TELL(run, EVENT_FLIP, .who = who, .where = where,
           .flip = {.before = before, .after = qbit_probability(*qbit)});
}

static void mutate(Run *run) {
  for (uint32_t j = 0; j < run_count(run, POPULATION); j++)
    for (uint32_t i = 0; i < run->encoding.length; i++)
      if (random_chance(run_random(run), run_param(run, MUTATION))) flip(run, j, i);
}

static void set_guide(Run *run, uint32_t who, const uint64_t *bits, double value) {
  memcpy(run_bits(run, GUIDES, who), bits, run->encoding.words * sizeof *bits);
  run_reals(run, GUIDE_VALUES, 0)[who] = value;
}

static void store(Run *run) {
  const uint32_t each = run_count(run, OBSERVATIONS);
  const double *values = run_reals(run, VALUES, 0);
  for (uint32_t j = 0; j < run_count(run, POPULATION); j++) {
    const uint32_t best = j * each + run_best_of(run, values + (size_t)j * each, each);
    const double before = run_reals(run, GUIDE_VALUES, 0)[j];
    if (run_better(run, before, values[best])) continue;
    set_guide(run, j, run_bits(run, SOLUTIONS, best), values[best]);
    RUN_TELL(run, EVENT_GUIDE, .who = j, .guide = {.before = before, .after = values[best]});
  }
}

// Solutions migrate; the angles never do.
static void share_best(Run *run, EventKind kind, uint32_t group, uint32_t first, uint32_t count) {
  const double *values = run_reals(run, GUIDE_VALUES, 0);
  const uint32_t best = first + run_best_of(run, values + first, count);
  const uint64_t *bits = run_bits(run, GUIDES, best);
  uint32_t changed = 0;
  for (uint32_t j = first; j < first + count; j++) {
    if (bits_equal(run_bits(run, GUIDES, j), bits, run->encoding.words)) continue;
    set_guide(run, j, bits, values[best]);
    changed++;
  }
  if (changed > 0 || kind == EVENT_MIGRATE)
    RUN_TELL(run, kind, .who = group,
             .migrate = {.source = best, .value = values[best], .changed = changed});
}

static void migrate(Run *run) {
  const uint32_t population = run_count(run, POPULATION), size = run_count(run, GROUP),
                 period = run_count(run, MIGRATION);
  if (period > 0 && run->state->generation % period == 0 && !in_phase_one(run)) {
    run_mark(run, MARK_MIGRATION);
    share_best(run, EVENT_MIGRATE, NO_INDEX, 0, population);
    return;
  }
  for (uint32_t first = 0; first < population; first += size)
    share_best(run, EVENT_LOCAL, first / size, first, min_u32(size, population - first));
}

static uint32_t best_individual(const Run *run) {
  return run_best_of(run, run_reals(run, GUIDE_VALUES, 0), run_count(run, POPULATION));
}

static double measure(const Run *run, Criterion criterion) {
  const uint32_t population = run_count(run, POPULATION), length = run->encoding.length;
  const uint64_t *best = run_bits(run, GUIDES, best_individual(run));
  double sum = 0, highest = 0;
  for (uint32_t j = 0; j < population; j++) {
    const uint32_t *qbits = run_wholes(run, QBITS, j);
    const double value = criterion == CRITERION_PROB ? qbits_chance_of(qbits, length, best)
                                                     : qbits_convergence(qbits, length);
    sum += value;
    highest = fmax(highest, value);
  }
  return criterion == CRITERION_CMAX ? highest : sum / population;
}

static Criterion criterion_now(const Run *run) {
  return (Criterion)run_count(run, in_phase_one(run) ? PHASE1_STOP : STOP);
}

// Under the Hε gate convergence cannot pass 1 - 2ε, so its threshold shrinks to match.
static double threshold_now(const Run *run) {
  const double gamma = run_param(run, in_phase_one(run) ? PHASE1_GAMMA : GAMMA);
  return criterion_now(run) == CRITERION_PROB ? gamma : (1 - 2 * run_param(run, EPSILON)) * gamma;
}

static void start_phase_two(Run *run) {
  const uint32_t group = best_individual(run) / run_count(run, GROUP);
  for (uint32_t j = 0; j < run_count(run, POPULATION); j++) {
    set_individual(run, j, group_start(run, group));
    run_reals(run, GUIDE_VALUES, 0)[j] = NAN;
  }
  *run_wholes(run, EXPLORING, 0) = 0;
  run_mark(run, MARK_STAGE);
  RUN_TELL(run, EVENT_STAGE, .who = group, .stage = {.probability = group_start(run, group)});
}

static void check(Run *run) {
  const double value = measure(run, criterion_now(run)), threshold = threshold_now(run);
  double *met_at = run_reals(run, MET_AT, 0), *met_with = run_reals(run, MET_WITH, 0);
  RUN_TELL(run, EVENT_CHECK,
           .check = {.value = value, .threshold = threshold, .past = value > threshold});
  if (in_phase_one(run)) {
    if (value > threshold) start_phase_two(run);
  } else if (!(*met_with > threshold)) {
    *met_with = value;
    *met_at = (double)run->state->generation;
  }
}

static bool stops_itself(const double *params) { return params[STOP] != CRITERION_NONE; }

static bool finished(const Run *run) {
  return stops_itself(run->state->params) && *run_reals(run, MET_WITH, 0) > threshold_now(run) &&
         (double)run->state->generation >= run_param(run, TAU) * *run_reals(run, MET_AT, 0) - 1e-6;
}

static size_t gauges(const Run *run, Gauge out[GAUGE_MOST]) {
  static const char *const labels[] = {
      [CRITERION_PROB] = "Prob(b)", [CRITERION_CAV] = "C_av", [CRITERION_CMAX] = "C_max"};
  size_t count = 0;
  for (Criterion criterion = CRITERION_PROB; criterion <= CRITERION_CMAX; criterion++)
    out[count++] = (Gauge){labels[criterion], measure(run, criterion), 1,
                           .threshold = criterion == criterion_now(run) ? threshold_now(run) : NAN};
  double entropy = 0;
  for (uint32_t j = 0; j < run_count(run, POPULATION); j++)
    entropy += qbits_entropy(run_wholes(run, QBITS, j), run->encoding.length);
  out[count++] = (Gauge){"entropy", entropy / run_count(run, POPULATION), 1, .threshold = NAN};
  if (is_two_phase(&run->setup))
    out[count++] = (Gauge){"phase", in_phase_one(run) ? 1 : 2, 2, NAN, .counter = true};
  return count;
}

static const char *why_no_mutation(const Run *run) {
  return run_param(run, MUTATION) > 0 ? NULL : "mutation is 0";
}
static const char *why_no_check(const Run *run) {
  return criterion_now(run) != CRITERION_NONE ? NULL : "no stop criterion is set";
}

static const Phase phases[] = {
    {.name = "start",
     .title = "Initialise",
     .summary = "Every Q-bit gets its starting P(1).",
     .when = WHEN_STARTING,
     .work = start,
     .picture = PICTURE_QBITS,
     .code = {{"θ ← the initial angle", 0}}},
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
     .summary = "Q-bits turn toward the individual's best where a worse solution differs from it.",
     .when = WHEN_LOOPING,
     .work = rotate,
     .code = {{"if f(x) is worse than f(B):", EVENT_BIT(EVENT_COMPARE)},
              {"  where x ≠ B: θ ← θ ± Δθ", EVENT_BIT(EVENT_ROTATE)},
              {"  Hε: keep ε ≤ sin²θ ≤ 1-ε", EVENT_BIT(EVENT_CLAMP)}}},
    {.name = "mutate",
     .title = "NOT mutation",
     .summary = "A NOT gate flips some Q-bits at random.",
     .when = WHEN_LOOPING,
     .work = mutate,
     .why_idle = why_no_mutation,
     .picture = PICTURE_FLIPS,
     .code = {{"by chance: θ ← π/2 - θ", EVENT_BIT(EVENT_FLIP)}}},
    {.name = "store",
     .title = "Keep the best",
     .summary = "No observation was as good as its individual's best, so every B stays.",
     .when = WHEN_ALWAYS,
     .work = store,
     .code = {{"B ← x if at least as good", EVENT_BIT(EVENT_GUIDE)}}},
    {.name = "migrate",
     .title = "Migrate",
     .summary = "Each group already shares one best solution, so nothing migrates.",
     .when = WHEN_LOOPING,
     .work = migrate,
     .code = {{"each period: every B ← the best", EVENT_BIT(EVENT_MIGRATE)},
              {"else: B ← its group's best", EVENT_BIT(EVENT_LOCAL)}}},
    {.name = "check",
     .title = "Converged?",
     .summary = "The criterion is tested.",
     .when = WHEN_ALWAYS,
     .work = check,
     .why_idle = why_no_check,
     .code = {{"stop once the criterion passes γ", EVENT_BIT(EVENT_CHECK)},
              {"(in phase I: restart instead)", EVENT_BIT(EVENT_STAGE)}}},
};

#define HAN_KIM                                                                                    \
  "Han and Kim, Quantum-Inspired Evolutionary Algorithms With a New Termination Criterion, Hε "   \
  "Gate, and Two-Phase Scheme, IEEE Transactions on Evolutionary Computation 8(2), 2004"
#define SHARED(params)                                                                             \
  .takes_reals = true, .takes_bits = true, ALGORITHM_TABLES(params, fields, phases), .plan = plan, \
  .stops_itself = stops_itself, .finished = finished, .gauges = gauges, .set_qbit = set_qbit,      \
  .flip = flip

const Algorithm qea_algorithm = {.name = "qea",
                                 .title = "QEA",
                                 .summary =
                                     "Q-bit individuals rotate toward the best solutions they know",
                                 .citation = HAN_KIM,
                                 .generations = 1000,
                                 SHARED(qea_params)};
const Algorithm tpqea_algorithm = {.name = "tpqea",
                                   .title = "Two-phase QEA",
                                   .summary = "QEA that first searches for a good initial value",
                                   .citation = HAN_KIM,
                                   .generations = 1000,
                                   SHARED(tpqea_params)};
const Algorithm cqiea_algorithm = {
    .name = "cqiea",
    .title = "CQIEA",
    .summary = "QEA with sign and magnitude, and NOT mutation",
    .citation = "The binary baseline of Zhang, Wang and Zhang, 2014; see fcqiea",
    .generations = 100,
    SHARED(cqiea_params)};

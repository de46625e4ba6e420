// Baluja's population-based incremental learning: an estimation-of-distribution method with the
// same state as a string of Q-bits, and no quantum words.
#include "algos/operators/one_vector.h"
#include "base/bits.h"

enum { RATE = VECTOR_PARAM_COUNT, EXTRA_RATE, MUTATION, DRIFT };
enum { WORST = VECTOR_FIELD_COUNT };

static const ParamSpec params[] = {
    VECTOR_PARAMS(10),
    [RATE] = PARAM_FRACTION("rate", NULL, 0.1, 0.01,
                            "The share of the way that P(1) moves to the best's bit"),
    [EXTRA_RATE] = PARAM_FRACTION("extra_rate", NULL, 0.075, 0.005,
                                  "Added to the rate where the best and the worst differ"),
    [MUTATION] = PARAM_FRACTION("mutation", NULL, 0.02, 0.005,
                                "The chance that a probability drifts toward a coin toss"),
    [DRIFT] = PARAM_FRACTION("drift", NULL, 0.05, 0.01, "The share of the way that it drifts"),
};

static const FieldSpec fields[] = {
    VECTOR_FIELDS,
    [WORST] = VECTOR_ROW("worst", FIELD_BITS, ROLE_WORST_BITS, 0),
};

// `step` comes with its target and its share, and is told with P(1) before and after.
static void approach(Run *run, EventKind kind, uint32_t where, LearnEvent step) {
  uint32_t *qbit = &run_wholes(run, VECTOR_QBITS, 0)[where];
  const double target = step.toward ? 1 : 0;
  step.before = qbit_probability(*qbit);
  *qbit = qbit_threshold(step.before + step.share * (target - step.before));
  step.after = qbit_probability(*qbit);
  RUN_TELL(run, kind, .where = where, .learn = step);
}

static void learn(Run *run) {
  const double *values = run_reals(run, VECTOR_VALUES, 0);
  const uint32_t count = run_count(run, VECTOR_POPULATION);
  const uint32_t best = run_best_of(run, values, count);
  vector_shun(run, run_worst_of(run, values, count));
  vector_follow(run, run_bits(run, VECTOR_SOLUTIONS, best), values[best]);
  const double rate = run_param(run, RATE);
  const double raised = clamp_f64(rate + run_param(run, EXTRA_RATE), 0, 1);
  for (uint32_t i = 0; i < run->encoding.length; i++) {
    const bool one = bits_get(run_bits(run, VECTOR_GUIDE, 0), i);
    const bool differs = one != bits_get(run_bits(run, WORST, 0), i);
    const LearnEvent step = {.toward = one, .differs = differs, .share = differs ? raised : rate};
    approach(run, EVENT_LEARN, i, step);
  }
}

static void drift(Run *run) {
  for (uint32_t i = 0; i < run->encoding.length; i++) {
    if (!random_chance(run_random(run), run_param(run, MUTATION))) continue;
    const LearnEvent step = {.toward = random_coin(run_random(run)),
                             .share = run_param(run, DRIFT)};
    approach(run, EVENT_DRIFT, i, step);
  }
}

static const Phase phases[] = {
    {.name = "start",
     .title = "Even chances",
     .summary = "Every probability starts at 0.5.",
     .when = WHEN_STARTING,
     .work = vector_start,
     .picture = PICTURE_QBITS,
     .code = {{"P ← 0.5 for every bit", 0}}},
    VECTOR_SAMPLE_PHASE,
    {.name = "learn",
     .title = "Learn",
     .summary = "Every probability moves a share of the way to the best's bit, and further where "
                "the worst differs.",
     .when = WHEN_LOOPING,
     .work = learn,
     .picture = PICTURE_TABU,
     .code = {{"find the best and the worst", EVENT_BIT(EVENT_GUIDE)},
              {"P ← P + rate × (best - P)", EVENT_BIT(EVENT_LEARN)},
              {"  more where the two differ", 0}}},
    {.name = "drift",
     .title = "Drift",
     .summary = "By chance, a probability drifts toward a coin toss.",
     .when = WHEN_LOOPING,
     .work = drift,
     .code = {{"rarely: P += drift × (coin - P)", EVENT_BIT(EVENT_DRIFT)}}},
};

static const Departure departures[] = {
    {.paper = "Baluja's report was not read.",
     .ours = "The rule and its rates are those on which three public implementations agree."},
    {.paper = "That reading does not fix the number of samples.",
     .ours = "It draws ten in a generation, as qiga2 does."},
};

const Algorithm pbil_algorithm = {
    .name = "pbil",
    .title = "PBIL",
    .full_name = "Population-based incremental learning",
    .family = FAMILY_CLASSICAL,
    .summary = "One vector of probabilities learns from the best sample",
    .citation = "The textbook form, due to Baluja",
    .takes_reals = true,
    .takes_bits = true,
    .generations = 1000,
    ALGORITHM_TABLES(params, fields, phases),
    ALGORITHM_DEPARTURES(departures),
    .plan = vector_plan,
};

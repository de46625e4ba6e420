// Quantum-inspired tabu search guided by the best so far, with a NOT gate: a Q-bit that leans to
// the worst solution's bit, against the best's, is flipped before it moves.
#include "algos/operators/one_vector.h"
#include "base/bits.h"

enum { MU = VECTOR_PARAM_COUNT };
enum { WORST = VECTOR_FIELD_COUNT };

static const ParamSpec params[] = {
    VECTOR_PARAMS(10),
    [MU] = PARAM_FRACTION("mu", "μ", 0.0004, 0.0001, "How far the tabu update moves a probability"),
};

static const FieldSpec fields[] = {
    VECTOR_FIELDS,
    [WORST] = VECTOR_ROW("worst", FIELD_BITS, ROLE_WORST_BITS, 0),
};

static void flip_misled(Run *run) {
  const double *values = run_reals(run, VECTOR_VALUES, 0);
  vector_shun(run, run_worst_of(run, values, run_count(run, VECTOR_POPULATION)));
  vector_follow(run, run->roles[ROLE_BEST_BITS]->words, run->state->best_value);
  uint32_t *qbits = run_wholes(run, VECTOR_QBITS, 0);
  for (uint32_t i = 0; i < run->encoding.length; i++) {
    const bool one = bits_get(run_bits(run, VECTOR_GUIDE, 0), i);
    if (one == bits_get(run_bits(run, WORST, 0), i)) continue;
    const uint32_t old = qbits[i];
    const bool misled = one ? old < QBIT_ONE / 2 : old > QBIT_ONE / 2;
    if (!misled) continue;
    qbits[i] = QBIT_ONE - old;
    RUN_TELL(run, EVENT_FLIP, .where = i,
             .flip = {.before = qbit_probability(old), .after = qbit_probability(qbits[i])});
  }
}

static void update(Run *run) {
  qbits_shift(run, run_param(run, MU), run_bits(run, VECTOR_GUIDE, 0), run_bits(run, WORST, 0));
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
    {.name = "not",
     .title = "NOT gate",
     .summary = "A Q-bit is flipped if it leans to the worst's bit, against the best so far.",
     .when = WHEN_LOOPING,
     .work = flip_misled,
     .picture = PICTURE_FLIPS,
     .code = {{"best so far against the worst:", EVENT_BIT(EVENT_GUIDE)},
              {"  P on the worst's side: 1 - P", EVENT_BIT(EVENT_FLIP)}}},
    {.name = "update",
     .title = "Tabu update",
     .summary = "The probabilities move toward the best so far where the worst differs from it.",
     .when = WHEN_LOOPING,
     .work = update,
     .picture = PICTURE_TABU,
     .code = {{"where they agree: tabu, P stays", EVENT_BIT(EVENT_TABU)},
              {"elsewhere: P ← P ± μ", EVENT_BIT(EVENT_MOVE)}}},
};

static const Departure departures[] = {
    {.paper = "The papers' full text was not read.",
     .ours = "The method follows the public code of Mark-YH/GNQTS. No published figure tests it."},
};

const Algorithm gnqts_algorithm = {
    .name = "gnqts",
    .title = "GNQTS",
    .full_name = "Global-best QTS with a NOT gate",
    .family = FAMILY_TABU,
    .summary = "QTS that follows the best so far and flips misled Q-bits",
    .citation = "Chou and Kuo's later form of QTS, as in the code of Mark-YH/GNQTS",
    .takes_reals = true,
    .takes_bits = true,
    .generations = 10000,
    ALGORITHM_TABLES(params, fields, phases),
    ALGORITHM_DEPARTURES(departures),
    .plan = vector_plan,
};

// Nowotniak and Kucharski's order-2 quantum-inspired genetic algorithm. Neighbouring bits share
// four amplitudes and one draw, so a pair can hold a distribution that is no product of two bits.
// Every individual would take the same update from the same start, so one string serves them all.
#include <math.h>

#include "algos/encoding/pair.h"
#include "algos/operators/one_vector.h"
#include "algos/operators/repair.h"
#include "base/bits.h"

enum { SHRINK = VECTOR_PARAM_COUNT };
enum { ONES = VECTOR_FIELD_COUNT };

static const ParamSpec params[] = {
    VECTOR_PARAMS(10),
    [SHRINK] = PARAM_FRACTION("shrink", NULL, 0.99, 0.001,
                              "Multiplies a pair's three amplitudes that disagree with B"),
};

static const FieldSpec fields[] = {
    VECTOR_FIELDS,
    [ONES] = VECTOR_ROW("both_ones", FIELD_WHOLE, ROLE_PAIR_ONES, QBIT_ONE),
};

static QbitPair pair_at(const Run *run, uint32_t first) {
  return pair_read(run_wholes(run, VECTOR_QBITS, 0), run_wholes(run, ONES, 0), run->encoding.length,
                   first);
}

static void set_pair(Run *run, uint32_t first, const QbitPair *pair) {
  pair_write(pair, run_wholes(run, VECTOR_QBITS, 0), run_wholes(run, ONES, 0), run->encoding.length,
             first);
}

// 2, or 1 for an odd last bit.
static uint32_t width_at(const Run *run, uint32_t first) {
  return min_u32(2, run->encoding.length - first);
}

static void start(Run *run) {
  vector_start(run);
  for (uint32_t first = 0; first + 1 < run->encoding.length; first += 2)
    run_wholes(run, ONES, 0)[first] = QBIT_ONE / 4;
}

// The outcomes lie along the draw from 11 down to 00, so a lone bit is 1 if U < P, as elsewhere.
static void observe_pair(Run *run, uint32_t solution, uint32_t first) {
  const QbitPair pair = pair_at(run, first);
  const uint32_t draw = (uint32_t)(random_u64(run_random(run)) >> 33);
  uint32_t outcome = PAIR_OUTCOMES - 1;
  uint32_t from = 0;
  while (outcome > 0 && draw >= from + pair.chances[outcome]) {
    from += pair.chances[outcome];
    outcome--;
  }
  const uint32_t width = width_at(run, first);
  for (uint32_t i = 0; i < width; i++) {
    const bool bit = (outcome & (2U >> i)) != 0;
    bits_set(run_bits(run, VECTOR_SOLUTIONS, solution), first + i, bit);
    RUN_TELL(
        run, EVENT_OBSERVE, .who = solution, .where = first + i,
        .observe = {.bit = bit,
                    .probability = qbit_probability(run_wholes(run, VECTOR_QBITS, 0)[first + i]),
                    .draw = qbit_probability(draw),
                    .paired = width == 2,
                    .outcome = outcome,
                    .from = qbit_probability(from),
                    .to = qbit_probability(from + pair.chances[outcome])});
  }
}

static void measure(Run *run) {
  for (uint32_t i = 0; i < run_count(run, VECTOR_POPULATION) && run_going(run); i++) {
    run_reals(run, VECTOR_VALUES, 0)[i] = NAN;
    for (uint32_t first = 0; first < run->encoding.length; first += 2) observe_pair(run, i, first);
    repair(run, i, run_bits(run, VECTOR_SOLUTIONS, i));
    run_evaluate_row(run, i);
  }
}

// A chance is an amplitude squared, so it shrinks by the factor squared.
static void shrink_pair(Run *run, uint32_t first, double factor) {
  const uint64_t *guide = run_bits(run, VECTOR_GUIDE, 0);
  const uint32_t *qbits = run_wholes(run, VECTOR_QBITS, 0);
  const uint32_t width = width_at(run, first);
  uint32_t kept = 0;
  uint32_t before[2] = {0};
  for (uint32_t i = 0; i < width; i++) {
    if (bits_get(guide, first + i)) kept |= 2U >> i;
    before[i] = qbits[first + i];
  }
  const QbitPair old = pair_at(run, first);
  QbitPair pair = {0};
  pair.chances[kept] = QBIT_ONE;
  for (uint32_t outcome = 0; outcome < PAIR_OUTCOMES; outcome++) {
    if (outcome == kept) continue;
    pair.chances[outcome] = (uint32_t)(old.chances[outcome] * factor * factor);
    pair.chances[kept] -= pair.chances[outcome];
  }
  set_pair(run, first, &pair);
  for (uint32_t i = 0; i < width; i++)
    RUN_TELL(run, EVENT_SHRINK, .where = first + i,
             .shrink = {.paired = width == 2,
                        .outcome = kept,
                        .factor = factor,
                        .old_chance = qbit_probability(old.chances[kept]),
                        .new_chance = qbit_probability(pair.chances[kept]),
                        .before = qbit_probability(before[i]),
                        .after = qbit_probability(qbits[first + i])});
}

static void shrink(Run *run) {
  for (uint32_t first = 0; first < run->encoding.length; first += 2)
    shrink_pair(run, first, run_param(run, SHRINK));
}

static void store(Run *run) {
  const double *values = run_reals(run, VECTOR_VALUES, 0);
  const uint32_t best = run_best_of(run, values, run_count(run, VECTOR_POPULATION));
  if (run_better(run, values[best], *run_reals(run, VECTOR_GUIDE_VALUE, 0)))
    vector_follow(run, run_bits(run, VECTOR_SOLUTIONS, best), values[best]);
}

// The partner keeps its P(1), and the pair its covariance, as far as the new P(1) allows.
static void set_qbit(Run *run, uint32_t who, uint32_t where, double probability) {
  const uint32_t first = where - where % 2;
  uint32_t *qbits = run_wholes(run, VECTOR_QBITS, who);
  uint32_t *both = &run_wholes(run, ONES, who)[first];
  const double partner = width_at(run, first) == 2 ? qbit_probability(qbits[where ^ 1]) : 0;
  const double change = probability - qbit_probability(qbits[where]);
  *both = qbit_threshold(qbit_probability(*both) + change * partner);
  qbits[where] = qbit_threshold(probability);
  const QbitPair bounded = pair_at(run, first);
  set_pair(run, first, &bounded);
}

// NOT on one bit swaps the outcomes that differ only in it.
static void flip(Run *run, uint32_t who, uint32_t where) {
  const uint32_t first = where - where % 2;
  const uint32_t *qbit = &run_wholes(run, VECTOR_QBITS, who)[where];
  const double before = qbit_probability(*qbit);
  const QbitPair old = pair_at(run, first);
  QbitPair pair;
  for (uint32_t outcome = 0; outcome < PAIR_OUTCOMES; outcome++)
    pair.chances[outcome] = old.chances[outcome ^ (2U >> (where % 2))];
  set_pair(run, first, &pair);
  RUN_TELL(run, EVENT_FLIP, .who = who, .where = where,
           .flip = {.before = before, .after = qbit_probability(*qbit)});
}

static const Phase phases[] = {
    {.name = "start",
     .title = "Even chances",
     .summary = "Each pair of bits starts with equal chances of 00, 01, 10 and 11.",
     .when = WHEN_STARTING,
     .work = start,
     .picture = PICTURE_QBITS,
     .code = {{"every amplitude ← 0.5", 0}}},
    {.name = "measure",
     .title = "Measure pairs",
     .summary = "Solutions are drawn, with one draw for each pair of bits.",
     .when = WHEN_ALWAYS,
     .work = measure,
     .picture = PICTURE_MEASURE,
     .code = {{"N times: one U picks each pair", EVENT_BIT(EVENT_OBSERVE)},
              {"  repair until it is valid", EVENT_BIT(EVENT_REPAIR)},
              {"  evaluate it", EVENT_BIT(EVENT_EVALUATE)}}},
    {.name = "shrink",
     .title = "Shrink",
     .summary =
         "In each pair, the amplitudes that disagree with B shrink, and B's takes up the slack.",
     .when = WHEN_LOOPING,
     .work = shrink,
     .code = {{"shrink amplitudes unlike B", EVENT_BIT(EVENT_SHRINK)},
              {"  the fourth takes the slack", 0}}},
    {.name = "store",
     .title = "Keep the best",
     .summary = "No solution was better than B, so B stays.",
     .when = WHEN_ALWAYS,
     .work = store,
     .code = {{"B ← the best, if it is better", EVENT_BIT(EVENT_GUIDE)}}},
};

static const Departure departures[] = {
    {.paper = "The paper's full text was not read.",
     .ours = "The method follows its abstract and the public code of rnowotniak/qopt."},
    {.paper = "Pairs leave an odd last bit over.",
     .ours = "It stands alone with two amplitudes, and shrinks by the same rule."},
};

const Algorithm qiga2_algorithm = {
    .name = "qiga2",
    .title = "QIGA2",
    .full_name = "Order-2 quantum-inspired GA",
    .family = FAMILY_QBITS,
    .summary = "Neighbouring bits share four amplitudes and one draw",
    .citation = "Nowotniak and Kucharski, 2014, arXiv 1407.0977",
    .takes_reals = true,
    .takes_bits = true,
    .generations = 500,
    ALGORITHM_TABLES(params, fields, phases),
    ALGORITHM_DEPARTURES(departures),
    .plan = vector_plan,
    .set_qbit = set_qbit,
    .flip = flip,
};

// The tally of pairs: its counts, and that it sees links where they are and nowhere else.
#include <math.h>
#include <stdlib.h>

#include "base/bits.h"
#include "sessions/survey/pairs.h"
#include "tests/support/runs.h"
#include "tests/support/suite.h"

#define SLOW_KNAPSACK "-p knapsack -d 12 --set mu=0.01 --seed 3 --target none --generations 150"

// Beside the tally, it counts one pair from the events' own bits and probabilities.
typedef struct {
  Observer observer;
  Pairs *pairs;
  uint32_t a;
  uint32_t b;  // after a
  bool plants; // b is made a copy of a as it is measured
  ObserveEvent first;
  double seen[4];
  double predicted[4];
  double entangled[4];
  double expected_both; // after entangling
} Watch;

static void hear(Observer *observer, const Run *run, const Event *event) {
  Watch *watch = (Watch *)observer;
  if (event->where == watch->a) watch->first = event->observe;
  if (event->where == watch->b) {
    const double p = watch->first.probability;
    const double q = event->observe.probability;
    watch->seen[2 * watch->first.bit + event->observe.bit]++;
    watch->predicted[0] += (1 - p) * (1 - q);
    watch->predicted[1] += (1 - p) * q;
    watch->predicted[2] += p * (1 - q);
    watch->predicted[3] += p * q;
    if (watch->plants)
      bits_set(field_bits(run->roles[ROLE_SAMPLES], event->who), watch->b, watch->first.bit);
  }
  pairs_hear(watch->pairs, run, event);
}

static void count_entangled(Watch *watch, const Run *run) {
  const Field *samples = run->roles[ROLE_SAMPLES];
  double now[4] = {0};
  for (uint32_t s = 0; s < samples->rows; s++) {
    const uint64_t *bits = field_bits(samples, s);
    now[2 * bits_get(bits, watch->a) + bits_get(bits, watch->b)]++;
  }
  for (size_t i = 0; i < 4; i++) watch->entangled[i] += now[i];
  watch->expected_both += (now[2] + now[3]) * (now[1] + now[3]) / samples->rows;
}

static Watch watched(const char *options, Watch watch) {
  Run *run = run_from("%s", options);
  watch.observer = (Observer){.hear = hear, .wanted = EVENT_BIT(EVENT_OBSERVE)};
  watch.pairs = pairs_new();
  pairs_begin(watch.pairs, run, watch.a, watch.b);
  run->observer = &watch.observer;
  while (run_step(run)) {
    pairs_after_phase(watch.pairs, run);
    if (strcmp(run->setup.algorithm->phases[run->state->phase].name, "entangle") == 0)
      count_entangled(&watch, run);
  }
  run_free(run);
  return watch;
}

static uint32_t links_among(const Pairs *pairs, PairScope scope, PairStage stage) {
  uint32_t links = 0;
  for (uint32_t a = 0; a < pairs_down(pairs, scope).count; a++)
    for (uint32_t b = 0; b < a; b++)
      links += pairs_counts(pairs, scope, stage, a, b).verdict == PAIR_LINKED;
  return links;
}

static const char *const counted[] = {
    "-a eqts -p knapsack -d 150 --seed 1 --target none --generations 8",
    "-a eqts -p rastrigin -d 10 --set bits=16 --seed 2 --target none --generations 8",
    "-a qea -p knapsack -d 150 --seed 3 --target none --generations 40",
    "-a cga -p knapsack -d 150 --seed 4 --target none --generations 40"};

START_TEST(counts_agree_with_another_tally) {
  const Watch watch = watched(counted[_i], (Watch){.a = 5, .b = 140});
  const PairCounts measured = pairs_counts(watch.pairs, PAIR_OF_PLACES, PAIR_MEASURED, 5, 140);
  const PairCounts entangled = pairs_counts(watch.pairs, PAIR_OF_PLACES, PAIR_ENTANGLED, 5, 140);
  ck_assert(measured.total > 0);
  for (size_t i = 0; i < 4; i++) {
    ck_assert_double_eq(measured.seen[i], watch.seen[i]);
    ck_assert_double_eq_tol(measured.predicted[i], watch.predicted[i], 1e-6);
    ck_assert_double_eq(entangled.seen[i], watch.entangled[i]);
  }
  ck_assert_double_eq_tol(entangled.predicted[3], watch.expected_both, 1e-6);
  free(watch.pairs);
}

// Pooled over the run, these drifting Q-bits would look linked.
START_TEST(qts_measures_independent_bits) {
  const Watch watch = watched("-a qts " SLOW_KNAPSACK, (Watch){.a = 0, .b = 1});
  ck_assert_uint_eq(links_among(watch.pairs, PAIR_OF_PLACES, PAIR_MEASURED), 0);
  ck_assert_int_eq(pairs_counts(watch.pairs, PAIR_OF_PLACES, PAIR_MEASURED, 0, 1).verdict,
                   PAIR_CHANCE);
  ck_assert_double_eq(pairs_counts(watch.pairs, PAIR_OF_PLACES, PAIR_ENTANGLED, 0, 1).total, 0);
  free(watch.pairs);
}

START_TEST(qiga2_measures_linked_neighbours) {
  const Watch watch = watched("-a qiga2 -p knapsack -d 12 --seed 3 --target none --generations 150",
                              (Watch){.a = 0, .b = 1});
  ck_assert_int_eq(pairs_counts(watch.pairs, PAIR_OF_PLACES, PAIR_MEASURED, 0, 1).verdict,
                   PAIR_LINKED);
  ck_assert_int_eq(pairs_counts(watch.pairs, PAIR_OF_PLACES, PAIR_MEASURED, 1, 2).verdict,
                   PAIR_CHANCE);
  free(watch.pairs);
}

START_TEST(a_planted_link_is_seen) {
  const Watch watch = watched("-a qts " SLOW_KNAPSACK, (Watch){.a = 2, .b = 7, .plants = true});
  const PairCounts counts = pairs_counts(watch.pairs, PAIR_OF_PLACES, PAIR_MEASURED, 2, 7);
  ck_assert_int_eq(counts.verdict, PAIR_LINKED);
  ck_assert_double_gt(counts.correlation, 0.5);
  free(watch.pairs);
}

START_TEST(rows_are_linked_only_after_entangling) {
  const Watch watch =
      watched("-a eqts -p rastrigin -d 5 --set bits=16 --seed 1 --target none --generations 40",
              (Watch){.a = 0, .b = 16});
  ck_assert_uint_eq(links_among(watch.pairs, PAIR_OF_ROWS, PAIR_MEASURED), 0);
  ck_assert_uint_eq(links_among(watch.pairs, PAIR_OF_ROWS, PAIR_REPAIRED), 0);
  ck_assert_uint_gt(links_among(watch.pairs, PAIR_OF_ROWS, PAIR_ENTANGLED), 5);
  free(watch.pairs);
}

START_TEST(variables_go_together_in_a_slanting_valley) {
  const Watch watch = watched("-a de --formula 100*(x-y)^2+(x+y)^2 --bounds -5:5 --seed 1 "
                              "--target none --generations 60",
                              (Watch){.a = 0, .b = 1});
  const PairCounts counts = pairs_counts(watch.pairs, PAIR_OF_PLACES, PAIR_POPULATION, 0, 1);
  ck_assert_double_gt(counts.correlation, 0.3);
  ck_assert_int_eq(counts.verdict, PAIR_UNTESTED);
  free(watch.pairs);
}

SUITE(EACH(counts_agree_with_another_tally, COUNT_OF(counted)), ONCE(qts_measures_independent_bits),
      ONCE(qiga2_measures_linked_neighbours), ONCE(a_planted_link_is_seen),
      ONCE(rows_are_linked_only_after_entangling), ONCE(variables_go_together_in_a_slanting_valley))

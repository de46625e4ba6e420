// The update rules of gqa, qiga2, gnqts, aeqts and pbil, each worked out again from the state.
#include <math.h>

#include "algos/encoding/pair.h"
#include "algos/engine/inspect.h"
#include "algos/engine/method.h"
#include "algos/operators/edit.h"
#include "base/bits.h"
#include "base/portable.h"
#include "tests/support/runs.h"
#include "tests/support/suite.h"

enum { LENGTH = 9 };
#define SMALL "-p knapsack -d 9 --seed 2 --target none"

static double chance_of(const Run *run, uint32_t first, uint32_t outcome) {
  const QbitPair pair =
      pair_read(run->roles[ROLE_QBITS]->wholes, run->roles[ROLE_PAIR_ONES]->wholes, LENGTH, first);
  return qbit_probability(pair.chances[outcome]);
}

static bool bit_of(const Run *run, Role role, uint32_t where) {
  return bits_get(run->roles[role]->words, where);
}

// Returns the outcome that the first pair was shrunk toward, once, by a half.
static uint32_t shrink_once(Run *run) {
  run_step_generation(run);
  const uint32_t kept = 2U * bit_of(run, ROLE_GUIDE_BITS, 0) + bit_of(run, ROLE_GUIDE_BITS, 1);
  run_step_generation(run);
  return kept;
}

START_TEST(three_amplitudes_shrink_and_the_fourth_takes_the_slack) {
  Run *run = run_from("-a qiga2 --set shrink=0.5 " SMALL);
  const uint32_t kept = shrink_once(run);
  for (uint32_t outcome = 0; outcome < PAIR_OUTCOMES; outcome++)
    ck_assert_double_eq(chance_of(run, 0, outcome), outcome == kept ? 13.0 / 16 : 1.0 / 16);
  ck_assert_double_eq(fabs(inspect_probability(run, 0, LENGTH - 1) - 0.5), 0.375);
  run_free(run);
}

START_TEST(a_hand_edits_one_bit_of_a_pair) {
  Run *run = run_from("-a qiga2 --set shrink=0.5 " SMALL);
  const uint32_t kept = shrink_once(run);
  const double partner = inspect_probability(run, 0, 0);
  edit_apply(run, &(Edit){.kind = EDIT_NOT, .where = 1});
  ck_assert_double_eq(chance_of(run, 0, kept ^ 1), 13.0 / 16);
  edit_apply(run, &(Edit){.kind = EDIT_PROBABILITY, .where = 1, .value = 1});
  ck_assert_double_eq(chance_of(run, 0, 3), partner);
  ck_assert_double_eq(chance_of(run, 0, 1), 1 - partner);
  run_free(run);
}

static double gnqts_rule(double p, bool best, bool worst) {
  if (best == worst) return p;
  return best ? fmax(p, 1 - p) + 0.01 : fmin(p, 1 - p) - 0.01;
}

static double pbil_rule(double p, bool best, bool worst) {
  return p + (best == worst ? 0.1 : 0.175) * (best - p);
}

static double aeqts_rule(double p, bool best, bool worst) {
  return pow(sin(asin(sqrt(p)) + 0.01 * PI * (best - worst)), 2);
}

static const struct {
  const char *options;
  double (*rule)(double p, bool best, bool worst);
} rules[] = {{.options = "-a gnqts --set mu=0.01", .rule = gnqts_rule},
             {.options = "-a pbil --set mutation=0", .rule = pbil_rule},
             {.options = "-a aeqts --set pairs=1", .rule = aeqts_rule}};

START_TEST(a_generation_follows_the_rule) {
  Run *run = run_from("%s " SMALL, rules[_i].options);
  for (uint32_t generation = 0; generation < 20; generation++) {
    double before[LENGTH];
    for (uint32_t i = 0; i < LENGTH; i++) before[i] = inspect_probability(run, 0, i);
    run_step_generation(run);
    for (uint32_t i = 0; i < LENGTH; i++) {
      const double expected = rules[_i].rule(before[i], bit_of(run, ROLE_GUIDE_BITS, i),
                                             bit_of(run, ROLE_WORST_BITS, i));
      ck_assert_double_eq_tol(inspect_probability(run, 0, i), expected, 1e-6);
    }
  }
  run_free(run);
}

enum { SAMPLES = 10 };

static double value_of(const Run *run, uint32_t sample) {
  return run->roles[ROLE_VALUES]->reals[sample];
}

static bool sample_bit(const Run *run, uint32_t sample, uint32_t where) {
  return bits_get(field_bits(run->roles[ROLE_SAMPLES], sample), where);
}

// The sample with this many before it, best first; equals keep their order.
static uint32_t ranked(const Run *run, uint32_t place) {
  for (uint32_t i = 0; i < SAMPLES; i++) {
    uint32_t before = 0;
    for (uint32_t j = 0; j < SAMPLES; j++)
      before +=
          value_of(run, j) > value_of(run, i) || (value_of(run, j) == value_of(run, i) && j < i);
    if (before == place) return i;
  }
  return NO_INDEX;
}

static double turned(double p, double radians) { return pow(sin(asin(sqrt(p)) + radians), 2); }

// What a generation starts from.
typedef struct {
  double p[SAMPLES][LENGTH];
  bool best[LENGTH];
  double best_value;
} Start;

// Steps a generation, and returns how things stood before it.
static Start step(Run *run) {
  Start start = {.best_value = run->state->best_value};
  for (uint32_t i = 0; i < LENGTH; i++) {
    start.best[i] = bit_of(run, ROLE_BEST_BITS, i);
    for (uint32_t j = 0; j < run->roles[ROLE_QBITS]->rows; j++)
      start.p[j][i] = inspect_probability(run, j, i);
  }
  run_step_generation(run);
  return start;
}

static void assert_chance(const Run *run, uint32_t who, uint32_t where, double expected) {
  const double p = inspect_probability(run, who, where);
  if (fabs(p - expected) > 1e-6)
    ck_abort_msg("Q-bit %u of %u has %f, not %f", where, who, p, expected);
}

// In these, the best of generation 0 is soon beaten, so that the old best and the new differ.
#define IMPROVING "-p knapsack -d 9 --seed 5 --target none"

START_TEST(gqa_turns_by_its_table_against_the_old_best) {
  // By x, B, and whether x is no worse; in units of π.
  static const double table[2][2][2] = {{{0, 0}, {0, -0.05}}, {{-0.01, 0.025}, {0.005, 0.025}}};
  Run *run = run_from("-a gqa " IMPROVING);
  run_step_generation(run);
  const double first_best = run->state->best_value;
  for (uint32_t generation = 1; generation <= 8; generation++) {
    const Start start = step(run);
    for (uint32_t j = 0; j < SAMPLES; j++) {
      const bool no_worse = value_of(run, j) >= start.best_value;
      for (uint32_t i = 0; i < LENGTH; i++) {
        const double turn = PI * table[sample_bit(run, j, i)][start.best[i]][no_worse];
        assert_chance(run, j, i, turned(start.p[j][i], turn));
      }
    }
  }
  ck_assert_double_gt(run->state->best_value, first_best);
  run_free(run);
}

START_TEST(qiga2_shrinks_toward_the_old_best) {
  Run *run = run_from("-a qiga2 " IMPROVING);
  run_step_generation(run);
  const double first_best = run->state->best_value;
  for (uint32_t generation = 1; generation <= 8; generation++) {
    const Start start = step(run);
    // Both outcomes in which a bit differs from B's shrink, so its own chance of that does too.
    for (uint32_t i = 0; i < LENGTH; i++)
      assert_chance(run, 0, i, start.best[i] + 0.99 * 0.99 * (start.p[0][i] - start.best[i]));
  }
  ck_assert_double_gt(run->state->best_value, first_best);
  run_free(run);
}

START_TEST(aeqts_turns_by_the_angle_over_the_rank) {
  Run *run = run_from("-a aeqts " SMALL);
  run_step_generation(run);
  for (uint32_t generation = 1; generation <= 8; generation++) {
    const Start start = step(run);
    for (uint32_t i = 0; i < LENGTH; i++) {
      double turn = 0;
      for (uint32_t k = 1; k <= SAMPLES / 2; k++) {
        const bool better = sample_bit(run, ranked(run, k - 1), i);
        const bool worse = sample_bit(run, ranked(run, SAMPLES - k), i);
        turn += (better - worse) * 0.01 * PI / k;
      }
      assert_chance(run, 0, i, turned(start.p[0][i], turn));
    }
  }
  run_free(run);
}

static bool is_sample(const Run *run, Role role, double value) {
  for (uint32_t j = 0; j < SAMPLES; j++)
    if (value_of(run, j) == value &&
        *field_bits(run->roles[ROLE_SAMPLES], j) == *run->roles[role]->words)
      return true;
  return false;
}

// The rules above take the guide and the worst on trust.
START_TEST(gnqts_follows_the_best_so_far_and_pbil_the_generations) {
  Run *gnqts = run_from("-a gnqts " SMALL);
  Run *pbil = run_from("-a pbil --set rate=0.01 " SMALL);
  run_step_generation(gnqts);
  run_step_generation(pbil);
  for (uint32_t generation = 1; generation <= 20; generation++) {
    run_step_generation(gnqts);
    ck_assert(*gnqts->roles[ROLE_GUIDE_BITS]->words == *gnqts->roles[ROLE_BEST_BITS]->words);
    ck_assert(is_sample(gnqts, ROLE_WORST_BITS, value_of(gnqts, ranked(gnqts, SAMPLES - 1))));
    run_step_generation(pbil);
    ck_assert(is_sample(pbil, ROLE_GUIDE_BITS, value_of(pbil, ranked(pbil, 0))));
    ck_assert(is_sample(pbil, ROLE_WORST_BITS, value_of(pbil, ranked(pbil, SAMPLES - 1))));
  }
  run_free(gnqts);
  run_free(pbil);
}

START_TEST(pbil_drifts_a_twentieth_of_the_way_to_a_coin) {
  Run *run = run_from("-a pbil --set rate=0 --set extra_rate=0 --set mutation=1 " SMALL);
  run_step_generation(run);
  uint32_t heads = 0;
  for (uint32_t generation = 1; generation <= 10; generation++) {
    const Start start = step(run);
    for (uint32_t i = 0; i < LENGTH; i++) {
      const bool coin = inspect_probability(run, 0, i) > start.p[0][i];
      assert_chance(run, 0, i, 0.95 * start.p[0][i] + 0.05 * coin);
      heads += coin;
    }
  }
  ck_assert(heads > 30 && heads < 60); // of 90
  run_free(run);
}

SUITE(ONCE(gqa_turns_by_its_table_against_the_old_best), ONCE(qiga2_shrinks_toward_the_old_best),
      ONCE(aeqts_turns_by_the_angle_over_the_rank),
      ONCE(gnqts_follows_the_best_so_far_and_pbil_the_generations),
      ONCE(pbil_drifts_a_twentieth_of_the_way_to_a_coin),
      ONCE(three_amplitudes_shrink_and_the_fourth_takes_the_slack),
      ONCE(a_hand_edits_one_bit_of_a_pair), EACH(a_generation_follows_the_rule, COUNT_OF(rules)))

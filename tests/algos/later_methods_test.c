// The update rules of qiga2, gnqts, aeqts and pbil, each worked out again from the state.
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

SUITE(ONCE(three_amplitudes_shrink_and_the_fourth_takes_the_slack),
      ONCE(a_hand_edits_one_bit_of_a_pair), EACH(a_generation_follows_the_rule, COUNT_OF(rules)))

// What every optimal solution has in common, held against trying every string of bits.
#include <math.h>

#include "base/bits.h"
#include "problems/interface/evaluator.h"
#include "problems/interface/right_bits.h"
#include "tests/support/runs.h"
#include "tests/support/suite.h"

enum { BITS = 10, INSTANCES = 60 };

// Adds the kinds of verdict that it met to `met`.
static void compare_with_every_string(const char *options, uint32_t *met) {
  Run *run = run_from("-a qea --set population=1 %s", options);
  const Problem *problem = run->problem;
  Status status;
  Evaluator *evaluator = evaluator_new(problem, &status);
  double best[BITS][2];
  for (uint32_t i = 0; i < BITS; i++) best[i][0] = best[i][1] = NAN;
  for (uint32_t string = 0; string < 1U << BITS; string++) {
    uint64_t bits = 0;
    for (uint32_t i = 0; i < BITS; i++) bits_set(&bits, i, (string >> i & 1) != 0);
    const double value = evaluator_bits(evaluator, &bits);
    for (uint32_t i = 0; i < BITS; i++) {
      double *so_far = &best[i][bits_get(&bits, i)];
      if (problem_better(problem, value, *so_far)) *so_far = value;
    }
  }
  RightBit right[BITS] = {0};
  problem_find_right_bits(problem, right);
  for (uint32_t i = 0; i < BITS; i++) {
    RightBit expected = problem_better(problem, best[i][1], best[i][0]) ? RIGHT_ONE : RIGHT_ZERO;
    if (fabs(best[i][1] - best[i][0]) < 1e-9) expected = RIGHT_EITHER;
    if (right[i] != expected) ck_abort_msg("%s: bit %u is %d", options, i + 1, right[i]);
    *met |= 1U << expected;
  }
  evaluator_free(evaluator);
  run_free(run);
}

static const uint32_t EVERY_VERDICT = 1U << RIGHT_ZERO | 1U << RIGHT_ONE | 1U << RIGHT_EITHER;

// Small tenths make ties, exact fits that rounding could spoil, and items too heavy to take.
START_TEST(a_knapsack_with_ties) {
  uint32_t met = 0;
  for (uint32_t k = 1; k <= INSTANCES; k++) {
    Text options = text_of("--capacity %.1f --items ", 0.1 * (3 + k % 25));
    for (uint32_t i = 0; i < BITS; i++) {
      const uint32_t mixed = (k * 31 + i) * (k + i * 17 + 5) * 2654435761U >> 12;
      text_add(&options, "%s0.%u:0.%u", i > 0 ? "," : "", mixed % 8, mixed / 8 % 5);
    }
    compare_with_every_string(options.text, &met);
  }
  ck_assert_uint_eq(met, EVERY_VERDICT);
}

START_TEST(generated_problems) {
  static const char *const kinds[] = {"knapsack", "knapsack --capacity half,half,half", "qubo",
                                      "qubo --maximize", "maxcut"};
  uint32_t met = 0;
  for (uint32_t k = 1; k <= INSTANCES / 3; k++)
    compare_with_every_string(text_of("-p %s -d %d --instance %u", kinds[_i], BITS, k).text, &met);
}

START_TEST(functions_of_bits) {
  uint32_t met = 0;
  compare_with_every_string("-p onemax -d 10", &met);
  compare_with_every_string("-p trap -d 10", &met);
  ck_assert_uint_eq(met, 1U << RIGHT_ONE);
}

SUITE(ONCE(a_knapsack_with_ties), EACH(generated_problems, 5), ONCE(functions_of_bits))

#include <math.h>

#include "base/bits.h"
#include "base/vector.h"
#include "problems/functions/functions.h"
#include "problems/interface/evaluator.h"
#include "problems/registry.h"
#include "tests/support/runs.h"
#include "tests/support/suite.h"

static double value_at(const Problem *problem, const double *x) {
  Status status;
  Evaluator *evaluator = evaluator_new(problem, &status);
  const double value = evaluator_point(evaluator, x);
  evaluator_free(evaluator);
  return value;
}

// Worked out apart from this code, at (0.3, -1.2, 2.6, 0.45) or as much of it as applies.
static const struct {
  const char *name;
  uint32_t dimensions;
  double value;
} known[] = {
    {"abs", 4, 4.55},
    {"sphere", 4, 8.4925},
    {"jason", 4, 23.4925},
    {"quadric", 4, 8.4125},
    {"ackley", 4, 7.130205691503},
    {"griewank", 4, 0.9592563971696},
    {"rastrigin", 4, 66.0932351067},
    {"rosenbrock", 4, 4290.47},
    {"schwefel", 4, 1673.964806663},
    {"schwefel-2.22", 4, 4.9712},
    {"goldstein-price", 2, 128.16055824},
    {"inverted-rastrigin", 2, -11.53},
    {"trid", 4, 26.5025},
    {"michalewicz", 4, 0.009155089344211},
    {"whitley", 2, 140.6775066372},
    {"powell", 4, 1837.7291625},
    {"step-rastrigin", 4, 60.1432351067},
    {"weierstrass", 4, 9.868633391969},
};

START_TEST(each_function_is_right_away_from_its_optimum) {
  Setup setup = setup_from("-p %s -d %u", known[_i].name, known[_i].dimensions);
  ck_assert_double_eq_tol(value_at(setup.problem, (const double[]){0.3, -1.2, 2.6, 0.45}),
                          known[_i].value, 1e-9 * fabs(known[_i].value));
  setup_release(&setup);
}

// Plain and shifted: the optimum is where it is said to be, and no sample beats it.
START_TEST(every_function_keeps_its_promises) {
  const ProblemInfo *info = problem_at((size_t)_i / 2);
  ck_assert_str_ne(info->summary, "");
  if (!problem_takes(info, "shift") || strcmp(info->name, "formula") == 0) return;
  Setup setup = setup_from("-p %s -d %u %s", info->name, min_u32(info->default_dimensions, 4),
                           _i % 2 == 1 ? "--shift 7" : "");
  const Problem *problem = setup.problem;
  const Optimum *optimum = &problem->optimum;
  ck_assert_int_eq(optimum->kind, OPTIMUM_EXACT);
  ck_assert_double_le(fabs(value_at(problem, optimum->point) - optimum->value), optimum->tolerance);
  if (_i % 2 == 1) ck_assert(optimum->point[0] != optimum->point[1] && !optimum->uniform);
  Status status;
  Evaluator *evaluator = evaluator_new(problem, &status);
  Random random;
  random_seed(&random, 1);
  double x[4] = {0};
  for (uint32_t i = 0; i < 3000; i++) {
    const uint32_t d = random_below(&random, problem->dimensions);
    x[d] = problem->lower[d] + random_uniform(&random) * (problem->upper[d] - problem->lower[d]);
    const double value = evaluator_nearby(evaluator, x);
    ck_assert(value == evaluator_point(evaluator, x) &&
              !problem_better(problem, value, optimum->value));
  }
  evaluator_free(evaluator);
  setup_release(&setup);
}

static double plain_whitley(const double *x, uint32_t n) {
  double sum = 0;
  for (uint32_t j = 0; j < n; j++) {
    for (uint32_t k = 0; k < n; k++) {
      const double gap = x[k] - x[j] * x[j];
      const double y = 100 * (gap * gap) + (1 - x[j]) * (1 - x[j]);
      double cosine;
      vector_math_portable.cos(&y, &cosine, 1);
      sum += y * y / 4000 - cosine + 1;
    }
  }
  return sum;
}

static double plain_weierstrass_term(double x) {
  double term = 0;
  double frequency = 1;
  for (int32_t k = 0; k <= 20; k++) {
    double wave = frequency * (x + 0.5);
    vector_math_portable.cos_turns(&wave, &wave, 1);
    term += ldexp(wave + 1, -k);
    frequency *= 3;
  }
  return term;
}

// 45 variables take several batches. Half of the coordinates stay from one point to the next, and
// the rest are enough to collide in the memo.
START_TEST(batches_and_the_memo_change_no_bit) {
  enum { N = 45 };
  const bool whitley = _i == 0;
  Setup setup = setup_from("-p %s -d %d", whitley ? "whitley" : "weierstrass", N);
  Status status;
  Evaluator *evaluator = evaluator_new(setup.problem, &status);
  Random random;
  random_seed(&random, 1);
  double x[N] = {0};
  for (uint32_t point = 0; point < 100; point++) {
    double terms[N];
    for (uint32_t i = 0; i < N; i++) {
      if (random_below(&random, 2) == 0) x[i] = random_uniform(&random) - 0.5;
      terms[i] = plain_weierstrass_term(x[i]);
    }
    const double plain = whitley ? plain_whitley(x, N) : sum_total(x, terms, N);
    if (evaluator_point(evaluator, x) != plain) ck_abort_msg("point %u differs", point);
  }
  evaluator_free(evaluator);
  setup_release(&setup);
}

START_TEST(michalewicz_has_its_published_optima) {
  static const double optima[][2] = {
      {2, -1.801303}, {5, -4.687658}, {10, -9.660152}, {20, -19.637014}, {30, -29.630884}};
  Setup setup = setup_from("-p michalewicz -d %.0f", optima[_i][0]);
  ck_assert_double_eq_tol(setup.problem->optimum.value, optima[_i][1], 1e-6);
  setup_release(&setup);
}

START_TEST(a_box_decides_what_is_known_of_the_optimum) {
  static const struct {
    const char *options;
    OptimumKind kind;
  } cases[] = {{"sphere --bounds 1:2", OPTIMUM_BOUND},
               {"jason -d 101", OPTIMUM_BOUND},
               {"schwefel --bounds -900:900", OPTIMUM_UNKNOWN},
               {"sphere --bounds 1:2 --shift 1", OPTIMUM_EXACT}};
  Setup setup = setup_from("-p %s", cases[_i].options);
  ck_assert_int_eq(setup.problem->optimum.kind, cases[_i].kind);
  setup_release(&setup);
}

START_TEST(the_problems_over_bits_count_rightly) {
  Setup setup = setup_from("-p %s -d 15", _i == 0 ? "onemax" : "trap");
  uint64_t bits = 0;
  bits_write(&bits, 0, 15, 0x7C0E); // 11111 00000 01110
  Status status;
  Evaluator *evaluator = evaluator_new(setup.problem, &status);
  ck_assert_double_eq(evaluator_bits(evaluator, &bits), _i == 0 ? 8 : 5 + 4 + 1);
  evaluator_free(evaluator);
  setup_release(&setup);
}

SUITE(EACH(each_function_is_right_away_from_its_optimum, COUNT_OF(known)),
      EACH(every_function_keeps_its_promises, 2 * problem_count()),
      EACH(batches_and_the_memo_change_no_bit, 2), EACH(michalewicz_has_its_published_optima, 5),
      EACH(a_box_decides_what_is_known_of_the_optimum, 4),
      EACH(the_problems_over_bits_count_rightly, 2))

// Constraints, and integer, 0/1 and fixed variables.
#include "algos/engine/inspect.h"
#include "algos/engine/state.h"
#include "algos/registry.h"
#include "algos/setup_options.h"
#include "base/infeasible.h"
#include "base/number.h"
#include "problems/interface/evaluator.h"
#include "tests/support/runs.h"
#include "tests/support/suite.h"

// G06 and G11 are from the CEC 2006 benchmark, whose equalities hold within 1e-4. The gear train is
// Sandgren's (1990).
static const struct {
  const char *options;
  double optimum;
  double within;
} published[] = {
    {"--formula (x-10)^3+(y-20)^3 --bounds 13:100,0:100 --constraint (x-5)^2+(y-5)^2>=100 "
     "--constraint (x-6)^2+(y-5)^2<=82.81",
     -6961.81388, 1e-5},
    {"--formula x^2+(y-1)^2 --bounds -1:1 --constraint y=x^2", 0.7499, 1e-6},
    {"--formula (1/6.931-x1*x2/(x3*x4))^2 --bounds 12:60 --integer all", 2.700857e-12, 1e-17},
};

// The best of a few seeds: no method is sure to find these.
START_TEST(published_optima_are_reached) {
  double best = INFINITY;
  for (uint32_t seed = 1; seed <= 5; seed++) {
    Run *run = run_from("-a de %s --seed %u --generations 1000", published[_i].options, seed);
    run_to_end(run);
    best = fmin(best, run->state->best_value);
    run_free(run);
  }
  ck_assert_double_eq_tol(best, published[_i].optimum, published[_i].within);
}

START_TEST(violations_keep_their_order_and_size) {
  const Problem problem = {.maximize = _i == 1};
  static const double violations[] = {1e-300, 1e-9, 0.3, 0.3000001, 7, 1e308};
  double before = problem.maximize ? -1e300 : 1e300;
  for (size_t i = 0; i < COUNT_OF(violations); i++) {
    const double value = infeasible_value(violations[i], problem.maximize);
    ck_assert(is_infeasible(value) && problem_better(&problem, before, value));
    ck_assert_double_eq_tol(infeasible_by(value) / violations[i], 1, 1e-8);
    before = value;
  }
  ck_assert_str_eq(number_short(infeasible_value(0.3, problem.maximize), 12).text,
                   "infeasible by 0.3");
}

START_TEST(every_method_keeps_to_the_kinds_and_the_constraints) {
  const Algorithm *algorithm = algorithm_at((size_t)_i);
  if (!algorithm_fits(algorithm, DOMAIN_REAL)) return;
  Run *run = run_from("-a %s --formula x+y+z --maximize --bounds 0.5:9.5,0:9,0.1:0.1 --integer x1 "
                      "--constraint x+y<=6 --seed 1 --generations 30",
                      algorithm->name);
  run_to_end(run);
  const double *x = inspect_best_solution(run).x;
  ck_assert(x[0] == round(x[0]) && x[0] >= 1 && x[0] + x[1] <= 6 + 1e-11 && x[2] == 0.1);
  ck_assert_double_eq(run->state->best_value, x[0] + x[1] + x[2]);
  ck_assert_double_gt(run->state->best_value, 5);
  ck_assert(isfinite(inspect_convergence(run)) && !(fabs(inspect_mean(run)) > 100));
  run_free(run);
}

START_TEST(a_cut_of_five_nodes_has_five_qbits) {
  Run *run = run_from("-a qea --formula abs(x1-x2)+abs(x2-x3)+abs(x3-x4)+abs(x4-x5)+abs(x5-x1) "
                      "--binary --maximize --seed 1 --generations 20");
  run_to_end(run);
  ck_assert_uint_eq(run->encoding.length, 5);
  ck_assert_double_eq(run->state->best_value, 4);
  run_free(run);
}

START_TEST(violations_add_up_and_survive_a_copy) {
  Setup first = setup_from("-a de --formula x --bounds 0:1 --constraint x>=2 --constraint y=3");
  char copied[512];
  setup_format(&first, copied, sizeof copied);
  Run *run = run_from("%s", copied);
  const double value = evaluator_point(run->evaluator, (const double[]){0.5, 1});
  ck_assert(is_infeasible(value));
  ck_assert_double_eq(infeasible_by(value), 3.5);
  run_free(run);
  setup_release(&first);
}

static const struct {
  const char *options;
  const char *message;
} refusals[] = {
    {"--bounds 0:1 --constraint x+1", "exactly one of <=, >= and ="},
    {"--bounds 0:1 --constraint x<1", "exactly one of <=, >= and ="},
    {"--bounds 0:1 --constraint ;", "is empty"},
    {"--bounds 0:1 -d 2 --constraint x3<=1", "a constraint uses x3"},
    {"--bounds 0:1 --integer w", "not 'w'"},
    {"--bounds 0.2:0.8 --integer all", "no whole number"},
    {"--bounds 0:1 --binary", "takes no --bounds"},
    {"--bounds 0:1 --integer all --shift 1", "--shift cannot go with"},
    {"--bounds 0:1 --constraint x=1 --equal-within -1", "from 0 up"},
};

START_TEST(slips_are_named) {
  Setup setup;
  Status status;
  ck_assert(!setup_parse(text_of("-a qea --formula x %s", refusals[_i].options).text, false, &setup,
                         &status));
  ASSERT_CONTAINS(status.message, refusals[_i].message);
}

SUITE(EACH(published_optima_are_reached, COUNT_OF(published)),
      EACH(violations_keep_their_order_and_size, 2),
      EACH(every_method_keeps_to_the_kinds_and_the_constraints, algorithm_count()),
      ONCE(a_cut_of_five_nodes_has_five_qbits), ONCE(violations_add_up_and_survive_a_copy),
      EACH(slips_are_named, COUNT_OF(refusals)))

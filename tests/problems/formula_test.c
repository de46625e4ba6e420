#include "problems/formula/formula.h"

#include <math.h>

#include "tests/support/runs.h"
#include "tests/support/suite.h"

static const struct {
  const char *text;
  double value; // at (3, 4, 5)
} sums[] = {{"x + 2*y - z", 6},
            {"x1*x_2/X3", 2.4},
            {"-x^2", -9},
            {"2**3**2 + 0*x", 512},
            {"2^-1*x", 1.5},
            {"x² + y²", 25},
            {"cos(pi) + log(e)", 0},
            {"max(x, y, 1) + min(z, 2)", 6},
            {"x < y ? 1 : 2", 1},
            {"sum(xi^2)", 50},
            {"sum(i*x)/n", 26.0 / 3},
            {"sum(x[i+1] - x[i]) + prod(x[i-1])", 14},
            {"x[2] + 1.5e1", 19},
            {"atan2(0, x) + mod(z, x) + sign(-y)", 1}};

START_TEST(a_formula_computes_what_it_says) {
  Status status;
  Formula *formula = formula_parse(sums[_i].text, &status);
  ASSERT_OK(formula != NULL, status);
  FormulaMachine *machine = formula_machine_new(formula, &status);
  ck_assert_double_eq_tol(formula_machine_run(machine, (const double[]){3, 4, 5}, 3),
                          sums[_i].value, 1e-12);
  formula_machine_free(machine);
  formula_free(formula);
}

static const struct {
  const char *text, *says;
  size_t column;
} slips[] = {{"x + sinn(y)", "did you mean 'sin'", 4},
             {"x + w", "unknown name", 4},
             {"sin(x", "never closed", 3},
             {"x)", "closes nothing", 1},
             {"2x", "* is missing", 1},
             {"x = 3", "'='", 2},
             {"1,5*x", "comma", 1},
             {"x + * y", "missing", 4},
             {"x +", "too soon", 3},
             {"xi^2", "inside sum", 0},
             {"sum(sum(xi))", "cannot hold", 4},
             {"x0", "x1 to x1000", 0},
             {"π·x $", "no meaning", 4},
             {"sum(xi +)", "missing", 8}};

START_TEST(a_slip_gets_a_caret_under_its_place) {
  Status status;
  ck_assert_ptr_null(formula_parse(slips[_i].text, &status));
  ck_assert_int_eq(status.code, STATUS_USAGE);
  ASSERT_CONTAINS(status.message, slips[_i].says);
  ck_assert_uint_eq(strlen(strrchr(status.message, '\n')), strlen("\n  ^") + slips[_i].column);
}

START_TEST(what_is_not_finite_is_never_the_best) {
  static const char *const texts[] = {"sqrt(x)", "'x < 0 ? -1/0 : x'", "log(-1-x^2)"};
  Run *run = run_from("-a de --formula %s --bounds -1:1 --seed 1 --generations 20", texts[_i]);
  run_to_end(run);
  ck_assert(_i == 2 ? isnan(run->state->best_value)
                    : run->state->best_value >= 0 && run->state->best_value < 0.1);
  run_free(run);
}

SUITE(EACH(a_formula_computes_what_it_says, COUNT_OF(sums)),
      EACH(a_slip_gets_a_caret_under_its_place, COUNT_OF(slips)),
      EACH(what_is_not_finite_is_never_the_best, 3))

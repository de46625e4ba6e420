#include "base/expression/expression.h"

#include <math.h>

#include "base/portable.h"
#include "tests/support/runs.h"
#include "tests/support/suite.h"

static const struct {
  const char *text;
  double value; // at (3, 4, 5)
} sums[] = {
    {"x + 2*y - z", 6},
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
    {"atan2(0, x) + mod(z, x) + sign(-y)", 1},
    {"1<x<2", 0},
    {"max(abs(x-10))", 7},
    {"sqrt((3-x)/10)", 0},
    {"0.5&&1", 1},
    {"mod(-x,7)", 4},
    {"rem(-x,7)", -3},
    {"sum(x^2+y^2)", 98},
    {"100*(x(1)^2-x(2))^2+(1-x(1))^2", 2504},
    {"@(x) sum(x.^2);", 50},
    {"f = @(v) v(end) - sum(v(2:end) - v(1:end-1))", 3},
    {"lambda x: x[0]**2 + x[1]**2", 25},
    {"lambda x: x[1]", 4},
    {"x0 + x2", 8},
    {"x[-1]", 5},
    {"np.sum(x**2) + math.cos(math.pi)*len(x)", 47},
    {"def f(x): return np.sum(x[1:] * x[:-1])", 32},
    {"sum(i*x[i] for i in range(len(x)))", 14},
    {"sum([v**2 for v in x])", 50},
    {"np.round(2.5) + 7//2 + -7%3", 7},
    {"y if x > 3 or not z else z", 5},
    {"np.where(x[0] > 1, 2, 3)", 2},
    {"norm(x)^2 + mean(x) + dot(x, x)", 104},
    {"sum((x - mean(x))^2)", 2},
    {"||x||² + ‖x‖_1", 62},
    {"||x - 5| - 7| + 2|x||y|", 29},
    {"f(b,a) = 2a + (b+1)(b-1) + ab", 28},
    {"z = 2xy + x(y+1)", 39},
    {"x₁² + √(x₂) + |x₁−x₂| × 2", 13},
    {"sin²(x) + cos^2 x", 1},
    {"max([x, y, 1])", 4},
    {"Σ xᵢ² + 1", 51},
    {"\\frac{x_{1}}{2} + e^{0} \\cdot \\cos(\\pi x_2)", 2.5},
    {"$f(\\mathbf{x}) = \\sum_{i=1}^{n-1} \\left[ x_{i+1} - x_i \\right]^2 + \\left| -x_1 "
     "\\right|$",
     5},
    {"\\sum_{i=0}^{n-1} x_i", 12},
    {"\\sum_{i=1}^{n} \\left(\\sum_{j=1}^{i} x_j\\right)^2", 202},
    {"\\log_{10} 100 + \\lfloor x_3/2 \\rfloor", 4},
    {"sum(i for i = 1:100)", 5050},
    {"@(x) n*x'*x/2 - x*x' % a comment", 25},
    {"(x-1)'*(x-1) + (1:n)*x'", 55},
    {"lambda x: x.T @ x + x.dot(x)**2", 2550},
    {"\\frac12 x^T x + \\frac zy", 26.25},
    {"sum(x(1:2:end)) + mean(x(1:2:length(x)))", 12},
    {"np.sum(x[::2]**2) + sum(x[i] for i in range(1, n, 2))", 38},
    {"np.sum(np.arange(x.size)*x, axis=0)", 14},
    {"sum(i*v for i, v in enumerate(x, 1))", 26},
    {"np.max([x1, x2])", 4},
    {"@(x) x(numel(x)) + x(:,1) + sum(x, 2) + size(x, 2)", 23},
    {"sum(x[2:end])", 9},
    {"function(x) {\n  s <- x[1]\n  s <- s + 1\n  -s\n}", -4},
    {"def f(x):  # a function of x\n  return x[2] % 3", 2},
    {"i = 2:n; sum(x(i) - x(i-1))", 2},
    {"import numpy as np\ndef f(x: list[float], A=10) -> float:\n  \"\"\"It's one.\"\"\"\n  x = "
     "np.array(x)\n  a = 2  # small\n  z = x - a\n  return A*np.sum(z**2) + a",
     142},
    {"def f(X):\n  x, y, z = X\n  x, y = y, x\n  return float(x - y)", 1},
    {"function y = f(x)\n% weighted\nii = 1:length(x);\ny = sum(ii.*x);\nunused = 1;\nend", 26},
    {"f <- function(x) {\n  a <- x[1]\n  (a - 1)^2 + sum(x[2:3])\n}", 13},
    {"a = 2; f = @(x) a*x(2);", 8},
    {"=IF(x > 0, POWER(x, 2), 0) + COS(PI())", 8},
    {"f[x_, y_] := Sqrt[y] + Max[x, y]", 6},
    {"{\\displaystyle f({\\boldsymbol {x}})=\\cos 2\\pi x_{1}+\\|x\\|_\\infty .}", 6},
    {"\\begin{align} f(x_1,\\dots,x_n) &= \\sum_{i=1}^n ix^2_i \\\\ &+ 1 \\end{align}", 117},
    {"min z = xcos(0) + ye^0", 7}};

static const ExpressionNames variables = {.what = "formula", .most_variables = 1000};

static double value_at_345(const char *text, Text *echo) {
  Status status;
  Expression *formula = expression_parse(text, &variables, &status);
  ASSERT_OK(formula != NULL, status);
  const ExpressionInput input = {.x = (const double[]){3, 4, 5}, .n = 3};
  const double value = expression_value(formula, &input);
  expression_print(echo, formula);
  expression_free(formula);
  return value;
}

START_TEST(a_formula_and_its_echo_compute_what_it_says) {
  Text echo = {0};
  Text second_echo = {0};
  const double value = value_at_345(sums[_i].text, &echo);
  ck_assert_double_eq_tol(value, sums[_i].value, 1e-12);
  ck_assert_double_eq(value_at_345(echo.text, &second_echo), value);
}

START_TEST(a_caller_names_scalars_and_gets_both_sides) {
  Status status;
  const ExpressionNames names = {.what = "schedule",
                                 .scalars = (const char *const[]){"t", "T", NULL}};
  Expression *rule = expression_parse("0.05pi*(1-t/T) >= 2t", &names, &status);
  ASSERT_OK(rule != NULL, status);
  ck_assert_int_eq(expression_relation(rule), RELATION_AT_LEAST);
  const ExpressionSides sides =
      expression_sides(rule, &(ExpressionInput){.scalars = (const double[]){1, 4}});
  ck_assert_double_eq(sides.left, 0.05 * PI * 0.75);
  ck_assert_double_eq(sides.right, 2);
  expression_free(rule);
  ck_assert_ptr_null(expression_parse("x + t", &names, &status));
  ASSERT_CONTAINS(status.message, "there are t, T");
}

static const struct {
  const char *text, *says;
  size_t column;
} slips[] = {{"x + sinn(y)", "did you mean 'sin'", 4},
             {"x + w", "unknown name", 4},
             {"sin(x", "never closed", 3},
             {"x)", "closes nothing", 1},
             {"1/2x", "ambiguous: write (1/2)*x or 1/(2*x)", 3},
             {"e^2x", "write (e^2)*x or e^(2*x)", 3},
             {"sin 2x", "write (sin 2)*x or sin (2*x)", 5},
             {"sin^-1(x)", "ambiguous", 3},
             {"x.^2.^3", "ambiguous", 3},
             {"foo(x)", "unknown function 'foo'\n", 0},
             {"sum(x[1:] * x)", "differs in length", 12},
             {"\\sum_{i=1}^n x_{i+1}", "past the last", 13},
             {"f(a,b) = a + y", "not among the arguments", 13},
             {"np.max(x, 0)", "for an axis", 0},
             {"x = 3", "'='", 2},
             {"1,5*x", "comma", 1},
             {"x + * y", "missing", 4},
             {"x +", "too soon", 3},
             {"xi^2", "inside sum", 0},
             {"sum(sum(xi))", "cannot hold", 4},
             {"x1001", "x1 to x1000", 0},
             {"π·x $", "no meaning", 4},
             {"sum(xi +)", "missing", 8},
             {"y(1)^2", "takes no index", 0},
             {"max([x(1) x(2)])", "list with commas", 4},
             {"(x>0) | (y>0) | (z>0)", "write ||", 6},
             {"cos 2*pi*x", "cos(a)*b or cos(a*b)", 5},
             {"\\sin{x}^2", "sin(a)^b or sin(a^b)", 7},
             {"\\min_x x^2", "objective alone", 0},
             {"\\prod_i x_i \\sum_j x_j", "ambiguous", 0},
             {"sum(x[2:n])", "ambiguous", 4},
             {"function(x) sum(x[-1])", "R leaves", 16},
             {"def f(x): x = x[1:]; return len(x)", "whole vector", 28},
             {"np.sum(x[np.arange(2)])", "array of indices", 9},
             {"=-x^2", "Excel", 2},
             {"=LOG(x)", "Excel", 1},
             {"x.*x*x'", "left outside", 0},
             {"sum(x(1:2:end) + x)", "differs in length or step", 17},
             {"w = x - 1; w(1)", "takes no index", 11},
             {"def f(x): s = 0; for v in x: s += v", "a loop", 17}};

START_TEST(a_slip_gets_a_caret_under_its_place) {
  Status status;
  ck_assert_ptr_null(expression_parse(slips[_i].text, &variables, &status));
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

static void assert_is_refused(const Text *text, const char *cause) {
  static const ExpressionNames any = {.what = "formula", .most_variables = 10};
  Status status;
  ck_assert_ptr_null(expression_parse(text->text, &any, &status));
  ASSERT_CONTAINS(status.message, cause);
}

START_TEST(deep_nesting_is_refused_within_the_stack) {
  static const char *const openings[] = {"1/2(", "e^2(", "x^2_"};
  Text text = {0};
  for (uint32_t i = 0; i < 900; i++) text_add(&text, "%s", openings[_i]);
  assert_is_refused(&text, "nested too deeply");
}

START_TEST(names_that_double_the_text_are_refused) {
  Text text = text_of("a0 = %500s; ", "x1"); // few terms, but much to read
  for (uint32_t i = 0; i < 8; i++) text_add(&text, "a%u = a%u + a%u; ", i + 1, i, i);
  text_add(&text, "a8");
  assert_is_refused(&text, "assigned names written out");
}

SUITE(EACH(a_formula_and_its_echo_compute_what_it_says, COUNT_OF(sums)),
      ONCE(a_caller_names_scalars_and_gets_both_sides),
      EACH(a_slip_gets_a_caret_under_its_place, COUNT_OF(slips)),
      EACH(deep_nesting_is_refused_within_the_stack, 3),
      ONCE(names_that_double_the_text_are_refused), EACH(what_is_not_finite_is_never_the_best, 3))

#include "problems/variables/variables.h"

#include <stdlib.h>

#include "base/bits.h"
#include "base/infeasible.h"
#include "base/number.h"
#include "problems/interface/box.h"
#include "problems/variables/constraints.h"

#define OWN_OBJECTIVE "a formula or a command"

const ProblemOption constraint_option = {
    .flag = {.name = "constraint",
             .value = "TEXT",
             .help = "Such as 'x+y>=2', with <=, >= or =; may be repeated"},
    .repeats = true,
    .needs = OWN_OBJECTIVE,
};
const ProblemOption equality_option = {
    .flag = {.name = "equal-within",
             .value = "GAP",
             .help = "How near the sides of an = constraint must be; 1e-4 if not given"},
    .needs = OWN_OBJECTIVE,
};
const ProblemOption integer_option = {
    .flag = {.name = "integer", .value = "LIST", .help = "Whole-numbered variables: x1,x3 or all"},
    .repeats = true,
    .needs = OWN_OBJECTIVE,
};
const ProblemOption binary_option = {
    .flag = {.name = "binary", .help = "Every variable is 0 or 1, one Q-bit each, with no bounds"},
    .needs = OWN_OBJECTIVE,
};

static const double usual_tolerance = 1e-4; // that of the CEC 2006 benchmark

struct Variables {
  Constraints constraints;
  bool all_whole;
  bool whole[PROBLEM_MOST_VARIABLES];
  uint32_t least_whole; // the number of the last variable that --integer names
  uint32_t pairs;       // of bounds
};

static bool is_given(const Problem *problem, const char *flag) {
  return problem_setting(&problem->options, flag) != NULL;
}

// The number from 1 of x, y, z, or x1, x2, …; 0 for any other word.
static uint32_t number_of(const char *name) {
  if (name[0] >= 'x' && name[0] <= 'z' && name[1] == '\0') return (uint32_t)(name[0] - 'x') + 1;
  uint64_t number = 0;
  if (name[0] != 'x' || !number_parse_u64(name + 1, &number)) return 0;
  return number <= PROBLEM_MOST_VARIABLES ? (uint32_t)number : 0;
}

static bool read_integers(Variables *variables, const char *list, Status *status) {
  for (;;) {
    const size_t length = strcspn(list, ",;");
    char part[32];
    const bool fits = text_copy_part(part, sizeof part, list, length);
    const char *name = text_trim(part);
    const uint32_t number = fits ? number_of(name) : 0;
    if (fits && strcmp(name, "all") == 0)
      variables->all_whole = true;
    else if (number > 0)
      variables->whole[number - 1] = true;
    else
      return STATUS_MISUSE(status, "--integer takes variables such as x1,x3, or all, not '%s'",
                           name);
    variables->least_whole = max_u32(variables->least_whole, number);
    if (list[length] == '\0') return true;
    list += length + 1;
  }
}

static bool read_options(Variables *variables, const Problem *problem, Status *status) {
  Constraints *constraints = &variables->constraints;
  const char *text = problem_setting_text(&problem->options, "constraint");
  const char *within = problem_setting_text(&problem->options, "equal-within");
  const char *integers = problem_setting_text(&problem->options, "integer");
  variables->pairs = box_count_pairs(problem);
  constraints->tolerance = usual_tolerance;
  if (within != NULL && text == NULL)
    return STATUS_MISUSE(status, "--equal-within needs a --constraint");
  if (within != NULL &&
      (!number_parse(within, &constraints->tolerance) || constraints->tolerance < 0))
    return STATUS_MISUSE(status, "--equal-within takes a number from 0 up, not '%.40s'", within);
  if (integers != NULL && !read_integers(variables, integers, status)) return false;
  return text == NULL || constraints_read(constraints, text, PROBLEM_MOST_VARIABLES, status);
}

Variables *variables_read(const Problem *problem, Status *status) {
  Variables *variables = calloc(1, sizeof *variables);
  if (variables == NULL) {
    (void)STATUS_NO_MEMORY(status);
    return NULL;
  }
  if (read_options(variables, problem, status)) return variables;
  variables_free(variables);
  return NULL;
}

void variables_free(Variables *variables) {
  if (variables == NULL) return;
  constraints_release(&variables->constraints);
  free(variables);
}

static uint32_t last_named(const Variables *variables) {
  return max_u32(variables->constraints.least_variables, variables->least_whole);
}

uint32_t variables_least(const Variables *variables) {
  return max_u32(last_named(variables), variables->pairs);
}

static bool build_bits(Problem *problem, Status *status) {
  if (is_given(problem, "bounds") || is_given(problem, "integer"))
    return STATUS_MISUSE(status, "--binary makes every variable 0 or 1, so it takes no --bounds or "
                                 "--integer; to mix kinds, give an integer the bounds 0:1");
  problem->domain = DOMAIN_BITS;
  text_append(problem->title, sizeof problem->title, "%s, %u bit%s", problem->info->title,
              problem->dimensions, problem->dimensions == 1 ? "" : "s");
  return true;
}

// An integer's bounds are drawn in to whole numbers, so that rounding never leaves the box.
static bool build_integers(const Variables *variables, Problem *problem, Status *status) {
  problem->whole = calloc(problem->dimensions, sizeof *problem->whole);
  if (problem->whole == NULL) return STATUS_NO_MEMORY(status);
  for (uint32_t i = 0; i < problem->dimensions; i++) {
    problem->whole[i] = variables->all_whole || variables->whole[i];
    if (!problem->whole[i]) continue;
    problem->lower[i] = ceil(problem->lower[i]) + 0.0;
    problem->upper[i] = floor(problem->upper[i]);
    if (problem->lower[i] > problem->upper[i])
      return STATUS_MISUSE(status, "x%u is an integer, but its bounds hold no whole number", i + 1);
  }
  return true;
}

bool variables_build(const Variables *variables, Problem *problem, Status *status) {
  if (last_named(variables) > problem->dimensions)
    return STATUS_MISUSE(status, "%s x%u, but there are only %u dimensions",
                         variables->least_whole > problem->dimensions ? "--integer names"
                                                                      : "a constraint uses",
                         last_named(variables), problem->dimensions);
  problem->constraints = variables->constraints.count;
  if (is_given(problem, "binary")) {
    if (!build_bits(problem, status)) return false;
  } else if (variables->pairs == 0) {
    return STATUS_MISUSE(status, "a %s needs --bounds LO:HI, such as --bounds -5:5",
                         problem->info->name);
  } else if (!box_build(problem, 0, 0, status)) {
    return false;
  }
  if (is_given(problem, "integer") && !build_integers(variables, problem, status)) return false;
  if (problem->shifted && !problem_can_shift(problem))
    return STATUS_MISUSE(status, "--shift cannot go with constraints, or with integer, 0/1 or "
                                 "fixed variables");
  return true;
}

// A shift is drawn from the box, so then the box matters.
void variables_relax(ProblemOptions *wanted) {
  if (problem_setting(wanted, "bounds") == NULL && problem_setting(wanted, "shift") == NULL &&
      problem_setting(wanted, "binary") == NULL)
    problem_set(wanted, (ProblemSetting){.flag = "bounds", .text = "-1:1"});
}

static double judge(const Variables *variables, Objective objective, Evaluator *evaluator,
                    const double *x) {
  const Problem *problem = evaluator->problem;
  if (problem->constraints == 0) return objective(evaluator, x);
  const ExpressionInput input = {.x = x, .n = problem->dimensions};
  const double violation = constraints_violation(&variables->constraints, &input);
  if (!isfinite(violation)) return NAN;
  if (violation > 0) return infeasible_value(violation, problem->maximize);
  const double value = objective(evaluator, x);
  return fabs(value) < INFEASIBLE_FROM ? value : NAN; // or it would rank among the infeasible
}

// The numbers that the objective and the constraints see.
static void spell_out(const Problem *problem, Solution solution, double *x) {
  for (uint32_t i = 0; i < problem->dimensions; i++)
    x[i] = problem->domain == DOMAIN_BITS ? (double)bits_get(solution.bits, i) : solution.x[i];
  problem_round(problem, x);
}

double variables_at_point(const Variables *variables, Objective objective, Evaluator *evaluator,
                          const double *x) {
  if (evaluator->problem->whole == NULL) return judge(variables, objective, evaluator, x);
  double rounded[PROBLEM_MOST_VARIABLES];
  spell_out(evaluator->problem, (Solution){.x = x}, rounded);
  return judge(variables, objective, evaluator, rounded);
}

double variables_at_bits(const Variables *variables, Objective objective, Evaluator *evaluator,
                         const uint64_t *bits) {
  double x[PROBLEM_MOST_VARIABLES];
  spell_out(evaluator->problem, (Solution){.bits = bits}, x);
  const double value = judge(variables, objective, evaluator, x);
  return isfinite(value) ? value + 0.0 : NAN; // adding zero turns -0 into 0
}

Text variables_name_of(const Problem *problem, uint32_t index) {
  (void)problem;
  return text_of("x%u", index + 1);
}

static Text text_of_constraint(const Variables *variables, uint32_t index) {
  Text text = {0};
  expression_print(&text, variables->constraints.each[index]);
  return text;
}

bool variables_check_solution(const Variables *variables, const Problem *problem, Solution solution,
                              Status *status) {
  for (uint32_t i = 0; problem->whole != NULL && i < problem->dimensions; i++)
    if (problem->whole[i] && solution.x[i] != round(solution.x[i]))
      return STATUS_FAIL(status, "x%u is an integer, and %s is not", i + 1,
                         number_exact(solution.x[i]).text);
  double x[PROBLEM_MOST_VARIABLES];
  spell_out(problem, solution, x);
  const ExpressionInput input = {.x = x, .n = problem->dimensions};
  const double total = constraints_violation(&variables->constraints, &input);
  for (uint32_t i = 0; i < problem->constraints; i++) {
    const double violation = constraints_violation_of(&variables->constraints, i, &input);
    if (isnan(violation))
      return STATUS_FAIL(status, "the constraint %s has no value at this point",
                         text_of_constraint(variables, i).text);
    if (violation > 0 && !isnan(total))
      return STATUS_FAIL(status, "the point is infeasible by %s: it breaks %s%s",
                         number_short(total, 6).text, text_of_constraint(variables, i).text,
                         violation < total ? ", and more" : "");
  }
  return true;
}

void variables_print_instance(const Variables *variables, const Problem *problem, FILE *out) {
  const Constraints *constraints = &variables->constraints;
  for (uint32_t i = 0; i < constraints->count; i++) {
    fprintf(out, "%-13s %s", i == 0 ? "subject to" : "", text_of_constraint(variables, i).text);
    if (expression_relation(constraints->each[i]) == RELATION_EQUAL)
      fprintf(out, ", within %s", number_short(constraints->tolerance, 6).text);
    fputc('\n', out);
  }
  if (problem->whole == NULL) return;
  fprintf(out, "%-13s", "integers");
  for (uint32_t i = 0; i < problem->dimensions; i++)
    if (problem->whole[i]) fprintf(out, " x%u", i + 1);
  fputc('\n', out);
}

void variables_write_instance(const Problem *problem, Json *json) {
  if (problem->constraints > 0) json_whole(json, "constraints", problem->constraints);
  if (problem->whole == NULL) return;
  json_open_flat(json, "integers", '[');
  for (uint32_t i = 0; i < problem->dimensions; i++)
    if (problem->whole[i]) json_whole(json, NULL, i + 1);
  json_close(json, ']');
}

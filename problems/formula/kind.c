#include "problems/formula/kind.h"

#include <stdlib.h>

#include "base/expression/expression.h"
#include "problems/interface/box.h"
#include "problems/interface/shared_options.h"
#include "problems/variables/variables.h"

static const ProblemInfo info = {
    .kind = &formula_kind,
    .name = "formula",
    .title = "Formula",
    .family = "Your own",
    .formula = "any formula of x1, x2, …, within bounds that you give",
    .summary = "Your own objective",
    .domain = DOMAIN_REAL,
    .default_dimensions = 2,
};

static const ProblemInfo *only_problem(size_t index) { return index == 0 ? &info : NULL; }

static const ProblemOption formula_option = {
    .flag = {.name = "formula", .value = "TEXT", .help = "Your own objective, such as 'sum(xi^2)'"},
    .implies_kind = true,
    .needs = "-p formula",
};
static const ProblemOption *const options[] = {&formula_option, &maximize_option,  &bounds_option,
                                               &shift_option,   VARIABLES_OPTIONS, NULL};

static const ProblemField fields[] = {
    {.option = &formula_option,
     .label = "Formula",
     .help = "Such as (x-1)^2 + sin(3*y), or sum(xi^2 - 10*cos(2*pi*xi)). Variables are x, y, z or "
             "x1, x2, …",
     .required = true},
    VARIABLES_FIELDS,
    {0},
};

static const Rewording rewordings[] = {
    {.flags = "-p formula needs --formula TEXT, such as --formula",
     .words = "fill in Formula, such as"},
    VARIABLES_REWORDINGS,
    {0},
};

typedef struct {
  Expression *formula;
  Variables *variables;
  Shift shift;
} Instance;

static void free_instance(void *data) {
  Instance *instance = data;
  expression_free(instance->formula);
  variables_free(instance->variables);
  free(instance);
}

// Unless told, there are as many variables as the formula or the other options speak of.
static bool set_dimensions(Problem *problem, const Instance *instance, Status *status) {
  const ExpressionFacts facts = expression_facts(instance->formula);
  const uint32_t named = facts.least_variables;
  const uint32_t least = max_u32(named, facts.runs_over_variables ? 2 : 1);
  if (!problem_set_dimensions(problem, max_u32(least, variables_least(instance->variables)),
                              status))
    return false;
  if (named > problem->dimensions)
    return STATUS_MISUSE(status, "the formula uses x%u, but there are only %u dimensions", named,
                         problem->dimensions);
  return true;
}

// Nothing is known of the optimum, so a shift moves the centre of the box.
static void shift_centre(const Problem *problem, Shift *shift) {
  for (uint32_t i = 0; i < problem->dimensions; i++)
    shift->from[i] = (problem->lower[i] + problem->upper[i]) / 2;
  shift_draw(problem, shift);
}

static bool build(Problem *problem, Status *status) {
  const char *text = problem_setting_text(&problem->options, "formula");
  if (text == NULL)
    return STATUS_MISUSE(status, "-p formula needs --formula TEXT, such as --formula 'x^2 + y^2'");
  Instance *instance = calloc(1, sizeof *instance);
  if (instance == NULL) return STATUS_NO_MEMORY(status);
  problem->instance = instance;
  const ExpressionNames names = {.what = "formula", .most_variables = PROBLEM_MOST_VARIABLES};
  instance->formula = expression_parse(text, &names, status);
  if (instance->formula == NULL) return false;
  instance->variables = variables_read(problem, status);
  if (instance->variables == NULL || !set_dimensions(problem, instance, status) ||
      !variables_build(instance->variables, problem, status))
    return false;
  if (problem->shifted) shift_centre(problem, &instance->shift);
  problem->formula = text;
  problem->maximize = problem_setting(&problem->options, "maximize") != NULL;
  problem->cost = (20 + 40.0 * problem->dimensions) * (1 + problem->constraints);
  return true;
}

static double objective(Evaluator *evaluator, const double *x) {
  const Problem *problem = evaluator->problem;
  const Instance *instance = problem->instance;
  ExpressionInput input = {.x = x, .n = problem->dimensions};
  double unshifted[PROBLEM_MOST_VARIABLES];
  if (problem->shifted) {
    shift_undo(&instance->shift, x, unshifted, problem->dimensions);
    input.x = unshifted;
  }
  return expression_value(instance->formula, &input);
}

static const Variables *variables_of(const Problem *problem) {
  const Instance *instance = problem->instance;
  return instance->variables;
}

static double at_point(Evaluator *evaluator, const double *x) {
  const Problem *problem = evaluator->problem;
  if (problem->constraints == 0 && problem->whole == NULL) return objective(evaluator, x);
  return variables_at_point(variables_of(problem), objective, evaluator, x);
}

static double at_bits(Evaluator *evaluator, const uint64_t *bits) {
  return variables_at_bits(variables_of(evaluator->problem), objective, evaluator, bits);
}

static bool check_solution(const Problem *problem, Solution solution, Status *status) {
  return variables_check_solution(variables_of(problem), problem, solution, status);
}

static void print_instance(const Problem *problem, FILE *out) {
  variables_print_instance(variables_of(problem), problem, out);
}

static void tell_input(const Problem *problem, InputReport *report) {
  const Instance *instance = problem->instance;
  const ExpressionFacts facts = expression_facts(instance->formula);
  text_add(&report->read, "f = ");
  expression_print(&report->read, instance->formula);
  if (facts.counts_from_zero) text_add(&report->read, ", where your index 0 is x1");
  if (facts.warning != NULL) text_add(&report->warning, "%s", facts.warning);
}

const ProblemKind formula_kind = {
    .problem_at = only_problem,
    .options = options,
    .fields = fields,
    .rewordings = rewordings,
    .relax_for_one_point = variables_relax,
    .build = build,
    .free_instance = free_instance,
    .tell_input = tell_input,
    .at_point = at_point,
    .at_bits = at_bits,
    .name_of = variables_name_of,
    .check_solution = check_solution,
    .print_instance = print_instance,
    .write_instance = variables_write_instance,
};

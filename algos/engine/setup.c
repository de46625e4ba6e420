#include "algos/engine/setup.h"

#include <math.h>

#include "algos/engine/table.h"

enum { GENERATIONS_WITH_OWN_RULE = 100000 }; // some settings never converge

Setup setup_make(const Algorithm *algorithm, Problem *problem, uint64_t seed) {
  Setup setup = {.algorithm = algorithm,
                 .problem = problem_retain(problem),
                 .seed = seed,
                 .limits = {.generations = algorithm->generations, .evaluations = NO_LIMIT}};
  for (size_t i = 0; i < algorithm->param_count; i++)
    setup.params[i] = algorithm->params[i].initial;
  return setup;
}

Setup setup_copy(const Setup *setup) {
  problem_retain(setup->problem);
  return *setup;
}

void setup_release(Setup *setup) {
  problem_release(setup->problem);
  setup->problem = NULL;
}

bool setup_set(Setup *setup, const char *name, const char *text, Status *status) {
  const Algorithm *algorithm = setup->algorithm;
  if (table_is_listed(algorithm, name, text)) {
    RotationTable table;
    if (!table_parse(algorithm, text, &table, status)) return false;
    table_store(algorithm, &table, setup->params);
    return true;
  }
  uint32_t index = 0;
  if (!param_find(algorithm->params, algorithm->param_count, name, &index, status)) {
    status_prefix(status, "%s", algorithm->name);
    return false;
  }
  Setting setting;
  if (!setting_parse(&algorithm->params[index], text, &setting, status)) return false;
  setup_put(setup, index, setting);
  return true;
}

Setting setup_setting(const Setup *setup, uint32_t param) {
  return (Setting){.value = setup->params[param], .formula = setup->schedules[param]};
}

void setup_put(Setup *setup, uint32_t param, Setting setting) {
  setup->params[param] = setting.value;
  setup->schedules[param] = setting.formula;
}

static bool has_own_rule(const Setup *setup) {
  return setup->algorithm->stops_itself != NULL && setup->algorithm->stops_itself(setup->params);
}

bool setup_has_last_generation(const Setup *setup) {
  const uint64_t last = setup->limits.generations;
  return last != MOST_GENERATIONS && !(has_own_rule(setup) && last == GENERATIONS_WITH_OWN_RULE);
}

void setup_change_limits(Setup *setup, const Limits *limits) {
  if (limits->generations != setup->limits.generations)
    for (size_t i = 0; i < setup->algorithm->param_count; i++)
      setup->schedules[i] = formula_with_last(setup->schedules[i], setup->limits.generations);
  setup->limits = *limits;
}

bool setup_uses(const Setup *setup, const ParamSpec *spec) {
  const ParamUse here = setup->problem->domain == DOMAIN_REAL ? USED_ON_REALS : USED_ON_BITS;
  return spec->use == USED_ALWAYS || spec->use == here;
}

uint64_t setup_default_generations(const Setup *setup) {
  const Algorithm *algorithm = setup->algorithm;
  if (setup->limits.evaluations != NO_LIMIT) return MOST_GENERATIONS;
  return has_own_rule(setup) ? GENERATIONS_WITH_OWN_RULE : algorithm->generations;
}

// The optimum less its tolerance; NaN unless it is known exactly.
static double near_optimum(const Problem *problem) {
  const Optimum *optimum = &problem->optimum;
  if (optimum->kind != OPTIMUM_EXACT) return NAN;
  return problem->maximize ? optimum->value - optimum->tolerance
                           : optimum->value + optimum->tolerance;
}

double setup_goal(const Setup *setup) {
  const Limits *limits = &setup->limits;
  if (limits->target_kind == TARGET_NONE) return NAN;
  const double optimum = near_optimum(setup->problem);
  if (limits->target_kind == TARGET_OPTIMUM) return optimum;
  // Whichever of the two is reached first.
  if (isnan(optimum) || !problem_better(setup->problem, limits->target, optimum))
    return limits->target;
  return optimum;
}

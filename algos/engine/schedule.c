#include "algos/engine/schedule.h"

#include <math.h>

#include "algos/engine/inspect.h"
#include "base/infeasible.h"

_Static_assert(PARAM_MOST <= 32, "a mask has a bit for each parameter");

static uint32_t with_bit(uint32_t mask, uint32_t param, bool set) {
  return set ? mask | 1U << param : mask & ~(1U << param);
}

const Formula *schedule_formula(const Run *run, uint32_t param) {
  const Schedule *schedule = &run->state->schedules.of[param];
  if (schedule->last == run->setup.limits.generations) return schedule->formula;
  return formula_with_last(schedule->formula, schedule->last);
}

Setting schedule_setting(const Run *run, uint32_t param) {
  return (Setting){.value = run->state->params[param], .formula = schedule_formula(run, param)};
}

bool schedule_is_clamped(const Run *run, uint32_t param) {
  return (run->state->schedules.clamped >> param & 1) != 0;
}

// Convergence takes a pass over the population, so it is measured only for a formula that names it.
static GenerationStart measure_start(const Run *run, const Formula *formula) {
  const State *state = run->state;
  const bool measured = formula_uses(formula, INPUT_CONVERGENCE) && state->evaluations > 0;
  return (GenerationStart){.evaluations = state->evaluations,
                           .convergence = measured ? inspect_convergence(run) : 0};
}

typedef struct {
  uint64_t generation;
  GenerationStart start;
  double fx;
  double fb;
} Occasion;

// An infeasible point has no value. It counts as worse than the other point by its violation, and
// as worse than 0 if that has no value either.
static double comparable(const Run *run, double value, double other) {
  if (!is_infeasible(value)) return value;
  const double from = isnan(feasible_or_nan(other)) ? 0 : other;
  return run->problem->maximize ? from - infeasible_by(value) : from + infeasible_by(value);
}

double schedule_best(const Run *run) {
  const double best = run->state->best_value;
  return isnan(best) ? 1 : comparable(run, best, best);
}

static Occasion occasion_now(const Run *run, const Formula *formula) {
  const double best = schedule_best(run);
  return (Occasion){.generation = run->state->generation,
                    .start = measure_start(run, formula),
                    .fx = best,
                    .fb = best};
}

static FormulaValue work_out(const Run *run, uint32_t param, const Occasion *occasion) {
  const Schedule *schedule = &run->state->schedules.of[param];
  const double inputs[INPUT_COUNT] = {[INPUT_GENERATION] = (double)max_u64(occasion->generation, 1),
                                      [INPUT_LAST] = (double)schedule->last,
                                      [INPUT_EVALUATIONS] = (double)occasion->start.evaluations,
                                      [INPUT_CONVERGENCE] = occasion->start.convergence,
                                      [INPUT_STALLED] = (double)run->state->stalled,
                                      [INPUT_FX] = occasion->fx,
                                      [INPUT_FB] = occasion->fb};
  return formula_value(schedule->formula, &run->setup.algorithm->params[param], inputs);
}

static void put(Run *run, uint32_t param, FormulaValue result) {
  Schedules *schedules = &run->state->schedules;
  run->state->params[param] = result.value;
  schedules->clamped = with_bit(schedules->clamped, param, result.clamped);
}

bool schedule_compare(Run *run, double fx, double fb) {
  const Schedules *schedules = &run->state->schedules;
  if (schedules->active == 0) return false;
  const uint32_t angle = algorithm_param(run->setup.algorithm, PARAM_ROLE_ANGLE);
  const Formula *formula = angle != NO_INDEX ? schedules->of[angle].formula : NULL;
  if (formula == NULL || !formula_compares(formula)) return false;
  const Occasion occasion = {.generation = run->state->generation,
                             .start = schedules->start,
                             .fx = comparable(run, fx, fb),
                             .fb = comparable(run, fb, fx)};
  put(run, angle, work_out(run, angle, &occasion));
  return true;
}

bool schedule_check(const Setup *setup, uint32_t param, const Formula *formula, Status *status) {
  if (formula == NULL) return true;
  const ParamSpec *spec = &setup->algorithm->params[param];
  if (!formula_check(formula, spec, status)) return false;
  if (!formula_uses(formula, INPUT_LAST) || setup_has_last_generation(setup)) return true;
  return STATUS_MISUSE(status,
                       "the schedule of %s uses T, but this run has no last generation; set "
                       "generations, or write a number for T",
                       spec->name);
}

void schedule_attach(Run *run, uint32_t param, const Formula *formula) {
  Schedules *schedules = &run->state->schedules;
  const uint64_t last = formula != NULL ? run->setup.limits.generations : 0;
  schedules->of[param] = (Schedule){.formula = formula, .last = last};
  schedules->active = with_bit(schedules->active, param, formula != NULL);
}

void schedule_set(Run *run, uint32_t param, Setting setting) {
  schedule_attach(run, param, setting.formula);
  if (setting.formula == NULL) {
    put(run, param, (FormulaValue){.value = setting.value});
    return;
  }
  const Occasion occasion = occasion_now(run, setting.formula);
  if (formula_compares(setting.formula)) run->state->schedules.start = occasion.start;
  put(run, param, work_out(run, param, &occasion));
}

void schedule_advance(Run *run) {
  Schedules *schedules = &run->state->schedules;
  for (uint32_t param = 0; param < run->setup.algorithm->param_count; param++) {
    const Formula *formula = schedules->of[param].formula;
    if (formula == NULL) continue;
    const Occasion occasion = occasion_now(run, formula);
    if (formula_compares(formula))
      schedules->start = occasion.start;
    else
      put(run, param, work_out(run, param, &occasion));
  }
}

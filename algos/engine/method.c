#include "algos/engine/method.h"

#include "base/task.h"

#include <math.h>
#include <string.h>

static void tell_one(Run *run, const Event *event) {
  run->event_count++;
  if ((run->observer->wanted & EVENT_BIT(event->kind)) != 0)
    run->observer->hear(run->observer, run, event);
}

void run_tell(Run *run, const Event *event) {
  task_pulse(run->event_count); // an abandoned task leaves its phase here
  tell_one(run, event);
  if (!run->has_new_best) return;
  run->has_new_best = false;
  tell_one(run, &run->new_best);
}

StopReason run_limit_met(const Run *run) {
  const State *state = run->state;
  const Optimum *optimum = &run->problem->optimum;
  if (run->problem->maximize ? state->best_value >= run->goal : state->best_value <= run->goal) {
    const bool asked = run->setup.limits.target_kind == TARGET_VALUE &&
                       !run_better(run, run->setup.limits.target, state->best_value);
    return asked || optimum->kind != OPTIMUM_EXACT ? STOP_TARGET : STOP_OPTIMUM;
  }
  return state->evaluations >= run->setup.limits.evaluations ? STOP_EVALUATIONS : STOP_NONE;
}

static void keep_best(Run *run, double value, const double *x, const uint64_t *bits) {
  State *state = run->state;
  const Field *best_point = run->roles[ROLE_BEST_POINT];
  const Field *best_bits = run->roles[ROLE_BEST_BITS];
  if (x != NULL) {
    memcpy(best_point->reals, x, best_point->columns * sizeof *x);
    problem_round(run->problem, best_point->reals);
  }
  if (bits != NULL) memcpy(best_bits->words, bits, best_bits->stride * sizeof *bits);
  run->has_new_best = run->observer != NULL;
  run->new_best =
      (Event){.kind = EVENT_BEST, .best = {.before = state->best_value, .after = value}};
  state->best_value = value;
  state->cut = run_limit_met(run);
  run_mark(run, MARK_BEST);
}

// A point outside the box solves nothing, however good its value.
static bool may_be_best(const Run *run, const double *x) {
  const uint32_t counts = algorithm_param(run->setup.algorithm, PARAM_ROLE_COUNT_OUTSIDE);
  if (counts != NO_INDEX && run_param(run, counts) != 0) return true;
  for (uint32_t d = 0; d < run->problem->dimensions; d++)
    if (!run_in_box(run, d, x[d])) return false;
  return true;
}

static inline double account(Run *run, double value, const double *x, const uint64_t *bits) {
  State *state = run->state;
  if (run->evaluator->unanswered) {
    state->cut = STOP_UNANSWERED;
    return NAN;
  }
  if (++state->evaluations >= run->setup.limits.evaluations) state->cut = STOP_EVALUATIONS;
  if (!run_better(run, value, state->best_value)) return value;
  // Bits are kept valid by their encoding, or by repair.
  if (bits != NULL || x == NULL || may_be_best(run, x)) keep_best(run, value, x, bits);
  return value;
}

double run_evaluate_point(Run *run, const double *x) {
  return run_going(run) ? account(run, evaluator_point(run->evaluator, x), x, NULL) : NAN;
}

double run_evaluate_bits(Run *run, const uint64_t *bits) {
  if (!run_going(run)) return NAN;
  if (run->problem->domain == DOMAIN_BITS)
    return account(run, evaluator_bits(run->evaluator, bits), NULL, bits);
  encoding_decode(&run->encoding, bits, run->decoded);
  return account(run, evaluator_nearby(run->evaluator, run->decoded), run->decoded, bits);
}

void run_evaluate_row(Run *run, uint32_t row) {
  const Field *samples = run->roles[ROLE_SAMPLES];
  double *value = &run->roles[ROLE_VALUES]->reals[row];
  *value = samples != NULL ? run_evaluate_bits(run, field_bits(samples, row))
                           : run_evaluate_point(run, field_reals(run->roles[ROLE_POINTS], row));
  RUN_TELL(run, EVENT_EVALUATE, .who = row, .evaluate = {.value = *value});
}

void run_evaluate_all(Run *run) {
  const uint32_t count = run->roles[ROLE_VALUES]->columns;
  for (uint32_t row = 0; row < count && run_going(run); row++) run_evaluate_row(run, row);
}

uint32_t run_best_of(const Run *run, const double *values, uint32_t count) {
  uint32_t best = 0;
  for (uint32_t i = 1; i < count; i++) best = run_better(run, values[i], values[best]) ? i : best;
  return best;
}

uint32_t run_worst_of(const Run *run, const double *values, uint32_t count) {
  uint32_t worst = 0;
  for (uint32_t i = 1; i < count; i++)
    worst = run_better(run, values[worst], values[i]) ? i : worst;
  return worst;
}

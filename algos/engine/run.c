#include "algos/engine/run.h"

#include <stdlib.h>
#include <string.h>

#include "algos/engine/method.h"
#include "algos/engine/schedule.h"
#include "algos/engine/state.h"
#include "base/bits.h"

bool run_check(const Setup *setup, Status *status) {
  Run run = {.setup = *setup, .problem = setup->problem};
  return state_plan(&run, status);
}

static bool allocate(Run *run, Status *status) {
  const size_t variables = run_extent(run, EXTENT_VARIABLES);
  run->evaluator = evaluator_new(run->problem, status);
  if (run->evaluator == NULL) return false;
  run->evaluator->reach = REACH_SHARED;
  run->decoded = calloc(variables + 1, sizeof(double));
  run->scratch = calloc(max_u64(SCRATCH_ROWS * variables, run_extent(run, EXTENT_POPULATION)) + 1,
                        sizeof(double));
  run->trial = calloc(bits_words(run_extent(run, EXTENT_BITS)) + 1, sizeof(uint64_t));
  if (run->decoded == NULL || run->scratch == NULL || run->trial == NULL)
    return STATUS_NO_MEMORY(status);
  if (!encoding_init(&run->encoding, run->problem, run->plan.encoding, run->plan.origin,
                     run->plan.bits, status))
    return false;
  encoding_set_whole_bits(&run->encoding, run->plan.whole_bits);
  return state_create(run, status);
}

Run *run_new(const Setup *setup, Status *status) {
  Run *run = calloc(1, sizeof *run);
  if (run == NULL) {
    (void)STATUS_NO_MEMORY(status);
    return NULL;
  }
  run->setup = setup_copy(setup);
  run->problem = setup->problem;
  run->goal = setup_goal(setup);
  if (!state_plan(run, status) || !allocate(run, status)) {
    run_free(run);
    return NULL;
  }
  for (uint32_t i = 0; i < setup->algorithm->param_count; i++)
    schedule_set(run, i, setup_setting(setup, i));
  setup->algorithm->phases[0].work(run);
  return run;
}

void run_free(Run *run) {
  if (run == NULL) return;
  encoding_release(&run->encoding);
  evaluator_free(run->evaluator);
  free(run->state);
  free(run->decoded);
  free(run->scratch);
  free(run->trial);
  setup_release(&run->setup);
  free(run);
}

void run_set_limits(Run *run, const Limits *limits) {
  setup_change_limits(&run->setup, limits);
  run->goal = setup_goal(&run->setup);
}

bool phase_is_in(const Phase *phase, uint64_t generation) {
  return phase->when == WHEN_ALWAYS || (phase->when == WHEN_STARTING) == (generation == 0);
}

const char *run_why_idle(const Run *run, const Phase *phase) {
  return phase->why_idle != NULL ? phase->why_idle(run) : NULL;
}

uint32_t phase_first(const Algorithm *algorithm, uint64_t generation, uint32_t from) {
  while (from < algorithm->phase_count && !phase_is_in(&algorithm->phases[from], generation))
    from++;
  return from;
}

bool run_generation_is_done(const Run *run) {
  const Algorithm *algorithm = run->setup.algorithm;
  return phase_first(algorithm, run->state->generation, run->state->phase + 1) ==
         algorithm->phase_count;
}

StopReason run_stop_reason(const Run *run) {
  const Algorithm *algorithm = run->setup.algorithm;
  if (run->state->cut != STOP_NONE) return run->state->cut;
  const StopReason met = run_limit_met(run);
  if (met != STOP_NONE || !run_generation_is_done(run)) return met;
  if (algorithm->finished != NULL && algorithm->finished(run)) return STOP_CONVERGED;
  return run->state->generation >= run->setup.limits.generations ? STOP_GENERATIONS : STOP_NONE;
}

const char *stop_reason_name(StopReason reason) {
  static const char *const names[] = {[STOP_NONE] = "running",
                                      [STOP_GENERATIONS] = "generations",
                                      [STOP_EVALUATIONS] = "evaluations",
                                      [STOP_TARGET] = "target",
                                      [STOP_OPTIMUM] = "optimum",
                                      [STOP_CONVERGED] = "converged",
                                      [STOP_UNANSWERED] = "unanswered"};
  return names[reason];
}

bool run_step(Run *run) {
  if (run_stop_reason(run) != STOP_NONE) return false;
  const Algorithm *algorithm = run->setup.algorithm;
  State *state = run->state;
  state->phase = phase_first(algorithm, state->generation, state->phase + 1);
  if (state->phase == algorithm->phase_count) {
    state->phase = phase_first(algorithm, ++state->generation, 0);
    state->stalled = (state->marks & MARK_BEST) != 0 ? 0 : state->stalled + 1;
    state->marks = 0;
    if (state->schedules.active != 0) schedule_advance(run);
  }
  run->event_count = 0;
  const Phase *phase = &algorithm->phases[state->phase];
  if (run_why_idle(run, phase) == NULL) phase->work(run);
  return true;
}

bool run_step_generation(Run *run) {
  if (!run_step(run)) return false;
  while (!run_generation_is_done(run) && run_step(run)) continue;
  return true;
}

// What a phase may ask of the engine: its state, the objective, and the telling of events.
#pragma once

#include "algos/engine/fields.h"
#include "algos/engine/run.h"

// `field` and `param` are indices into the algorithm's own tables.
static inline double *run_reals(const Run *run, size_t field, size_t row) {
  return field_reals(&run->fields[field], row);
}
static inline uint64_t *run_bits(const Run *run, size_t field, size_t row) {
  return field_bits(&run->fields[field], row);
}
static inline uint32_t *run_wholes(const Run *run, size_t field, size_t row) {
  return field_wholes(&run->fields[field], row);
}
static inline double run_param(const Run *run, size_t param) { return run->state->params[param]; }
static inline uint32_t run_count(const Run *run, size_t param) {
  return (uint32_t)run_param(run, param);
}
static inline Random *run_random(Run *run) { return &run->state->random; }
static inline void run_mark(Run *run, Mark mark) { run->state->marks |= mark; }
// False once an objective call has met the budget or the target.
static inline bool run_going(const Run *run) { return run->state->cut == STOP_NONE; }
static inline bool run_better(const Run *run, double a, double b) {
  return problem_better(run->problem, a, b);
}
static inline bool run_in_box(const Run *run, uint32_t variable, double x) {
  return x >= run->problem->lower[variable] && x <= run->problem->upper[variable];
}

// The only ways to the objective. Each counts the call, keeps the best so far within the box and
// checks the stop rules; after a stop it gives NaN and counts nothing. Tell an event after each
// call.
double run_evaluate_point(Run *run, const double *x);
double run_evaluate_bits(Run *run, const uint64_t *bits);
// Evaluates one row of ROLE_SAMPLES, or else of ROLE_POINTS, into ROLE_VALUES, and tells of it.
void run_evaluate_row(Run *run, uint32_t row);
void run_evaluate_all(Run *run);
// Which of the budget, the target and the optimum has been reached.
StopReason run_limit_met(const Run *run);

// The first of the best, or of the worst, of some values.
uint32_t run_best_of(const Run *run, const double *values, uint32_t count);
uint32_t run_worst_of(const Run *run, const double *values, uint32_t count);

void run_tell(Run *run, const Event *event);
// RUN_TELL(run, EVENT_MOVE, .where = i, .move = {...}): costs nothing when nobody listens.
#define RUN_TELL(run, kind_, ...)                                                                  \
  ((run)->observer != NULL ? run_tell((run), &(Event){.kind = (kind_), __VA_ARGS__}) : (void)0)

// A kernel that takes many steps at once may be used unless somebody wants them one by one. It
// must then count them with run_skip_events.
static inline bool run_wants(const Run *run, EventSet kinds, uint32_t individual) {
  const Observer *observer = run->observer;
  return observer != NULL && (observer->wanted & kinds) != 0 &&
         (!observer->one_individual || observer->individual == individual);
}
static inline void run_skip_events(Run *run, uint32_t count) { run->event_count += count; }

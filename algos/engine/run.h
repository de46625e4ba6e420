// A run: a set-up, its state, and the stepping of that state. The caller owns the loop.
#pragma once

#include "algos/engine/setup.h"
#include "base/random.h"
#include "problems/interface/evaluator.h"

typedef enum {
  STOP_NONE,
  STOP_GENERATIONS,
  STOP_EVALUATIONS,
  STOP_TARGET,
  STOP_OPTIMUM,
  STOP_CONVERGED,
  STOP_UNANSWERED // the objective gave no value; such a state is never kept
} StopReason;

typedef struct {
  const Formula *formula; // or NULL
  uint64_t last;          // its T: the run's last generation when it was set
} Schedule;

typedef struct {
  uint64_t evaluations;
  double convergence;
} GenerationStart;

// See schedule.h.
typedef struct {
  uint32_t active; // these two have a bit for each parameter
  uint32_t clamped;
  GenerationStart
      start; // as the generation began, for an angle that is worked out at each rotation
  Schedule of[PARAM_MOST];
} Schedules;

// All that changes as a run goes: plain bytes, so copying it is a checkpoint.
typedef struct {
  Random random;
  double params[PARAM_MOST];
  uint64_t generation, evaluations;
  uint32_t phase; // the last one begun
  uint32_t marks; // of this generation
  StopReason cut; // set when an objective call ended the run in the middle of a phase
  double best_value;
  // The hash leaves these two out: they act on a run only through `params`.
  uint64_t stalled; // whole generations, before this one, since the best improved
  Schedules schedules;
  _Alignas(32) uint64_t data[]; // the fields
} State;

// Where a FieldSpec lies in the state.
typedef struct {
  const FieldSpec *spec;
  uint32_t rows, columns;
  size_t stride; // elements (for bits, words) from one row to the next
  union {
    double *reals;
    uint64_t *words;
    uint32_t *wholes;
  };
} Field;

// Listens to a run. Put it first in a larger struct to carry more.
typedef struct Observer {
  void (*hear)(struct Observer *self, const Run *run, const Event *event);
  EventSet wanted;
  // With `one_individual`, the bit-by-bit events of the others may be left out, which is quicker.
  bool one_individual;
  uint32_t individual;
} Observer;

struct Run {
  Setup setup;
  const Problem *problem;
  Plan plan;
  Encoding encoding;
  State *state;
  size_t state_size, field_count;
  Field fields[FIELD_MOST + 2];
  const Field *roles[ROLE_COUNT]; // NULL where the run has no such thing

  Observer *observer;
  uint32_t event_count; // in this phase, wanted or not; kept only while there is an observer
  Event new_best;       // waits to be told until the event that caused it has been
  bool has_new_best;

  Evaluator *evaluator;
  double goal;
  double *decoded; // EXTENT_VARIABLES numbers, used by run_evaluate_bits
  // For the phases; nothing in them lasts from one phase to the next.
  double *scratch; // SCRATCH_ROWS × EXTENT_VARIABLES numbers, or as many as the population
  uint64_t *trial; // one solution
};
enum { SCRATCH_ROWS = 16 };

// Refuses a method that does not fit the problem, or a run past the limits, without allocating.
bool run_check(const Setup *setup, Status *status);
// The run, just after its first phase. It keeps its own copy of the set-up.
Run *run_new(const Setup *setup, Status *status);
void run_free(Run *run); // NULL is allowed
void run_set_limits(Run *run, const Limits *limits);

// Each does nothing, and returns false, once the run has stopped.
bool run_step(Run *run);            // one phase
bool run_step_generation(Run *run); // to the end of this generation, or of the next

StopReason run_stop_reason(const Run *run);
const char *stop_reason_name(StopReason reason);
bool run_generation_is_done(const Run *run);

bool phase_is_in(const Phase *phase, uint64_t generation);
// The first phase of the generation from `from` on; the count of phases if there is none.
uint32_t phase_first(const Algorithm *algorithm, uint64_t generation, uint32_t from);
// Why the phase is skipped with the present parameters, or NULL.
const char *run_why_idle(const Run *run, const Phase *phase);

static inline uint32_t run_extent(const Run *run, Extent extent) {
  return run->plan.extents[extent];
}
static inline double *field_reals(const Field *field, size_t row) {
  return field->reals + row * field->stride;
}
static inline uint64_t *field_bits(const Field *field, size_t row) {
  return field->words + row * field->stride;
}
static inline uint32_t *field_wholes(const Field *field, size_t row) {
  return field->wholes + row * field->stride;
}

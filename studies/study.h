// Runs set-ups over a range of seeds on worker threads. Every run is independent, so the results do
// not depend on the number of threads.
#pragma once

#include "algos/engine/credit.h"
#include "algos/operators/edit_list.h"

enum { STUDY_MOST_RUNS = 10000000, STUDY_MOST_JOBS = 256 };

typedef struct {
  uint64_t evaluations, generation;
  double value;
} Improvement;

typedef struct {
  double best;
  double floor; // of its encoding (see floor_value), if the plan asks for improvements
  uint64_t generations, evaluations;
  StopReason stop;
  Improvement *improvements; // each new best, if the plan asks for them
  size_t improvement_count, improvement_room;
  Credit *credit; // if the plan asks for it
} Outcome;

typedef struct {
  const Setup *setups; // copied; run k of each has its seed plus k
  size_t count;
  uint32_t runs;
  uint32_t jobs; // 0 for one a core
  bool with_improvements;
  bool with_credit;
  bool in_background;      // the workers give way to other threads
  const EditList *scripts; // copied; the edits made in the runs of each set-up, or NULL for none
  bool is_costed;          // it is part of a larger study, whose cost was allowed; see cost.h
} StudyPlan;

typedef struct Study Study;

Study *study_start(const StudyPlan *plan, Status *status);
// Stops the workers within a phase, and waits for them: in the background, only for a moment.
// What has finished stays.
void study_cancel(Study *study);
void study_free(Study *study); // NULL is allowed

size_t study_count(const Study *study);
uint32_t study_runs(const Study *study);
const Setup *study_setup(const Study *study, size_t index);
const EditList *study_script(const Study *study, size_t index);
size_t study_finished(const Study *study);
// Every run has finished, or it was cancelled, or a run could not be made.
bool study_is_over(const Study *study);
// Waits until it is over, but no longer than this. False if a run could not be made.
bool study_wait(Study *study, double seconds, Status *status);
// NULL until that run has finished.
const Outcome *study_outcome(const Study *study, size_t index, uint32_t run);

static inline bool outcome_succeeded(const Outcome *outcome) {
  return outcome->stop == STOP_TARGET || outcome->stop == STOP_OPTIMUM;
}
// The best value within this many calls, from its improvements.
double outcome_best_at(const Outcome *outcome, uint64_t evaluations);

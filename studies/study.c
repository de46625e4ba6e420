#include "studies/study.h"

#include <math.h>
#include <pthread.h>
#include <signal.h>
#include <stdatomic.h>
#include <unistd.h>

#include "algos/engine/floor.h"
#include "algos/engine/inspect.h"
#include "algos/registry.h"
#include "base/array.h"
#include "base/system/system.h"
#include "base/task.h"
#include "problems/interface/outside.h"
#include "studies/cost.h"

typedef struct {
  Outcome outcome;
  atomic_bool finished;
} Slot;

struct Study {
  StudyPlan plan;
  Setup *setups;
  EditList *scripts;
  Slot *slots;
  size_t total;
  atomic_size_t next, finished;
  atomic_bool cancelled, failed;
  pthread_t workers[STUDY_MOST_JOBS];
  uint32_t worker_count;
  uint32_t workers_ended; // under the lock
  pthread_mutex_t lock;
  pthread_cond_t over;
};

typedef struct {
  Observer observer;
  Run *run;
  const EditList *script;
  Outcome *outcome;
  bool with_improvements;
  bool failed;
} Recorder;

static void hear(Observer *observer, const Run *run, const Event *event) {
  Recorder *recorder = (Recorder *)observer;
  Outcome *outcome = recorder->outcome;
  if (outcome->credit != NULL) credit_hear(outcome->credit, run, event, false);
  if (!recorder->with_improvements) return;
  if (ARRAY_RESERVE(outcome->improvements, outcome->improvement_room,
                    outcome->improvement_count + 1))
    outcome->improvements[outcome->improvement_count++] =
        (Improvement){.evaluations = run->state->evaluations,
                      .generation = run->state->generation,
                      .value = event->best.after};
  else
    recorder->failed = true;
}

// Nanoseconds a generation, past which cancelling does not wait for the end of a phase.
static const double slow_generation = 1e6;

static bool run_until_stopped(void *subject, double deadline) {
  (void)deadline;
  const Recorder *recorder = subject;
  Credit *credit = recorder->outcome->credit;
  size_t edits_done = edit_list_play(recorder->script, 0, recorder->run);
  while (run_step(recorder->run)) {
    if (credit != NULL) credit_end_phase(credit, recorder->run);
    edits_done = edit_list_play(recorder->script, edits_done, recorder->run);
    task_pulse(0);
  }
  return true;
}

// False if memory ran out, or the objective gave no value.
static bool run_one(Study *study, size_t job) {
  Slot *slot = &study->slots[job];
  Setup setup = study->setups[job / study->plan.runs];
  setup.seed += job % study->plan.runs;
  if (study->plan.with_credit) {
    slot->outcome.credit = malloc(sizeof(Credit));
    if (slot->outcome.credit == NULL) return false;
    credit_begin(slot->outcome.credit, setup.algorithm);
  }
  Status status;
  Run *run = run_new(&setup, &status);
  if (run == NULL) return false;
  run->evaluator->reach = REACH_OWN;
  Recorder recorder = {.observer = {.hear = hear, .wanted = EVENT_BIT(EVENT_BEST)},
                       .run = run,
                       .script = &study->scripts[job / study->plan.runs],
                       .outcome = &slot->outcome,
                       .with_improvements = study->plan.with_improvements};
  if (study->plan.with_improvements || study->plan.with_credit) run->observer = &recorder.observer;
  // Told events are the pulse at which cancelling is noticed, so a slow run needs an observer.
  Observer deaf = {.wanted = 0};
  if (run->observer == NULL && inspect_generation_cost(run) > slow_generation)
    run->observer = &deaf;
  task_run_here(run_until_stopped, &recorder, &study->cancelled);
  if (atomic_load(&study->cancelled)) {
    run_free(run); // it may be in the middle of a phase
    return true;
  }
  slot->outcome.best = run->state->best_value;
  slot->outcome.floor = study->plan.with_improvements ? floor_value(run) : NAN;
  slot->outcome.generations = run->state->generation;
  slot->outcome.evaluations = run->state->evaluations;
  slot->outcome.stop = run_stop_reason(run);
  run_free(run);
  if (slot->outcome.stop == STOP_UNANSWERED) return false;
  if (recorder.failed || slot->outcome.stop == STOP_NONE) return !recorder.failed;
  atomic_store(&slot->finished, true);
  atomic_fetch_add(&study->finished, 1);
  return true;
}

static void *work(void *argument) {
  Study *study = argument;
  if (study->plan.in_background) system_lower_thread_priority();
  while (!atomic_load(&study->cancelled)) {
    const size_t job = atomic_fetch_add(&study->next, 1);
    if (job >= study->total) break;
    if (run_one(study, job)) continue;
    atomic_store(&study->failed, true);
    atomic_store(&study->cancelled, true);
  }
  pthread_mutex_lock(&study->lock);
  study->workers_ended++;
  pthread_cond_broadcast(&study->over);
  pthread_mutex_unlock(&study->lock);
  return NULL;
}

// Signals are left to the thread that started the study.
static bool start_thread(pthread_t *thread, void *(*run)(void *), Study *study) {
  sigset_t all;
  sigset_t before;
  sigfillset(&all);
  pthread_sigmask(SIG_BLOCK, &all, &before);
  const bool started = pthread_create(thread, NULL, run, study) == 0;
  pthread_sigmask(SIG_SETMASK, &before, NULL);
  return started;
}

static bool start_workers(Study *study, Status *status) {
  const uint64_t jobs = study->plan.jobs != 0
                            ? study->plan.jobs
                            : (uint64_t)max_i32(1, (int32_t)sysconf(_SC_NPROCESSORS_ONLN));
  while (study->worker_count < min_u64(min_u64(jobs, study->total), STUDY_MOST_JOBS) &&
         start_thread(&study->workers[study->worker_count], work, study))
    study->worker_count++;
  return study->worker_count > 0 || STATUS_FAIL(status, "cannot start a thread");
}

static bool copy_scripts(Study *study, Status *status) {
  for (size_t i = 0; study->plan.scripts != NULL && i < study->plan.count; i++)
    if (!edit_list_copy(&study->scripts[i], &study->plan.scripts[i]))
      return STATUS_NO_MEMORY(status);
  return true;
}

Study *study_start(const StudyPlan *plan, Status *status) {
  const size_t total = plan->count * plan->runs;
  if (total == 0 || total > STUDY_MOST_RUNS)
    return (void)STATUS_MISUSE(status, "a study has 1 to %s runs in all, not %s",
                               number_grouped(STUDY_MOST_RUNS).text, number_grouped(total).text),
           NULL;
  for (size_t i = 0; i < plan->count; i++)
    if (!setup_check(&plan->setups[i], status)) return NULL;
  const StudyCost cost = study_cost(plan->setups, plan->count, plan->runs);
  if (!plan->is_costed && !study_cost_is_allowed(&cost, status)) return NULL;
  Study *study = calloc(1, sizeof *study);
  if (study == NULL) return (void)STATUS_NO_MEMORY(status), NULL;
  pthread_mutex_init(&study->lock, NULL);
  pthread_cond_init(&study->over, NULL);
  study->setups = calloc(plan->count, sizeof(Setup));
  study->scripts = calloc(plan->count, sizeof(EditList));
  study->slots = calloc(total, sizeof(Slot));
  if (study->setups == NULL || study->scripts == NULL || study->slots == NULL) {
    (void)STATUS_NO_MEMORY(status);
  } else {
    study->plan = *plan;
    study->total = total;
    for (size_t i = 0; i < plan->count; i++) study->setups[i] = setup_copy(&plan->setups[i]);
    if (copy_scripts(study, status) && start_workers(study, status)) return study;
  }
  study_free(study);
  return NULL;
}

static struct timespec time_in(double seconds) {
  struct timespec until;
  clock_gettime(CLOCK_REALTIME, &until);
  const int64_t nanoseconds = until.tv_nsec + (int64_t)(seconds * 1e9);
  until.tv_sec += nanoseconds / 1000000000;
  until.tv_nsec = nanoseconds % 1000000000;
  return until;
}

static void join_workers(Study *study) {
  while (study->worker_count > 0) pthread_join(study->workers[--study->worker_count], NULL);
}

// Whether the workers of a cancelled study should be left to end in their own time. One that is
// making a large run cannot stop, and a key must not wait for it. A user's program is always waited
// for, so that no copy of it is left running.
static bool is_lingering(Study *study) {
  static const double patience = 0.005;
  if (!study->plan.in_background || problem_is_outside(study->setups[0].problem)) return false;
  const struct timespec until = time_in(patience);
  pthread_mutex_lock(&study->lock);
  while (study->workers_ended < study->worker_count &&
         pthread_cond_timedwait(&study->over, &study->lock, &until) == 0)
    continue;
  const bool lingers = study->workers_ended < study->worker_count;
  pthread_mutex_unlock(&study->lock);
  return lingers;
}

void study_cancel(Study *study) {
  atomic_store(&study->cancelled, true);
  if (study->worker_count > 0 && !is_lingering(study)) join_workers(study);
}

static void dispose(Study *study) {
  join_workers(study);
  for (size_t i = 0; i < min_u64(study->total, atomic_load(&study->next)); i++) {
    free(study->slots[i].outcome.improvements);
    free(study->slots[i].outcome.credit);
  }
  for (size_t i = 0; i < study->plan.count; i++) {
    setup_release(&study->setups[i]);
    edit_list_release(&study->scripts[i]);
  }
  pthread_mutex_destroy(&study->lock);
  pthread_cond_destroy(&study->over);
  free(study->slots);
  free(study->scripts);
  free(study->setups);
  free(study);
}

// Each holds its workers' runs meanwhile, so there may be only a few.
enum { MOST_RETIRING = 2 };
static atomic_uint retiring;

static void *retire(void *argument) {
  dispose(argument);
  atomic_fetch_sub(&retiring, 1);
  return NULL;
}

// Hands the study to a thread that frees it once its workers have ended.
static bool start_retiring(Study *study) {
  pthread_t thread;
  if (atomic_fetch_add(&retiring, 1) < MOST_RETIRING && start_thread(&thread, retire, study)) {
    pthread_detach(thread);
    return true;
  }
  atomic_fetch_sub(&retiring, 1);
  return false;
}

void study_free(Study *study) {
  if (study == NULL) return;
  study_cancel(study);
  if (study->worker_count == 0 || !start_retiring(study)) dispose(study);
}

size_t study_count(const Study *study) { return study->plan.count; }
uint32_t study_runs(const Study *study) { return study->plan.runs; }
const Setup *study_setup(const Study *study, size_t index) { return &study->setups[index]; }
const EditList *study_script(const Study *study, size_t index) { return &study->scripts[index]; }
size_t study_finished(const Study *study) { return atomic_load(&study->finished); }
bool study_is_over(const Study *study) {
  return study_finished(study) == study->total || atomic_load(&study->cancelled);
}

static bool tell_failure(const Study *study, Status *status) {
  for (size_t i = 0; i < study->plan.count; i++)
    if (!problem_can_answer(study->setups[i].problem, status)) return false;
  return STATUS_NO_MEMORY(status);
}

bool study_wait(Study *study, double seconds, Status *status) {
  const struct timespec until = time_in(seconds);
  pthread_mutex_lock(&study->lock);
  while (!study_is_over(study) && pthread_cond_timedwait(&study->over, &study->lock, &until) == 0)
    continue;
  pthread_mutex_unlock(&study->lock);
  return !atomic_load(&study->failed) || tell_failure(study, status);
}

const Outcome *study_outcome(const Study *study, size_t index, uint32_t run) {
  const Slot *slot = &study->slots[index * study->plan.runs + run];
  return atomic_load(&slot->finished) ? &slot->outcome : NULL;
}

double outcome_best_at(const Outcome *outcome, uint64_t evaluations) {
  size_t low = 0;
  size_t high = outcome->improvement_count;
  while (low < high) {
    const size_t middle = (low + high) / 2;
    if (outcome->improvements[middle].evaluations <= evaluations)
      low = middle + 1;
    else
      high = middle;
  }
  return low > 0 ? outcome->improvements[low - 1].value : NAN;
}

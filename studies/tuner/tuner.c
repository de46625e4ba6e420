// The thread that runs the races and the check, and what other threads may see of it.
#include "studies/tuner/tuner.h"

#include <math.h>
#include <pthread.h>
#include <signal.h>
#include <stdatomic.h>
#include <stdlib.h>
#include <string.h>

#include "algos/registry.h"
#include "base/clock.h"
#include "studies/cost.h"
#include "studies/tuner/race.h"

struct Tuner {
  Setup start, baseline;
  Space space;
  uint32_t jobs;
  bool in_background;
  pthread_t thread;
  bool started;
  atomic_bool taken, cancelled;
  _Atomic uint64_t evaluations; // 0 until it is known

  // The thread's own.
  Race race;
  bool checking, failed;
  Status failure;

  pthread_mutex_t lock; // over the rest
  TunerView view;
  TunerCandidate *shown; // by id
};

static bool is_called_off(const Tuner *tuner) {
  return atomic_load(&tuner->cancelled) || (!tuner->checking && atomic_load(&tuner->taken));
}

// Runs each set-up once. NULL if that failed or was called off.
static Study *run_all(Tuner *tuner, const Setup *setups, size_t count) {
  const StudyPlan plan = {.setups = setups,
                          .count = count,
                          .runs = 1,
                          .jobs = tuner->jobs,
                          .with_improvements = true,
                          .is_costed = true,
                          .in_background = tuner->in_background};
  Study *study = study_start(&plan, &tuner->failure);
  tuner->failed = study == NULL;
  bool over = false;
  while (!over && !tuner->failed && !is_called_off(tuner)) {
    over = study_is_over(study); // asked first, so that the wait reports a late failure
    tuner->failed = !study_wait(study, 0.01, &tuner->failure);
    if (!tuner->checking) continue;
    pthread_mutex_lock(&tuner->lock);
    tuner->view.check_runs = (uint32_t)study_finished(study);
    pthread_mutex_unlock(&tuner->lock);
  }
  if (over && !tuner->failed) return study;
  study_free(study);
  return NULL;
}

// Runs and releases the set-ups.
static bool run_for_standings(Tuner *tuner, Setup *setups, size_t count, Standing *results) {
  Study *study = tuner->failed ? NULL : run_all(tuner, setups, count);
  const bool ran = study != NULL;
  for (size_t i = 0; i < count; i++) {
    if (ran) results[i] = arm_standing((Arm){.study = study, .index = i}, NO_LIMIT);
    setup_release(&setups[i]);
  }
  study_free(study);
  return ran;
}

static Setup limited_copy(const Tuner *tuner, const Setup *setup) {
  Setup copy = setup_copy(setup);
  const uint64_t evaluations = atomic_load(&tuner->evaluations);
  if (evaluations != 0) trial_limit(&copy, evaluations);
  return copy;
}

static Setup candidate_setup(const Tuner *tuner, const TunerCandidate *candidate) {
  if (candidate->id == TUNER_BASELINE) return limited_copy(tuner, &tuner->baseline);
  Setup setup = limited_copy(tuner, &tuner->start);
  space_apply(&tuner->space, candidate->values, &setup);
  return setup;
}

// The candidates in one trial, which share its problem.
static void line_up(Tuner *tuner, uint32_t trial, const uint32_t *ids, size_t count,
                    Setup *setups) {
  Setup common = limited_copy(tuner, &tuner->baseline);
  if (!trial_enter(&tuner->baseline, tuner->checking, trial, &common, &tuner->failure))
    tuner->failed = true;
  for (size_t i = 0; i < count; i++) {
    Setup own = candidate_setup(tuner, &tuner->race.entrants[ids[i]].candidate);
    setups[i] = trial_with_params(&common, &own);
    setup_release(&own);
  }
  setup_release(&common);
}

// Where generations limit the baseline, every run gets the evaluations that it makes in them.
static bool measure_allowance(Tuner *tuner) {
  if (atomic_load(&tuner->evaluations) != 0) return true;
  Setup pilot = tuner->baseline;
  pilot.limits.target_kind = TARGET_NONE;
  Study *study = run_all(tuner, &pilot, 1);
  if (study == NULL) return false;
  atomic_store(&tuner->evaluations, max_u64(1, study_outcome(study, 0, 0)->evaluations));
  study_free(study);
  return true;
}

static void publish(Tuner *tuner) {
  const Race *race = &tuner->race;
  TunerView *view = &tuner->view;
  pthread_mutex_lock(&tuner->lock);
  // Only this field, the one shown before and the baseline can have changed.
  for (size_t i = 0; i < view->field_count; i++)
    tuner->shown[view->field[i].id] = race->entrants[view->field[i].id].candidate;
  tuner->shown[TUNER_BASELINE] = race->entrants[TUNER_BASELINE].candidate;
  for (size_t i = 0; i < race->field_count; i++) {
    view->field[i] = race->entrants[race->field[i]].candidate;
    tuner->shown[race->field[i]] = view->field[i];
  }
  view->field_count = race->field_count;
  view->race = race->number;
  view->runs = race->runs;
  view->tried = race->tried;
  // A later race changes the leader only once it is past its first test, and none changes a leader
  // who has been taken.
  const uint32_t needed = race->number == 1 ? 1 : RACE_FIRST_TEST;
  if (race->trial >= needed && !view->stopped_early) {
    view->leader = view->field[0];
    view->has_leader = true;
  }
  view->leader = tuner->shown[view->leader.id];
  pthread_mutex_unlock(&tuner->lock);
}

static void search(Tuner *tuner) {
  Race *race = &tuner->race;
  do {
    publish(tuner);
    while (race_goes_on(race)) {
      uint32_t ids[TUNER_MOST_FIELD + 1];
      Setup setups[TUNER_MOST_FIELD + 1];
      Standing results[TUNER_MOST_FIELD + 1];
      const size_t count = race_due(race, ids);
      if (count > 0) {
        line_up(tuner, race->trial, ids, count, setups);
        if (!run_for_standings(tuner, setups, count, results)) return;
      }
      race_record(race, ids, results, count);
      publish(tuner);
    }
  } while (!is_called_off(tuner) && race_begin(race));
}

static TunerVerdict check(Tuner *tuner, uint32_t winner) {
  TunerVerdict verdict = {.p = 1, .winner_median = NAN, .baseline_median = NAN};
  verdict.unchanged = winner == TUNER_BASELINE;
  if (verdict.unchanged || tuner->failed || is_called_off(tuner)) return verdict;
  const uint32_t baseline = TUNER_BASELINE;
  Setup setups[2 * TUNER_CHECK_RUNS];
  Standing results[2 * TUNER_CHECK_RUNS];
  for (uint32_t trial = 0; trial < TUNER_CHECK_RUNS; trial++) {
    line_up(tuner, trial, &winner, 1, &setups[trial]);
    line_up(tuner, trial, &baseline, 1, &setups[TUNER_CHECK_RUNS + trial]);
  }
  if (!run_for_standings(tuner, setups, COUNT_OF(setups), results)) return verdict;
  return trials_judge(tuner->baseline.problem, results, results + TUNER_CHECK_RUNS);
}

static void *work(void *argument) {
  Tuner *tuner = argument;
  if (measure_allowance(tuner)) search(tuner);
  tuner->checking = true;
  pthread_mutex_lock(&tuner->lock);
  tuner->view.stage = TUNER_CHECKING;
  const uint32_t winner = tuner->view.leader.id;
  pthread_mutex_unlock(&tuner->lock);
  const TunerVerdict verdict = check(tuner, winner);
  pthread_mutex_lock(&tuner->lock);
  tuner->view.verdict = verdict;
  tuner->view.failure = tuner->failure;
  tuner->view.stage = tuner->failed ? TUNER_FAILED : TUNER_DONE;
  pthread_mutex_unlock(&tuner->lock);
  return NULL;
}

static bool prepare(Tuner *tuner, const TunerPlan *plan, Status *status) {
  const Setup *baseline = &tuner->baseline;
  const uint32_t budget = plan->budget != 0 ? plan->budget : TUNER_DEFAULT_BUDGET;
  if (budget < TUNER_LEAST_BUDGET || budget > TUNER_MOST_BUDGET)
    return STATUS_MISUSE(status, "the budget must be %d to %s runs, not %u", TUNER_LEAST_BUDGET,
                         number_grouped(TUNER_MOST_BUDGET).text, budget);
  if (!setup_check(&tuner->start, status) || !setup_check(baseline, status) ||
      !space_choose(&tuner->start, plan->names, &tuner->space, status) ||
      !race_init(&tuner->race, &tuner->space, baseline, budget, status))
    return false;
  const StudyCost cost = study_cost(baseline, 1, budget + 2 * TUNER_CHECK_RUNS);
  if (!study_cost_is_allowed(&cost, status)) return false;
  tuner->shown = calloc((size_t)tuner->race.planned * tuner->race.width, sizeof *tuner->shown);
  if (tuner->shown == NULL) return STATUS_NO_MEMORY(status);
  if (baseline->limits.generations == MOST_GENERATIONS && baseline->limits.evaluations != NO_LIMIT)
    atomic_store(&tuner->evaluations, baseline->limits.evaluations);
  tuner->view = (TunerView){.param_count = tuner->space.count,
                            .varies = trials_vary(baseline->problem),
                            .races = tuner->race.planned,
                            .budget = budget};
  memcpy(tuner->view.params, tuner->space.params, sizeof tuner->view.params);
  race_begin(&tuner->race);
  publish(tuner);
  return true;
}

// Signals are left to the thread that started the tuner.
static bool start_thread(Tuner *tuner, Status *status) {
  sigset_t all;
  sigset_t before;
  sigfillset(&all);
  pthread_sigmask(SIG_BLOCK, &all, &before);
  tuner->started = pthread_create(&tuner->thread, NULL, work, tuner) == 0;
  pthread_sigmask(SIG_SETMASK, &before, NULL);
  return tuner->started || STATUS_FAIL(status, "cannot start a thread");
}

Tuner *tuner_start(const TunerPlan *plan, Status *status) {
  Tuner *tuner = calloc(1, sizeof *tuner);
  if (tuner == NULL) {
    (void)STATUS_NO_MEMORY(status);
    return NULL;
  }
  pthread_mutex_init(&tuner->lock, NULL);
  tuner->start = setup_copy(plan->setup);
  const Setup *baseline = plan->baseline != NULL ? plan->baseline : plan->setup;
  tuner->baseline = trial_with_params(plan->setup, baseline);
  tuner->jobs = plan->jobs;
  tuner->in_background = plan->in_background;
  if (prepare(tuner, plan, status) && start_thread(tuner, status)) return tuner;
  tuner_free(tuner);
  return NULL;
}

void tuner_cancel(Tuner *tuner) { atomic_store(&tuner->cancelled, true); }

void tuner_free(Tuner *tuner) {
  if (tuner == NULL) return;
  tuner_cancel(tuner);
  if (tuner->started) pthread_join(tuner->thread, NULL);
  pthread_mutex_destroy(&tuner->lock);
  race_release(&tuner->race);
  setup_release(&tuner->start);
  setup_release(&tuner->baseline);
  free(tuner->shown);
  free(tuner);
}

void tuner_view(Tuner *tuner, TunerView *view) {
  pthread_mutex_lock(&tuner->lock);
  *view = tuner->view;
  pthread_mutex_unlock(&tuner->lock);
  view->evaluations = atomic_load(&tuner->evaluations);
}

size_t tuner_candidates(Tuner *tuner, TunerCandidate *candidates, size_t room) {
  pthread_mutex_lock(&tuner->lock);
  const size_t count = min_u64(room, tuner->view.tried);
  for (size_t i = 0; i < count; i++) candidates[i] = tuner->shown[i];
  pthread_mutex_unlock(&tuner->lock);
  return count;
}

void tuner_take_leader(Tuner *tuner) {
  pthread_mutex_lock(&tuner->lock);
  if (tuner->view.stage == TUNER_RACING) tuner->view.stopped_early = true;
  pthread_mutex_unlock(&tuner->lock);
  atomic_store(&tuner->taken, true);
}

const Setup *tuner_baseline(const Tuner *tuner) { return &tuner->baseline; }

const Setup *tuner_starting_setup(const Tuner *tuner) { return &tuner->start; }

Setup tuner_setup(Tuner *tuner, uint32_t id) {
  pthread_mutex_lock(&tuner->lock);
  const TunerCandidate candidate = tuner->shown[id];
  pthread_mutex_unlock(&tuner->lock);
  return candidate_setup(tuner, &candidate);
}

Setup tuner_trial(const Tuner *tuner, const Setup *setup, bool fresh, uint32_t index) {
  Setup trial = limited_copy(tuner, setup);
  Status status; // the search has made such problems, so only memory can be lacking
  (void)trial_enter(&tuner->baseline, fresh, index, &trial, &status);
  return trial;
}

bool tuner_wait(Tuner *tuner, double seconds) {
  const double until = clock_now() + seconds;
  for (;;) {
    pthread_mutex_lock(&tuner->lock);
    const bool over = tuner->view.stage == TUNER_DONE || tuner->view.stage == TUNER_FAILED;
    pthread_mutex_unlock(&tuner->lock);
    if (over || clock_now() >= until) return over;
    nanosleep(&(struct timespec){.tv_nsec = 2000000}, NULL);
  }
}

const char *tuner_verdict_name(const TunerVerdict *verdict) {
  return verdict_name(verdict->better ? VERDICT_BETTER : VERDICT_UNCLEAR);
}

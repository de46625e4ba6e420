#include "studies/live.h"
#include "problems/registry.h"

#include <stdlib.h>

#include "base/text.h"

bool study_is_complete(const Study *study) {
  return study != NULL && study_finished(study) == study_count(study) * study_runs(study);
}

// How far past the run's seed these start. A winner would be flattered by the seeds that chose it,
// so neither the band nor the check shares any with a sweep.
enum { SWEEP_SEEDS = 1000000, CHECK_SEEDS = 2000000 };

static Study *start(const Setup *setups, size_t count, uint32_t runs, Status *status) {
  return study_start(
      &(StudyPlan){setups, count, runs, .with_improvements = true, .in_background = true}, status);
}

static bool same_setup(const Setup *a, const Setup *b) {
  if (a->algorithm != b->algorithm || a->problem != b->problem || a->seed != b->seed) return false;
  for (size_t i = 0; i < a->algorithm->param_count; i++)
    if (a->params[i] != b->params[i]) return false;
  const Limits *x = &a->limits;
  const Limits *y = &b->limits;
  return x->generations == y->generations && x->evaluations == y->evaluations &&
         x->target_kind == y->target_kind && x->target == y->target;
}

void live_stop_band(LiveStudies *live) {
  if (live->band == NULL || study_is_complete(live->band)) return;
  study_free(live->band);
  live->band = NULL;
}

bool live_follows(const LiveStudies *live, const Setup *setup) {
  return live->band != NULL && same_setup(study_setup(live->band, 0), setup);
}

bool live_follow(LiveStudies *live, const Setup *setup, Status *status) {
  if (live_follows(live, setup)) return true;
  live_stop_band(live);
  if (live->band != NULL) {
    study_free(live->previous);
    live->previous = live->band;
  }
  live->band = start(setup, 1, LIVE_BAND_RUNS, status);
  return live->band != NULL;
}

void live_close_trial(LiveStudies *live) {
  study_free(live->trial);
  study_free(live->check);
  setup_release(&live->base);
  live->trial = live->check = NULL;
  live->kind = TRIAL_NONE;
}

static bool open_trial(LiveStudies *live, TrialKind kind, const Setup *base, const Setup *setups,
                       size_t count, Status *status) {
  Study *trial =
      start(setups, count, kind == TRIAL_SWEEP ? LIVE_TRIAL_RUNS : LIVE_BAND_RUNS, status);
  if (trial == NULL) return false;
  live_close_trial(live);
  live->kind = kind;
  live->trial = trial;
  live->base = setup_copy(base);
  live->horizon = NO_LIMIT;
  return true;
}

bool live_sweep(LiveStudies *live, const Setup *setup, char *const *specs, size_t count,
                Status *status) {
  Sweep sweeps[2];
  if (count < 1 || count > 2)
    return STATUS_MISUSE(status, "sweep one parameter or two, each as NAME or NAME=A,B,C");
  for (size_t i = 0; i < count; i++)
    if (!sweep_parse(setup->algorithm, specs[i], count == 1 ? 10 : 6, &sweeps[i], status))
      return false;
  if (count == 2 && sweeps[0].param == sweeps[1].param)
    return STATUS_MISUSE(status, "sweep two different parameters");
  const size_t cells = (size_t)sweeps[0].count * (count == 2 ? sweeps[1].count : 1);
  if (cells > LIVE_MOST_CELLS)
    return STATUS_MISUSE(status, "a sweep here has at most %d cells; qscope bench takes more",
                         LIVE_MOST_CELLS);
  Setup *setups = calloc(cells, sizeof *setups);
  if (setups == NULL) return STATUS_NO_MEMORY(status);
  for (size_t cell = 0; cell < cells; cell++) {
    setups[cell] = *setup;
    setups[cell].seed += SWEEP_SEEDS;
    sweep_apply(sweeps, count, cell, &setups[cell]);
  }
  const bool opened = open_trial(live, TRIAL_SWEEP, setup, setups, cells, status);
  free(setups);
  for (size_t i = 0; opened && i < count; i++) live->sweeps[i] = sweeps[i];
  if (opened) live->sweep_count = count;
  return opened;
}

static void label_setup(LiveStudies *live, size_t index, const char *label) {
  text_copy(live->labels[index], sizeof live->labels[index], label);
}

bool live_ablate(LiveStudies *live, const Setup *setup, Status *status) {
  const Algorithm *algorithm = setup->algorithm;
  Setup setups[PARAM_MOST + 2] = {*setup};
  size_t count = 1;
  for (size_t i = 0; i < algorithm->param_count; i++) {
    if (algorithm->params[i].type != PARAM_SWITCH || !setup_uses(setup, &algorithm->params[i]))
      continue;
    setups[count] = *setup;
    setups[count].params[i] = setup->params[i] == 0;
    const char *switched = setup->params[i] == 0 ? "on" : "off";
    label_setup(live, count++, text_of("%s %s", algorithm->params[i].name, switched).text);
  }
  const bool shifted = setup->problem->shifted;
  Problem *other = setup->problem->domain == DOMAIN_REAL
                       ? problem_reshifted(setup->problem, !shifted, 1, status)
                       : NULL;
  if (other != NULL) {
    setups[count] = *setup;
    setups[count].problem = other;
    label_setup(live, count++, shifted ? "shift off" : "shift on");
  }
  label_setup(live, 0, "as it is");
  const bool opened =
      count > 1
          ? open_trial(live, TRIAL_ABLATION, setup, setups, count, status)
          : STATUS_MISUSE(
                status,
                "%s has no switch to turn off, and this problem no optimum to shift; try :sweep",
                algorithm->title);
  problem_release(other);
  return opened;
}

// The best of many cells is partly the luckiest, so it is run again before it is called better.
static void start_check(LiveStudies *live) {
  const size_t cells = study_count(live->trial);
  for (size_t cell = 0; cell < cells; cell++)
    live->horizon =
        min_u64(live->horizon, arm_allowance((Arm){.study = live->trial, .index = cell}));
  live->winner = 0;
  for (size_t cell = 1; cell < cells; cell++) {
    const Standing rival = arm_standing((Arm){.study = live->trial, .index = cell}, live->horizon);
    const Standing leader =
        arm_standing((Arm){.study = live->trial, .index = live->winner}, live->horizon);
    if (standing_is_ahead(live->base.problem, rival, leader)) live->winner = cell;
  }
  Setup pair[2] = {*study_setup(live->trial, live->winner), live->base};
  pair[0].seed = pair[1].seed = live->base.seed + CHECK_SEEDS;
  Status ignored;
  live->check = start(pair, 2, LIVE_BAND_RUNS, &ignored);
}

bool live_tend(LiveStudies *live) {
  const bool trying = live->trial != NULL && !study_is_over(live->trial);
  if (!trying && live->kind == TRIAL_SWEEP && live->check == NULL && study_is_complete(live->trial))
    start_check(live);
  const Study *studies[] = {live->band, live->trial, live->check};
  bool running = trying;
  live->runs_seen = 0;
  for (size_t i = 0; i < COUNT_OF(studies); i++) {
    running |= studies[i] != NULL && !study_is_over(studies[i]);
    live->runs_seen += studies[i] != NULL ? study_finished(studies[i]) : 0;
  }
  return running;
}

void live_release(LiveStudies *live) {
  live_close_trial(live);
  study_free(live->band);
  study_free(live->previous);
  *live = (LiveStudies){0};
}

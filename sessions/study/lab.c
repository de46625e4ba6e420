#include "sessions/study/lab.h"

#include <stdio.h>
#include <stdlib.h>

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
  const Limits *x = &a->limits, *y = &b->limits;
  return x->generations == y->generations && x->evaluations == y->evaluations &&
         x->target_kind == y->target_kind && x->target == y->target;
}

void lab_stop_band(Lab *lab) {
  if (lab->band == NULL || study_is_complete(lab->band)) return;
  study_free(lab->band);
  lab->band = NULL;
}

bool lab_follow(Lab *lab, const Setup *setup, Status *status) {
  if (lab->band != NULL && same_setup(study_setup(lab->band, 0), setup)) return true;
  lab_stop_band(lab);
  if (lab->band != NULL) {
    study_free(lab->previous);
    lab->previous = lab->band;
  }
  lab->band = start(setup, 1, LAB_BAND_RUNS, status);
  return lab->band != NULL;
}

void lab_close_trial(Lab *lab) {
  study_free(lab->trial);
  study_free(lab->check);
  setup_release(&lab->base);
  lab->trial = lab->check = NULL;
  lab->kind = TRIAL_NONE;
}

static bool open_trial(Lab *lab, TrialKind kind, const Setup *base, const Setup *setups,
                       size_t count, Status *status) {
  Study *trial = start(setups, count, kind == TRIAL_SWEEP ? LAB_TRIAL_RUNS : LAB_BAND_RUNS, status);
  if (trial == NULL) return false;
  lab_close_trial(lab);
  lab->kind = kind;
  lab->trial = trial;
  lab->base = setup_copy(base);
  lab->horizon = NO_LIMIT;
  return true;
}

bool lab_sweep(Lab *lab, const Setup *setup, char *const *specs, size_t count, Status *status) {
  Sweep sweeps[2];
  if (count < 1 || count > 2)
    return STATUS_MISUSE(status, "sweep one parameter or two, each as NAME or NAME=A,B,C");
  for (size_t i = 0; i < count; i++)
    if (!sweep_parse(setup->algorithm, specs[i], count == 1 ? 10 : 6, &sweeps[i], status))
      return false;
  if (count == 2 && sweeps[0].param == sweeps[1].param)
    return STATUS_MISUSE(status, "sweep two different parameters");
  const size_t cells = (size_t)sweeps[0].count * (count == 2 ? sweeps[1].count : 1);
  if (cells > LAB_MOST_CELLS)
    return STATUS_MISUSE(status, "a sweep here has at most %d cells; qscope bench takes more",
                         LAB_MOST_CELLS);
  Setup *setups = calloc(cells, sizeof *setups);
  if (setups == NULL) return STATUS_NO_MEMORY(status);
  for (size_t cell = 0; cell < cells; cell++) {
    setups[cell] = *setup;
    setups[cell].seed += SWEEP_SEEDS;
    sweep_apply(sweeps, count, cell, setups[cell].params);
  }
  const bool opened = open_trial(lab, TRIAL_SWEEP, setup, setups, cells, status);
  free(setups);
  for (size_t i = 0; opened && i < count; i++) lab->sweeps[i] = sweeps[i];
  if (opened) lab->sweep_count = count;
  return opened;
}

Problem *problem_reshifted(const Problem *problem, bool shifted, uint64_t shift, Status *status) {
  ProblemOptions options = problem->options;
  options.shifted = shifted;
  options.shift = shift;
  return problem_create(&options, status);
}

bool lab_ablate(Lab *lab, const Setup *setup, Status *status) {
  const Algorithm *algorithm = setup->algorithm;
  Setup setups[PARAM_MOST + 2] = {*setup};
  size_t count = 1;
  for (size_t i = 0; i < algorithm->param_count; i++) {
    if (algorithm->params[i].type != PARAM_SWITCH || !setup_uses(setup, &algorithm->params[i]))
      continue;
    setups[count] = *setup;
    setups[count].params[i] = setup->params[i] == 0;
    snprintf(lab->labels[count++], sizeof lab->labels[0], "%s %s", algorithm->params[i].name,
             setup->params[i] == 0 ? "on" : "off");
  }
  const bool shifted = setup->problem->options.shifted;
  Problem *other = setup->problem->domain == DOMAIN_REAL
                       ? problem_reshifted(setup->problem, !shifted, 1, status)
                       : NULL;
  if (other != NULL) {
    setups[count] = *setup;
    setups[count].problem = other;
    snprintf(lab->labels[count++], sizeof lab->labels[0], "shift %s", shifted ? "off" : "on");
  }
  snprintf(lab->labels[0], sizeof lab->labels[0], "as it is");
  const bool opened =
      count > 1
          ? open_trial(lab, TRIAL_ABLATION, setup, setups, count, status)
          : STATUS_MISUSE(
                status,
                "%s has no switch to turn off, and this problem no optimum to shift; try :sweep",
                algorithm->title);
  problem_release(other);
  return opened;
}

// The best of many cells is partly the luckiest, so it is run again before it is called better.
static void start_check(Lab *lab) {
  const size_t cells = study_count(lab->trial);
  for (size_t cell = 0; cell < cells; cell++)
    lab->horizon = min_u64(lab->horizon, arm_allowance((Arm){lab->trial, cell}));
  lab->winner = 0;
  for (size_t cell = 1; cell < cells; cell++) {
    const Standing rival = arm_standing((Arm){lab->trial, cell}, lab->horizon);
    const Standing leader = arm_standing((Arm){lab->trial, lab->winner}, lab->horizon);
    if (standing_is_ahead(lab->base.problem, rival, leader)) lab->winner = cell;
  }
  Setup pair[2] = {*study_setup(lab->trial, lab->winner), lab->base};
  pair[0].seed = pair[1].seed = lab->base.seed + CHECK_SEEDS;
  Status ignored;
  lab->check = start(pair, 2, LAB_BAND_RUNS, &ignored);
}

bool lab_tend(Lab *lab) {
  const bool trying = lab->trial != NULL && !study_is_over(lab->trial);
  if (!trying && lab->kind == TRIAL_SWEEP && lab->check == NULL && study_is_complete(lab->trial))
    start_check(lab);
  const Study *studies[] = {lab->band, lab->trial, lab->check};
  bool running = trying;
  lab->runs_seen = 0;
  for (size_t i = 0; i < COUNT_OF(studies); i++) {
    running |= studies[i] != NULL && !study_is_over(studies[i]);
    lab->runs_seen += studies[i] != NULL ? study_finished(studies[i]) : 0;
  }
  return running;
}

void lab_release(Lab *lab) {
  lab_close_trial(lab);
  study_free(lab->band);
  study_free(lab->previous);
  *lab = (Lab){0};
}

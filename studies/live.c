#include "studies/live.h"
#include "problems/registry.h"

#include <stdlib.h>

#include "base/text.h"

bool study_is_complete(const Study *study) {
  return study != NULL && study_finished(study) == study_count(study) * study_runs(study);
}

// How far past the run's seed these start. A winner would be flattered by the seeds that chose it,
// so neither the band nor the check shares any with a sweep.
enum { SWEEP_SEEDS = 1000000, CHECK_SEEDS = 2000000, RECHECK_SEEDS = 2500000 };

static Study *start(const Setup *setups, const EditList *scripts, size_t count, uint32_t runs,
                    Status *status) {
  const StudyPlan plan = {.setups = setups,
                          .scripts = scripts,
                          .count = count,
                          .runs = runs,
                          .with_improvements = true,
                          .in_background = true};
  return study_start(&plan, status);
}

bool live_same_setup(const Setup *a, const Setup *b) {
  if (a->algorithm != b->algorithm || a->problem != b->problem || a->seed != b->seed) return false;
  for (uint32_t i = 0; i < a->algorithm->param_count; i++)
    if (!settings_equal(setup_setting(a, i), setup_setting(b, i))) return false;
  const Limits *x = &a->limits;
  const Limits *y = &b->limits;
  return x->generations == y->generations && x->evaluations == y->evaluations &&
         x->target_kind == y->target_kind && x->target == y->target;
}

static void drop(Study **study) {
  study_free(*study);
  *study = NULL;
}

static bool ran(const Study *study, const Setup *setup, const EditList *script) {
  return study != NULL && live_same_setup(study_setup(study, 0), setup) &&
         edit_list_equal(study_script(study, 0), script);
}

void live_stop_band(LiveStudies *live) {
  if (!study_is_complete(live->band)) drop(&live->band);
  drop(&live->awaited);
}

bool live_follows(const LiveStudies *live, const Setup *setup, const EditList *script) {
  return ran(live->band, setup, script);
}

bool live_is_pinned(const LiveStudies *live, const Setup *setup, const EditList *script) {
  return live->pinned.algorithm != NULL && live_same_setup(&live->pinned, setup) &&
         edit_list_equal(&live->pinned_script, script);
}

bool live_pin(LiveStudies *live, const Setup *setup, const EditList *script, Status *status) {
  // Copied first, as they may be parts of what is let go.
  EditList edits = {0};
  if (!edit_list_copy(&edits, script)) return STATUS_NO_MEMORY(status);
  const Setup copy = setup_copy(setup);
  setup_release(&live->pinned);
  edit_list_release(&live->pinned_script);
  live->pinned = copy;
  live->pinned_script = edits;
  drop(&live->previous);
  drop(&live->awaited);
  drop(&live->recheck);
  return true;
}

// The baseline's runs are kept, finished or not, and pass to and from the band.
static void leave_band(LiveStudies *live, bool for_baseline) {
  drop(&live->recheck);
  if (ran(live->band, &live->pinned, &live->pinned_script)) {
    live->awaited = live->band;
    live->band = NULL;
  }
  drop(&live->band);
  if (!for_baseline) return;
  live->band = live->previous != NULL ? live->previous : live->awaited;
  live->previous = NULL;
  live->awaited = NULL;
}

static void take_finished_baseline(LiveStudies *live) {
  if (!study_is_complete(live->awaited)) return;
  live->previous = live->awaited;
  live->awaited = NULL;
}

bool live_follow(LiveStudies *live, const Setup *setup, const EditList *script, Status *status) {
  if (live->pinned.algorithm == NULL && !live_pin(live, setup, script, status)) return false;
  const bool is_baseline = live_is_pinned(live, setup, script);
  if (!live_follows(live, setup, script)) leave_band(live, is_baseline);
  take_finished_baseline(live);
  if (live->band == NULL) live->band = start(setup, script, 1, LIVE_BAND_RUNS, status);
  if (live->band == NULL) return false;
  if (is_baseline || live->previous != NULL || live->awaited != NULL) return true;
  live->awaited = start(&live->pinned, &live->pinned_script, 1, LIVE_BAND_RUNS, status);
  return live->awaited != NULL;
}

bool live_recheck(LiveStudies *live, Status *status) {
  if (live->band == NULL || ran(live->band, &live->pinned, &live->pinned_script))
    return STATUS_MISUSE(status, "this set-up is the baseline; change something, then check it");
  Setup pair[2] = {*study_setup(live->band, 0), live->pinned};
  pair[0].seed += RECHECK_SEEDS + (uint64_t)live->rechecks * LIVE_BAND_RUNS;
  pair[1].seed = pair[0].seed;
  const EditList scripts[2] = {*study_script(live->band, 0), live->pinned_script};
  drop(&live->recheck);
  live->recheck = start(pair, scripts, 2, LIVE_BAND_RUNS, status);
  live->rechecks++;
  return live->recheck != NULL;
}

void live_close_trial(LiveStudies *live) {
  study_free(live->trial);
  study_free(live->check);
  setup_release(&live->base);
  edit_list_release(&live->base_script);
  live->trial = live->check = NULL;
  live->kind = TRIAL_NONE;
}

// Takes over the trial, which is NULL if it could not be started.
static bool open_trial(LiveStudies *live, TrialKind kind, const Setup *base,
                       const EditList *base_script, Study *trial, Status *status) {
  if (trial == NULL) return false;
  live_close_trial(live);
  if (!edit_list_copy(&live->base_script, base_script)) {
    study_free(trial);
    return STATUS_NO_MEMORY(status);
  }
  live->kind = kind;
  live->trial = trial;
  live->base = setup_copy(base);
  live->horizon = NO_LIMIT;
  return true;
}

static Study *start_sweep(const Setup *setup, const EditList *script, const Sweep *sweeps,
                          size_t count, Status *status) {
  const size_t cells = (size_t)sweeps[0].count * (count == 2 ? sweeps[1].count : 1);
  Setup *setups = calloc(cells, sizeof *setups);
  EditList *scripts = calloc(cells, sizeof *scripts);
  EditList others = {0};
  Study *trial = NULL;
  if (setups == NULL || scripts == NULL || !edit_list_copy(&others, script)) {
    (void)STATUS_NO_MEMORY(status);
  } else {
    for (size_t i = 0; i < count; i++) edit_list_drop(&others, sweeps[i].param);
    for (size_t cell = 0; cell < cells; cell++) {
      setups[cell] = *setup;
      setups[cell].seed += SWEEP_SEEDS;
      sweep_apply(sweeps, count, cell, &setups[cell]);
      scripts[cell] = others;
    }
    trial = start(setups, scripts, cells, LIVE_TRIAL_RUNS, status);
  }
  edit_list_release(&others);
  free(scripts);
  free(setups);
  return trial;
}

bool live_sweep(LiveStudies *live, const Setup *setup, const EditList *script, char *const *specs,
                size_t count, Status *status) {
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
  Study *trial = start_sweep(setup, script, sweeps, count, status);
  const bool opened = open_trial(live, TRIAL_SWEEP, setup, script, trial, status);
  for (size_t i = 0; opened && i < count; i++) live->sweeps[i] = sweeps[i];
  if (opened) live->sweep_count = count;
  return opened;
}

static void label_setup(LiveStudies *live, size_t index, const char *label) {
  text_copy(live->labels[index], sizeof live->labels[index], label);
}

// The first set-up is the base. A switch that another has flipped stays so to the end.
static Study *start_ablation(const Setup *setups, size_t count, const EditList *script,
                             Status *status) {
  EditList scripts[PARAM_MOST + 2] = {{0}};
  const Algorithm *algorithm = setups[0].algorithm;
  bool copied = true;
  for (size_t i = 0; copied && i < count; i++) {
    copied = edit_list_copy(&scripts[i], script);
    for (uint32_t param = 0; param < algorithm->param_count; param++) {
      const bool is_switch = algorithm->params[param].type == PARAM_SWITCH;
      if (is_switch && setups[i].params[param] != setups[0].params[param])
        edit_list_drop(&scripts[i], param);
    }
  }
  Study *trial = NULL;
  if (copied)
    trial = start(setups, scripts, count, LIVE_BAND_RUNS, status);
  else
    (void)STATUS_NO_MEMORY(status);
  for (size_t i = 0; i < count; i++) edit_list_release(&scripts[i]);
  return trial;
}

bool live_ablate(LiveStudies *live, const Setup *setup, const EditList *script, Status *status) {
  const Algorithm *algorithm = setup->algorithm;
  Setup setups[PARAM_MOST + 2];
  setups[0] = *setup;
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
  Problem *other = problem_can_shift(setup->problem)
                       ? problem_reshifted(setup->problem, !shifted, 1, status)
                       : NULL;
  if (other != NULL) {
    setups[count] = *setup;
    setups[count].problem = other;
    label_setup(live, count++, shifted ? "shift off" : "shift on");
  }
  label_setup(live, 0, "as it is");
  Study *trial = NULL;
  if (count > 1)
    trial = start_ablation(setups, count, script, status);
  else
    (void)STATUS_MISUSE(
        status, "%s has no switch to turn off, and this problem no optimum to shift; try :sweep",
        algorithm->title);
  const bool opened = open_trial(live, TRIAL_ABLATION, setup, script, trial, status);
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
  const EditList scripts[2] = {*study_script(live->trial, live->winner), live->base_script};
  Status ignored;
  live->check = start(pair, scripts, 2, LIVE_BAND_RUNS, &ignored);
}

bool live_tend(LiveStudies *live) {
  const bool trying = live->trial != NULL && !study_is_over(live->trial);
  if (!trying && live->kind == TRIAL_SWEEP && live->check == NULL && study_is_complete(live->trial))
    start_check(live);
  take_finished_baseline(live);
  const Study *studies[] = {live->band,    live->previous, live->awaited,
                            live->recheck, live->trial,    live->check};
  // Runs that finish during this call still have to be taken by the next.
  bool running = trying || live->awaited != NULL;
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
  study_free(live->awaited);
  study_free(live->recheck);
  setup_release(&live->pinned);
  edit_list_release(&live->pinned_script);
  *live = (LiveStudies){0};
}

#include "tui/features/editing/params.h"

#include <math.h>

#include "algos/engine/schedule.h"
#include "algos/operators/edit_list.h"
#include "sessions/timeline/branches.h"
#include "tui/app/actions.h"
#include "tui/app/focus.h"
#include "tui/features/autosave/autosave.h"
#include "tui/words/words.h"

bool editing_reach_phase_end(App *app, Status *status) {
  if (!timeline_is_slow(app->timeline)) return true;
  app_begin_wait(app, "Replaying the phase", WAIT_WRITES);
  const bool reached = timeline_try_phase_end(app->timeline, status);
  app_end_wait(app);
  return reached;
}

bool editing_apply(App *app, const Edit *change, Status *status) {
  Timeline *timeline = app->timeline;
  const uint32_t branches = timeline->branch_count;
  if (!editing_reach_phase_end(app, status) || !timeline_edit(timeline, change, status))
    return false;
  app->controls.histogram.draws = 0;
  if (timeline->branch_count > branches)
    app_say(app, "That was in the past, so this is now %s. The old future stays as a ghost.",
            timeline_branch(timeline)->name);
  return true;
}

static void hold_for_restart(App *app, uint32_t index, Setting setting) {
  app->controls.pending[index] = setting.value;
  app->controls.pending_formulas[index] = setting.formula;
}

bool params_set(App *app, uint32_t index, Setting setting, Status *status) {
  Timeline *timeline = app->timeline;
  const ParamSpec *spec = &timeline->setup.algorithm->params[index];
  if (!editing_reach_phase_end(app, status)) return false;
  const Run *run = timeline_phase_end(timeline);
  // At the last generation an edit counts only if the run is made longer, which tuning never means.
  const bool tuning = app->controls.screen == SCREEN_TUNE;
  const bool ended = run->state->cut != STOP_NONE || (tuning && run_stop_reason(run) != STOP_NONE);
  if (!schedule_check(&timeline->setup, index, setting.formula, status)) return false;
  app->controls.pending[index] = NAN;
  if (settings_equal(setting, schedule_setting(timeline->moment.run, index))) return true;
  if (!spec->restart && !ended) {
    const Edit change = edit_of_setting(index, setting);
    return editing_apply(app, &change, status);
  }
  hold_for_restart(app, index, setting);
  if (tuning && !spec->restart) return true; // the panel says so, and the verdict stays in sight
  app_say(app, "%s = %s waits for a restart%s: press r.", spec->name,
          setting_format(spec, setting).text, spec->restart ? "" : ", as this run has ended");
  return true;
}

bool params_restart(App *app, Problem *problem, uint64_t seed, const char *with, Status *status) {
  Setup current = app_current_setup(app);
  Setup setup = current;
  setup.problem = problem;
  setup.seed = seed;
  const bool leaves_work = app->timeline->bookmark_count > 0 || app->timeline->branch_count > 1;
  const bool started = app_start(app, &setup, true, status);
  setup_release(&current);
  if (started)
    app_say(app, "Restarted with %s.%s", with,
            leaves_work && autosave_is_enabled(app)
                ? " The bookmarks and branches stay with the last run, which H lists."
                : "");
  return started;
}

void params_tell(const Scene *scene, Text *out) {
  const Algorithm *algorithm = scene->run->setup.algorithm;
  const uint32_t row = scene_row(scene, STEER_PARAMS, table_listed_params(algorithm), 0);
  const ParamSpec *spec = &algorithm->params[row];
  const Text idle = scene_why_idle(scene, row);
  const Text range = param_describe_range(spec);
  const char *change = "It changes live.";
  if (formula_is_allowed(spec)) change = "It changes live; Enter takes a formula too.";
  if (spec->restart) change = "It needs a restart.";
  if (idle.text[0] != '\0') change = idle.text;
  text_add(out, EMPHASIS "%s" EMPHASIS ": %s. %s; default %s. %s", spec->name, spec->help,
           range.text, param_format(spec, spec->initial).text, change);
}

// One stray arrow must not wipe out a formula.
static bool nudge(App *app, uint32_t row, int32_t steps, Status *status) {
  const Scene scene = app_scene(app);
  const ParamSpec *spec = &scene.run->setup.algorithm->params[row];
  if (scene_setting(&scene, row).formula != NULL)
    return STATUS_FAIL(status, "%s follows a formula; Enter changes it, to another or to a number",
                       spec->name);
  const Setting setting = {.value = param_nudge(spec, scene_param(&scene, row), steps)};
  return params_set(app, row, setting, status);
}

void params_steer(App *app, int32_t across, int32_t down) {
  const Scene scene = app_scene(app);
  const Algorithm *algorithm = scene.run->setup.algorithm;
  const uint32_t row = app->controls.rows[STEER_PARAMS] =
      steer_within(scene_row(&scene, STEER_PARAMS, table_listed_params(algorithm), 0), down,
                   table_listed_params(algorithm));
  Status status;
  if (across != 0 && setup_uses(&scene.run->setup, &algorithm->params[row]) &&
      !nudge(app, row, across, &status))
    app_complain(app, &status);
}

bool params_enter(App *app, Status *status) {
  const Scene scene = app_scene(app);
  const Algorithm *algorithm = scene.run->setup.algorithm;
  const uint32_t row = scene_row(&scene, STEER_PARAMS, table_listed_params(algorithm), 0);
  const ParamSpec *spec = &algorithm->params[row];
  if (!setup_uses(&scene.run->setup, spec))
    return STATUS_FAIL(status, "%s has no effect on this run", spec->name);
  if (spec->type == PARAM_SWITCH || spec->type == PARAM_CHOICE) return nudge(app, row, 1, status);
  Text action = text_of("prompt set %s", spec->name);
  const Formula *formula = scene_setting(&scene, row).formula;
  if (formula != NULL) text_add(&action, " %s", formula_text(formula));
  return app_do(app, action.text, status);
}

bool params_point(App *app, const Cell *cell, bool pressed) {
  const Algorithm *algorithm = app->timeline->setup.algorithm;
  const bool on_slider = cell->spot == SPOT_SLIDER;
  // A slider's cell holds both its parameter and its step.
  const uint32_t param = on_slider ? cell->value / (SLIDER_STEPS + 1) : cell->value;
  if ((!on_slider && cell->spot != SPOT_PARAM) || param >= algorithm->param_count) return false;
  const bool again = app->controls.rows[STEER_PARAMS] == param;
  app->controls.rows[STEER_PARAMS] = param;
  if (on_slider) {
    const double fraction = (double)(cell->value % (SLIDER_STEPS + 1)) / SLIDER_STEPS;
    const double value = param_from_fraction(&algorithm->params[param], fraction);
    Status status;
    if (!params_set(app, param, (Setting){.value = value}, &status)) app_complain(app, &status);
  } else if (again && pressed) {
    app_activate(app);
  }
  return true;
}

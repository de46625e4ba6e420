#include "tui/features/editing/params.h"

#include <math.h>

#include "sessions/timeline/branches.h"
#include "tui/app/actions.h"
#include "tui/app/focus.h"
#include "tui/features/autosave/autosave.h"
#include "tui/words/words.h"

bool editing_apply(App *app, const Edit *change, Status *status) {
  Timeline *timeline = app->timeline;
  const uint32_t branches = timeline->branch_count;
  if (!timeline_edit(timeline, change, status)) return false;
  app->controls.histogram.draws = 0;
  if (timeline->branch_count > branches)
    app_say(app, "That was in the past, so this is now %s. The old future stays as a ghost.",
            timeline_branch(timeline)->name);
  return true;
}

bool params_set(App *app, uint32_t index, double value, Status *status) {
  Timeline *timeline = app->timeline;
  const ParamSpec *spec = &timeline->setup.algorithm->params[index];
  const bool ended = timeline_phase_end(timeline)->state->cut != STOP_NONE;
  const bool same = value == timeline->moment.run->state->params[index];
  app->controls.pending[index] = !same && (spec->restart || ended) ? value : NAN;
  if (same) return true;
  if (!spec->restart && !ended)
    return editing_apply(app, &(Edit){EDIT_PARAM, .where = index, .value = value}, status);
  app_say(app, "%s = %s waits for a restart%s: press r.", spec->name,
          param_format(spec, value).text, spec->restart ? "" : ", as this run has ended");
  return true;
}

bool params_restart(App *app, Problem *problem, uint64_t seed, const char *with, Status *status) {
  Setup current = app_current_setup(app), setup = current;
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
  const ParamSpec *spec =
      &algorithm->params[scene_row(scene, STEER_PARAMS, table_listed_params(algorithm), 0)];
  const Text range = param_describe_range(spec);
  text_add(out, EMPHASIS "%s" EMPHASIS ": %s. %s; default %s. %s", spec->name, spec->help,
           range.text, param_format(spec, spec->initial).text,
           !setup_uses(&scene->run->setup, spec) ? "It has no effect on this run."
           : spec->restart                       ? "It needs a restart."
                                                 : "It changes live.");
}

void params_steer(App *app, int32_t across, int32_t down) {
  const Scene scene = app_scene(app);
  const Algorithm *algorithm = scene.run->setup.algorithm;
  const uint32_t row = app->controls.rows[STEER_PARAMS] =
      steer_within(scene_row(&scene, STEER_PARAMS, table_listed_params(algorithm), 0), down,
                   table_listed_params(algorithm));
  Status status;
  if (across != 0 && setup_uses(&scene.run->setup, &algorithm->params[row]) &&
      !params_set(app, row, param_nudge(&algorithm->params[row], scene_param(&scene, row), across),
                  &status))
    app_complain(app, &status);
}

bool params_enter(App *app, Status *status) {
  const Scene scene = app_scene(app);
  const Algorithm *algorithm = scene.run->setup.algorithm;
  const uint32_t row = scene_row(&scene, STEER_PARAMS, table_listed_params(algorithm), 0);
  const ParamSpec *spec = &algorithm->params[row];
  if (!setup_uses(&scene.run->setup, spec))
    return STATUS_FAIL(status, "%s has no effect on this run", spec->name);
  if (spec->type == PARAM_SWITCH || spec->type == PARAM_CHOICE)
    return params_set(app, row, param_nudge(spec, scene_param(&scene, row), 1), status);
  return app_do(app, text_of("prompt set %s", spec->name).text, status);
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
    if (!params_set(app, param, value, &status)) app_complain(app, &status);
  } else if (again && pressed) {
    app_activate(app);
  }
  return true;
}

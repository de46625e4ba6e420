// What the arrow keys and Enter do in the focused view.
#include <math.h>
#include <stdio.h>

#include "base/portable.h"
#include "tui/app/actions.h"

static uint32_t moved(uint32_t index, int64_t by, size_t count) {
  const int64_t next = index + by;
  return next >= 0 && next < (int64_t)count ? (uint32_t)next : index;
}

static void steer_qbit(App *app, int32_t across, int32_t down) {
  const Run *run = app->timeline->moment.run;
  const Controls *controls = &app->controls;
  const bool by_individual = run->roles[ROLE_QBITS] == NULL ||
                             (controls->matrix == MATRIX_ALL && app_focus(app) == &heatmap_view);
  const uint32_t row = run->encoding.scales != NULL ? run->encoding.columns : app->canvas.row_step;
  if (down != 0 && (by_individual || row == 0 || row >= run_places(run)))
    app_select(app, moved(controls->who, down, inspect_individuals(run)), controls->where);
  else
    app_select(app, controls->who,
               moved(controls->where, across + (int64_t)down * row, run_places(run)));
}

// One matrix of Q-bits has many solutions; there the keys move through those.
static void steer_individual(App *app, const Scene *scene, int32_t across, int32_t down) {
  const Run *run = scene->run;
  const uint32_t count = inspect_solutions(run), each = run_places(run) / run->problem->dimensions;
  if (down != 0 && inspect_individuals(run) == 1)
    app_select_solution(app, moved(scene_solution(scene), down, count));
  else
    app_select(app, moved(app->controls.who, down, inspect_individuals(run)),
               moved(app->controls.where, (int64_t)across * each, run_places(run)));
}

static void steer_params(App *app, const Scene *scene, int32_t across, int32_t down) {
  const Algorithm *algorithm = scene->run->setup.algorithm;
  const uint32_t row = app->controls.rows[STEER_PARAMS] = moved(
      scene_row(scene, STEER_PARAMS, algorithm->param_count, 0), down, algorithm->param_count);
  Status status;
  if (across != 0 && setup_uses(&scene->run->setup, &algorithm->params[row]) &&
      !app_set_param(
          app, row, param_nudge(&algorithm->params[row], scene_param(scene, row), across), &status))
    app_complain(app, &status);
}

// The length of a list, and its chosen row.
static size_t list_of(const Scene *scene, Steer list, uint32_t *row) {
  size_t count = 0, usual = 0;
  if (list == STEER_LOG || list == STEER_WHY) {
    const Entries *entries = scene->journal == NULL ? &(Entries){0}
                             : list == STEER_LOG    ? &scene->journal->log
                                                    : &scene->journal->moves;
    count = entries->count;
    usual = max_u64(entries_up_to(entries, scene->moment->at), 1) - 1;
  } else if (list == STEER_TRIAL) {
    count = scene->live->trial != NULL ? study_count(scene->live->trial) : 0;
    usual = count > 0 ? scene_trial_cell(scene) : 0;
  } else {
    count = list == STEER_MARKS ? scene->timeline->bookmark_count : scene->timeline->branch_count;
    usual = list == STEER_MARKS ? 0 : scene->timeline->current;
  }
  *row = scene_row(scene, list, count, usual);
  return count;
}

static void steer_list(App *app, const Scene *scene, Steer list, int32_t across, int32_t down) {
  uint32_t row = 0;
  const size_t count = list_of(scene, list, &row);
  const bool grid =
      list == STEER_TRIAL && app->live.kind == TRIAL_SWEEP && app->live.sweep_count == 2;
  if (list == STEER_TRIAL)
    app->controls.rows[list] =
        moved(row, across + down * (grid ? (int32_t)app->live.sweeps[1].count : 1), count);
  else
    app->controls.rows[list] =
        (uint32_t)clamp_i32((int32_t)row + down + 10 * across, 0, (int32_t)count - 1);
}

void app_steer(App *app, uint32_t key) {
  const int32_t across = (key == K_RIGHT) - (key == K_LEFT), down = (key == K_DOWN) - (key == K_UP);
  Controls *controls = &app->controls;
  const Scene scene = app_scene(app);
  const Steer steer = app_focus(app)->steer;
  const double half = 0.5 / controls->map.zoom;
  switch (steer) {
  case STEER_NONE:
  case STEER_TIME:
    if (steer == STEER_TIME && across != 0)
      app_try(app, across > 0 ? "next" : "back");
    else
      app_try(app, across + down > 0 ? "next-phase" : "back-phase");
    break;
  case STEER_QBIT: steer_qbit(app, across, down); break;
  case STEER_ITEM:
    app_select(app, moved(controls->who, across, inspect_individuals(scene.run)),
               moved(controls->where, down, run_places(scene.run)));
    break;
  case STEER_INDIVIDUAL: steer_individual(app, &scene, across, down); break;
  case STEER_CAMERA:
    controls->camera =
        (Camera){remainder(controls->camera.yaw - across * PI / 18, 2 * PI),
                 clamp_f64(controls->camera.pitch + down * PI / 18, -PI / 2, PI / 2)};
    break;
  case STEER_MAP:
    controls->map.x =
        clamp_f64(clamp_f64(controls->map.x, half, 1 - half) + across * half / 4, half, 1 - half);
    controls->map.y =
        clamp_f64(clamp_f64(controls->map.y, half, 1 - half) - down * half / 4, half, 1 - half);
    if (controls->map.zoom == 1)
      app_say(app, "The whole box is in view: ) zooms in, and then the arrows pan.");
    break;
  case STEER_PARAMS: steer_params(app, &scene, across, down); break;
  default: steer_list(app, &scene, steer, across, down);
  }
}

static bool activate_param(App *app, const Scene *scene, Status *status) {
  const Algorithm *algorithm = scene->run->setup.algorithm;
  const uint32_t row = scene_row(scene, STEER_PARAMS, algorithm->param_count, 0);
  const ParamSpec *spec = &algorithm->params[row];
  if (!setup_uses(&scene->run->setup, spec))
    return STATUS_FAIL(status, "%s has no effect on this run", spec->name);
  if (spec->type == PARAM_SWITCH || spec->type == PARAM_CHOICE)
    return app_set_param(app, row, param_nudge(spec, scene_param(scene, row), 1), status);
  char line[64];
  snprintf(line, sizeof line, "set %s", spec->name);
  prompt_open(&app->prompt, line);
  return true;
}

bool app_activate(App *app, Status *status) {
  const Scene scene = app_scene(app);
  const Steer steer = app_focus(app)->steer;
  if (steer == STEER_PARAMS) return activate_param(app, &scene, status);
  uint32_t row = 0;
  if (steer < STEER_LOG || list_of(&scene, steer, &row) == 0) return true;
  if (steer == STEER_LOG || steer == STEER_WHY) {
    const Entry *entry =
        &(steer == STEER_LOG ? &app->journal.log : &app->journal.moves)->entries[row];
    app->player.playing = false;
    player_go(app, entry->at, STRIDE_EVENT);
    return true;
  }
  if (steer == STEER_MARKS) guide_close(&app->guide);
  char line[32];
  snprintf(line, sizeof line, steer == STEER_MARKS ? "page %u" : "branch %u", row + 1);
  return app_do(app, steer == STEER_TRIAL ? "adopt" : line, status);
}

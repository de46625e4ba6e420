// The mouse finds what to do in the cell under it, which the last frame marked.
#include <math.h>
#include <stdio.h>

#include "base/portable.h"
#include "tui/app/actions.h"

static void press_key(App *app, uint32_t key) { app_input(app, &(Input){INPUT_KEY, .key = key}); }

static void use_spot(App *app, const Cell *cell, bool pressed) {
  Controls *controls = &app->controls;
  const Run *run = app->timeline->moment.run;
  const Algorithm *algorithm = run->setup.algorithm;
  const uint32_t param = cell->spot == SPOT_SLIDER ? cell->value / (SLIDER_STEPS + 1) : cell->value;
  const Steer steer = app_focus(app)->steer;
  Status status = {.code = STATUS_OK};
  char line[32];
  bool done = true;
  if (cell->spot == SPOT_QBIT && cell->value < run_places(run)) {
    app_select(app, controls->who, cell->value);
  } else if (cell->spot == SPOT_SOLUTION && cell->value < inspect_solutions(run)) {
    app_select_solution(app, cell->value);
  } else if (cell->spot == SPOT_INDIVIDUAL && cell->value < inspect_individuals(run)) {
    app_select(app, cell->value, controls->where);
  } else if ((cell->spot == SPOT_SLIDER || cell->spot == SPOT_PARAM) &&
             param < algorithm->param_count) {
    const bool again = controls->rows[STEER_PARAMS] == param;
    controls->rows[STEER_PARAMS] = param;
    if (cell->spot == SPOT_SLIDER)
      done = app_set_param(
          app, param,
          param_from_fraction(&algorithm->params[param],
                              (double)(cell->value % (SLIDER_STEPS + 1)) / SLIDER_STEPS),
          &status);
    else if (again && pressed)
      done = app_activate(app, &status);
  } else if (cell->spot == SPOT_GENERATION || cell->spot == SPOT_SCREEN) {
    snprintf(line, sizeof line, cell->spot == SPOT_SCREEN ? "screen %u" : "goto %u",
             cell->value + (cell->spot == SPOT_SCREEN));
    done = app_do(app, line, &status);
  } else if (cell->spot == SPOT_ROW && pressed && steer >= STEER_LOG) {
    controls->rows[steer] = cell->value;
    if (steer != STEER_TRIAL) done = app_activate(app, &status);
  }
  if (!done) app_complain(app, &status);
}

// A slider or the timeline keeps the drag even when the pointer strays off its row.
static void drag(App *app, const Input *input, const Cell *under) {
  Controls *controls = &app->controls;
  const int32_t across = input->x - app->pressed.x, down = input->y - app->pressed.y;
  const Steer steer = app->grabbed.panel != 0 ? app_focus(app)->steer : STEER_NONE;
  if (app->grabbed.spot == SPOT_SLIDER || app->grabbed.spot == SPOT_GENERATION) {
    const Cell *along =
        canvas_cell(&app->canvas, input->x, min_i32(app->pressed.y, app->canvas.height - 1));
    const bool same = along->spot == app->grabbed.spot &&
                      (along->spot != SPOT_SLIDER || along->value / (SLIDER_STEPS + 1) ==
                                                         app->grabbed.value / (SLIDER_STEPS + 1));
    // The ruler grows with the run, so a drag stays within what has been run already.
    if (same && (along->spot == SPOT_SLIDER ||
                 along->value <= timeline_branch(app->timeline)->frontier.generation))
      use_spot(app, along, false);
    return;
  }
  if (steer == STEER_CAMERA) {
    controls->camera = (Camera){remainder(controls->camera.yaw - across * 0.06, 2 * PI),
                                clamp_f64(controls->camera.pitch + down * 0.12, -PI / 2, PI / 2)};
  } else if (steer == STEER_MAP) {
    const double half = 0.5 / controls->map.zoom;
    controls->map.x =
        clamp_f64(clamp_f64(controls->map.x, half, 1 - half) - across * 3.6 * half / app->width,
                  half, 1 - half);
    controls->map.y =
        clamp_f64(clamp_f64(controls->map.y, half, 1 - half) + down * 3.6 * half / app->height,
                  half, 1 - half);
  } else if (under->spot == app->grabbed.spot && under->spot <= SPOT_INDIVIDUAL) {
    use_spot(app, under, false);
  }
  app->pressed = *input;
}

void app_mouse(App *app, const Input *input) {
  if (input->x < 0 || input->y < 0 || input->x >= app->canvas.width ||
      input->y >= app->canvas.height)
    return;
  const Cell cell = *canvas_cell(&app->canvas, input->x, input->y);
  const bool on_run = app->page == PAGE_RUN && !app->help.open && !app->prompt.open;
  if (input->kind == INPUT_PRESS && cell.spot == SPOT_KEY) {
    press_key(app, cell.value);
  } else if (!on_run) {
    if (input->kind == INPUT_WHEEL)
      press_key(app, input->key);
    else if (input->kind == INPUT_PRESS && cell.spot == SPOT_ROW && app->page == PAGE_HOME)
      home_click(app, cell.value);
  } else if (input->kind == INPUT_DRAG) {
    drag(app, input, &cell);
  } else {
    const Layout layout = app_layout(app);
    if (cell.panel > 0 && cell.panel <= layout.count)
      app->controls.focus = layout.panels[cell.panel - 1].view;
    app->pressed = *input;
    app->grabbed = cell;
    if (input->kind == INPUT_PRESS)
      use_spot(app, &cell, true);
    else if (app_focus(app)->steer == STEER_MAP)
      app_zoom_map(app, input->key == K_UP ? 2 : 0.5);
    else
      app_steer(app, input->key);
  }
}

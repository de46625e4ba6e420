#include "tui/features/looking/steering.h"

#include <math.h>

#include "base/portable.h"
#include "tui/app/actions.h"
#include "tui/app/focus.h"
#include "tui/views/sphere.h"

static void steer_qbit(App *app, int32_t across, int32_t down) {
  const Run *run = app->timeline->moment.run;
  const Controls *controls = &app->controls;
  const bool by_individual = run->roles[ROLE_QBITS] == NULL ||
                             (controls->matrix == MATRIX_ALL && app_focus(app) == &heatmap_view);
  const uint32_t row = run->encoding.scales != NULL ? run->encoding.columns : app->canvas.row_step;
  if (down != 0 && (by_individual || row == 0 || row >= run_places(run)))
    app_select(app, steer_within(controls->who, down, inspect_individuals(run)), controls->where);
  else
    app_select(app, controls->who,
               steer_within(controls->where, across + (int64_t)down * row, run_places(run)));
}

// One matrix of Q-bits has many solutions; there the keys move through those.
static void steer_individual(App *app, int32_t across, int32_t down) {
  const Scene scene = app_scene(app);
  const Run *run = scene.run;
  const uint32_t count = inspect_solutions(run);
  const uint32_t each = run_places(run) / run->problem->dimensions;
  if (down != 0 && inspect_individuals(run) == 1)
    app_select_solution(app, steer_within(scene_solution(&scene), down, count));
  else
    app_select(app, steer_within(app->controls.who, down, inspect_individuals(run)),
               steer_within(app->controls.where, (int64_t)across * each, run_places(run)));
}

static void steer_item(App *app, int32_t across, int32_t down) {
  const Run *run = app->timeline->moment.run;
  app_select(app, steer_within(app->controls.who, across, inspect_individuals(run)),
             steer_within(app->controls.where, down, run_places(run)));
}

// It starts from the view that is on the screen, and stays where it is put.
static void turn_camera(App *app, double yaw, double pitch) {
  const Scene scene = app_scene(app);
  const Camera seen = sphere_camera(&scene);
  app->controls.camera = (Camera){.yaw = remainder(seen.yaw + yaw, 2 * PI),
                                  .pitch = clamp_f64(seen.pitch + pitch, -PI / 2, PI / 2),
                                  .held = true};
  if (!seen.held) app_say(app, "The sphere stays as you turn it. Enter lets it follow the action.");
}

static bool release_camera(App *app, Status *status) {
  (void)status;
  app->controls.camera.held = false;
  return true;
}

// Ten degrees a key.
static void steer_camera(App *app, int32_t across, int32_t down) {
  turn_camera(app, -across * PI / 18, down * PI / 18);
}

// A cell is twice as tall as it is wide.
static void drag_camera(App *app, int32_t across, int32_t down) {
  turn_camera(app, -across * 0.06, down * 0.12);
}

// Moves the map's centre along one axis, keeping `half` a view on either side within the box.
static double panned(double centre, double by, double half) {
  return clamp_f64(clamp_f64(centre, half, 1 - half) + by, half, 1 - half);
}

static void steer_map(App *app, int32_t across, int32_t down) {
  Controls *controls = &app->controls;
  const double half = 0.5 / controls->map.zoom;
  controls->map.x = panned(controls->map.x, across * half / 4, half);
  controls->map.y = panned(controls->map.y, -down * half / 4, half);
  if (controls->map.zoom == 1)
    app_say(app, "The whole box is in view: ) zooms in, and then the arrows pan.");
}

static void drag_map(App *app, int32_t across, int32_t down) {
  Controls *controls = &app->controls;
  const double half = 0.5 / controls->map.zoom;
  controls->map.x = panned(controls->map.x, -across * 3.6 * half / app->width, half);
  controls->map.y = panned(controls->map.y, down * 3.6 * half / app->height, half);
}

// Where the best point lies along a variable, as a share of its range.
static double best_share(const Run *run, uint32_t variable) {
  const double best = run->roles[ROLE_BEST_POINT]->reals[variable];
  const double lower = run->problem->lower[variable];
  const double upper = run->problem->upper[variable];
  return clamp_f64((best - lower) / (upper - lower), 0, 1);
}

void looking_zoom_map(App *app, double factor) {
  const Run *run = app->timeline->moment.run;
  Controls *controls = &app->controls;
  if (run->problem->domain != DOMAIN_REAL) return;
  // The first step closes in on the best.
  if (controls->map.zoom == 1 && !isnan(run->state->best_value)) {
    controls->map.x = best_share(run, controls->map.across);
    controls->map.y = best_share(run, controls->map.up);
  }
  controls->map.zoom = clamp_f64(controls->map.zoom * factor, 1, 0x1p30);
}

static void wheel_map(App *app, bool up) { looking_zoom_map(app, up ? 2 : 0.5); }

bool looking_point(App *app, const Cell *cell, bool pressed) {
  (void)pressed;
  const Run *run = app->timeline->moment.run;
  if (cell->spot == SPOT_QBIT && cell->value < run_places(run))
    app_select(app, app->controls.who, cell->value);
  else if (cell->spot == SPOT_SOLUTION && cell->value < inspect_solutions(run))
    app_select_solution(app, cell->value);
  else if (cell->spot == SPOT_INDIVIDUAL && cell->value < inspect_individuals(run))
    app_select(app, cell->value, app->controls.where);
  else if (cell->spot == SPOT_SCREEN)
    app_try(app, text_of("screen %u", screen_number(cell->value)).text);
  else if (cell->spot == SPOT_VIEW)
    app->controls.focus = views[cell->value];
  else
    return false;
  return true;
}

const Steering looking_steerings[] = {
    {STEER_QBIT, .arrows = steer_qbit},
    {STEER_ITEM, .arrows = steer_item},
    {STEER_INDIVIDUAL, .arrows = steer_individual},
    {STEER_CAMERA,
     .hints =
         "Space play|Arrows turn|> < event|n b generation|i individual|v variable|p tune|s save",
     .arrows = steer_camera, .enter = release_camera, .drag = drag_camera},
    {STEER_MAP,
     .hints = "Space play|) ( zoom|Arrows pan|n b generation|v variable|p tune|. , phase|s save",
     .arrows = steer_map, .drag = drag_map, .wheel = wheel_map},
    {0},
};

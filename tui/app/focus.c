#include "tui/app/focus.h"

const View *app_focus(const App *app) {
  const Scene scene = app_scene(app);
  const Layout layout = app_layout(app);
  return screen_focus(&scene, &layout);
}

void app_show(App *app, uint32_t screen, const View *focus) {
  app->controls.screen = screen;
  app->controls.focus = focus;
  app->controls.zoomed = false;
}

void app_select(App *app, uint32_t who, uint32_t where) {
  Controls *controls = &app->controls;
  if (who != controls->who) controls->solution = 0;
  controls->who = who;
  controls->where = where;
  controls->histogram.draws = 0;
  controls->rows[STEER_WHY] = NO_INDEX;
  controls->rows[STEER_ANCESTRY] = NO_INDEX;
}

void app_select_solution(App *app, uint32_t solution) {
  const Run *run = app->timeline->moment.run;
  const uint32_t each = inspect_solutions(run) / inspect_individuals(run);
  app_select(app, solution / each, app->controls.where);
  app->controls.solution = solution % each + 1;
}

const Steering *app_steering(const App *app) {
  const Steer steer = app_focus(app)->steer;
  EACH_FEATURE(feature, app->features)
    for (const Steering *row = (*feature)->steerings; row != NULL && row->arrows != NULL; row++)
      if (row->steer == steer) return row;
  return NULL;
}

void app_steer(App *app, uint32_t key) {
  const int32_t across = (key == K_RIGHT) - (key == K_LEFT);
  const int32_t down = (key == K_DOWN) - (key == K_UP);
  const Steering *steering = app_steering(app);
  if (steering != NULL) steering->arrows(app, across, down);
}

void app_activate(App *app) {
  const Steering *steering = app_steering(app);
  Status status;
  if (steering != NULL && steering->enter != NULL && !steering->enter(app, &status))
    app_complain(app, &status);
}

uint32_t steer_within(uint32_t index, int64_t by, size_t count) {
  const int64_t next = index + by;
  return next >= 0 && next < (int64_t)count ? (uint32_t)next : index;
}

void steer_list(App *app, Steer list, uint32_t row, size_t count, int32_t across, int32_t down) {
  app->controls.rows[list] =
      (uint32_t)clamp_i32((int32_t)row + down + 10 * across, 0, (int32_t)count - 1);
}

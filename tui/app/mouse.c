// The mouse finds what to do in the cell under it, which the last frame marked.

#include "tui/app/actions.h"
#include "tui/app/focus.h"

static void press_key(App *app, uint32_t key) {
  app_input(app, &(Input){.kind = INPUT_KEY, .key = key});
}

static void use_spot(App *app, const Cell *cell, bool pressed) {
  EACH_FEATURE(feature, app->features)
    if ((*feature)->point != NULL && (*feature)->point(app, cell, pressed)) return;
  const Steer steer = app_focus(app)->steer;
  if (cell->spot == SPOT_ROW && pressed && steer >= STEER_LOG) {
    app->controls.rows[steer] = cell->value;
    app_activate(app);
  }
}

// A slider or the timeline keeps the drag even when the pointer strays off its row.
static void drag_along_row(App *app, const Input *input) {
  const Cell *grabbed = &app->grabbed;
  const int32_t y = min_i32(app->pressed.y, app->canvas.height - 1);
  const Cell *along = canvas_cell(&app->canvas, input->x, y);
  if (along->spot != grabbed->spot) return;
  if (along->spot == SPOT_SLIDER) {
    const bool same_slider =
        along->value / (SLIDER_STEPS + 1) == grabbed->value / (SLIDER_STEPS + 1);
    if (same_slider) use_spot(app, along, false);
    return;
  }
  // The ruler grows with the run, so a drag stays within what has been run already.
  if (along->value <= timeline_branch(app->timeline)->frontier.generation)
    use_spot(app, along, false);
}

static void drag(App *app, const Input *input, const Cell *under) {
  if (app->grabbed.spot == SPOT_SLIDER || app->grabbed.spot == SPOT_GENERATION) {
    drag_along_row(app, input);
    return;
  }
  const Steering *steering = app->grabbed.panel != 0 ? app_steering(app) : NULL;
  if (steering != NULL && steering->drag != NULL)
    steering->drag(app, input->x - app->pressed.x, input->y - app->pressed.y);
  else if (under->spot == app->grabbed.spot && under->spot <= SPOT_INDIVIDUAL)
    use_spot(app, under, false);
  app->pressed = *input;
}

// A press, or a turn of the wheel, focuses the panel under it first.
static void grab(App *app, const Input *input, const Cell *cell) {
  const Layout layout = app_layout(app);
  if (cell->panel > 0 && cell->panel <= layout.count)
    app->controls.focus = layout.panels[cell->panel - 1].view;
  app->pressed = *input;
  app->grabbed = *cell;
  const Steering *steering = app_steering(app);
  if (input->kind == INPUT_PRESS)
    use_spot(app, cell, true);
  else if (steering != NULL && steering->wheel != NULL)
    steering->wheel(app, input->key == K_UP);
  else
    app_steer(app, input->key);
}

void app_mouse(App *app, const Input *input) {
  if (input->x < 0 || input->y < 0 || input->x >= app->canvas.width ||
      input->y >= app->canvas.height)
    return;
  const Cell cell = *canvas_cell(&app->canvas, input->x, input->y);
  const bool on_run = app->page == NULL && app->overlay == NULL;
  const bool on_row = input->kind == INPUT_PRESS && cell.spot == SPOT_ROW;
  if (input->kind == INPUT_PRESS && cell.spot == SPOT_KEY)
    press_key(app, cell.value);
  else if (on_run && input->kind == INPUT_DRAG)
    drag(app, input, &cell);
  else if (on_run)
    grab(app, input, &cell);
  else if (input->kind == INPUT_WHEEL)
    press_key(app, input->key);
  else if (on_row && app->overlay != NULL && app->overlay->click != NULL)
    app->overlay->click(app, cell.value);
  else if (on_row && app->overlay == NULL && app->page->click != NULL)
    app->page->click(app, cell.value);
}

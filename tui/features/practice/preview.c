// The picture of a question's run, which a large screen has room for.
#include "algos/setup_options.h"
#include "tui/app/follow.h"
#include "tui/features/practice/desk.h"
#include "tui/views/matrix.h"

static Controls controls_at(const Moment *moment) {
  Controls controls = {.screen = SCREEN_STEP,
                       .stride = STRIDE_EVENT,
                       .camera = {.yaw = CAMERA_HOME.yaw, .pitch = CAMERA_HOME.pitch, .held = true},
                       .map = {.up = moment->run->problem->dimensions > 1, .zoom = 1}};
  for (size_t i = 0; i < STEER_KINDS; i++) controls.rows[i] = NO_INDEX;
  if (moment->has_event) follow_event(&controls, moment->run, &moment->event);
  return controls;
}

void desk_preview(Desk *desk, const Question *question, bool shows_step) {
  timeline_free(desk->preview);
  desk->preview = NULL;
  Setup setup;
  Status status;
  if (question->topic == NULL || !setup_parse(question->setup.text, false, &setup, &status)) return;
  const Position before = position_previous(setup.algorithm, position_whole(question->position));
  // A run's first phase has nothing before it, and its end would give the answer away.
  if (shows_step || position_compare(before, question->position) < 0)
    desk->preview = timeline_new(&setup, 0, &status);
  setup_release(&setup);
  if (desk->preview == NULL) return;
  timeline_seek(desk->preview, question->position);
  desk->controls = controls_at(&desk->preview->moment);
  if (question->individual > 0) desk->controls.who = question->individual - 1;
  if (question->qbit > 0) desk->controls.where = question->qbit - 1;
  if (!shows_step) timeline_seek(desk->preview, before);
}

static Scene scene_of(const Desk *desk) {
  const Moment *moment = &desk->preview->moment;
  return (Scene){
      .timeline = desk->preview, .moment = moment, .run = moment->run, .controls = &desk->controls};
}

enum { LEAST_HEIGHT = 7, CODE_HEIGHT = 16, LEAST_PAIR = 26 };

static void draw_view(const Desk *desk, const View *view, Pane pane) {
  if (desk->preview == NULL || pane.height < LEAST_HEIGHT) return;
  const Scene scene = scene_of(desk);
  view->draw(&scene, pane_frame(pane, INKED(INK_FAINT), false));
}

void desk_draw_code(const Desk *desk, Pane pane) { draw_view(desk, &code_view, pane); }

void desk_draw_run(const Desk *desk, bool shows_step, bool with_code, Pane pane) {
  if (desk->preview == NULL || pane.width == 0 || pane.height <= 2 * LEAST_HEIGHT) return;
  pane_print(pane, 1, 0, INKED(INK_DIM), "The run behind this question, %s",
             shows_step ? "at that very step" : "before the step");
  const int32_t code = with_code ? min_i32(CODE_HEIGHT, pane.height / 2) : 0;
  desk_draw_code(desk, pane_part(pane, 0, 1, pane.width, code));
  const Pane rest = pane_part(pane, 0, 1 + code, pane.width, pane.height - 1 - code);
  // Even before the step, the state's own figures can be the answer.
  if (!shows_step) {
    draw_view(desk, &curve_view, rest);
    return;
  }
  const Scene scene = scene_of(desk);
  const int32_t step = rest.height >= LEAST_PAIR ? rest.height * 3 / 5 : rest.height;
  const View *upper = view_applies(&operator_view, &scene) ? &operator_view : view_of_state(&scene);
  const View *lower = view_applies(&chains_view, &scene) ? &chains_view : &curve_view;
  draw_view(desk, upper, pane_part(rest, 0, 0, rest.width, step));
  draw_view(desk, lower, pane_part(rest, 0, step, rest.width, rest.height - step));
}

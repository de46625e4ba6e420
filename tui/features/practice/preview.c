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
  if (!shows_step) timeline_seek(desk->preview, before);
}

void desk_draw_run(const Desk *desk, bool shows_step, Pane pane) {
  const Timeline *run = desk->preview;
  if (run == NULL || pane.height < 12) return;
  const Moment *moment = &run->moment;
  const Scene scene = {
      .timeline = run, .moment = moment, .run = moment->run, .controls = &desk->controls};
  pane_print(pane, 1, 0, INKED(INK_DIM), "The run behind this question, %s",
             shows_step ? "at that very step" : "before the step");
  const int32_t split = pane.width / 2;
  const Pane left = pane_part(pane, 0, 1, split, pane.height - 1);
  const Pane right = pane_part(pane, split, 1, pane.width - split, pane.height - 1);
  // Even before the step, the state's own figures can be the answer.
  const View *picture = shows_step ? view_of_state(&scene) : &curve_view;
  picture->draw(&scene, pane_frame(left, INKED(INK_FAINT), false));
  code_view.draw(&scene, pane_frame(right, INKED(INK_FAINT), false));
}

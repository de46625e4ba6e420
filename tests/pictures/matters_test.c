// What mattered in a tuning, read back against its report.
#include <math.h>

#include "tests/pictures/chart.h"
#include "tui/views/tuner_report.h"
#include "tui/words/of_tuner.h"

#define POOR "-a de -p sphere -d 4 --set population=8 --set f=1.9 --evaluations 240 --seed 1"

// The star's row, against the numbers of the plot's upright axis.
static void assert_star_at(Shot shot, double percent) {
  ShotPlace star;
  ShotPlace top;
  ShotPlace heading;
  ASSERT_SHOT(shot, shot_find_mark(shot, L'★', &star), "the winner");
  ASSERT_SHOT(shot, shot_find(shot, "% of runs", &heading) && shot_find(shot, "100", &top), "axis");
  int32_t bottom = top.y;
  while (bottom < shot.height && strcmp(shot_span(shot, heading.x, bottom, 3).text, "  0") != 0)
    bottom++;
  const double row = bottom - percent / 100 * (bottom - top.y);
  ASSERT_SHOT(shot, fabs(star.y - row) <= 1, "the winner's result");
}

START_TEST(the_panel_shows_each_importance_and_the_path) {
  App *app = app_from(POOR);
  act(app, "tune f,cr 150");
  act(app, "focus previous");
  Shot shot = shot_of(app, "matters");
  const MattersReport *report = matters_report(app_scene(app).tuner->matters);
  ck_assert_uint_gt(report->steps, 0);
  for (size_t i = 0; i < report->count; i++) {
    const Influence *influence = &report->influences[i];
    const char *name = report->algorithm->params[influence->param].name;
    ASSERT_CONTAINS(shot_row(shot, 2 + (int32_t)i).text,
                    text_of("%-2s %.2f", name, influence->importance).text);
    app->controls.rows[STEER_MATTERS] = (uint32_t)i;
    shot = shot_of(app, "matters");
    ASSERT_CONTAINS(shot_text(shot), text_of("beaten, by %s", name).text);
    assert_star_at(shot, 100 * report->winner.score);
  }
  ck_assert_double_eq(shot_number_after(shot, "the gain takes"), (double)report->steps);
  shot_assert_keyed(shot);
  act(app, "focus matters");
  type(app, "/cr\n");
  const Influence *found = &report->influences[app->controls.rows[STEER_MATTERS]];
  ck_assert_str_eq(report->algorithm->params[found->param].name, "cr");
  act(app, "focus candidates");
  const TunerView *view = &app_scene(app).tuner->view;
  const Text last = words_candidate(&view->field[view->field_count - 1]);
  type(app, text_of("/%s\n", last.text).text);
  ck_assert_uint_eq(app->controls.rows[STEER_CANDIDATES], view->field_count - 1);
  app_free(app);
}

SUITE(ONCE(the_panel_shows_each_importance_and_the_path))

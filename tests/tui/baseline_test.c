// The pinned baseline, the leaderboard, the check on fresh seeds, and the undo of an adoption.
#include <math.h>
#include <stdlib.h>
#include <string.h>

#include "tests/support/runs.h"
#include "tests/support/screens.h"
#include "tui/words/words.h"

#define RUN "-a de -p sphere -d 5 --set population=10 --set f=1.9 --evaluations 200 --seed 1"

static App *tuned(void) {
  App *app = app_from(RUN);
  type(app, "9:set f 1.5\n:set f 1\n:set f 0.5\n");
  return app;
}

static double setting_of(const App *app, const char *name) {
  const Scene scene = app_scene(app);
  const Algorithm *algorithm = scene.run->setup.algorithm;
  uint32_t index = 0;
  Status status;
  ASSERT_OK(param_find(algorithm->params, algorithm->param_count, name, &index, &status), status);
  return scene_param(&scene, index);
}

START_TEST(verdicts_are_against_the_start_until_another_is_pinned) {
  App *app = app_from(RUN);
  type(app, ":set f 1.5\n9"); // before any band has run
  ASSERT_SHOWS(app, "From f = 1.9 to f = 1.5");
  type(app, ":set f 1\n:set f 0.5\n");
  ASSERT_SHOWS(app, "From f = 1.9 to f = 0.5: better");
  type(app, "K:set f 0.6\n");
  ASSERT_SHOWS(app, "From f = 0.5 to f = 0.6");
  ASSERT_SHOWS(app, "unjudged");
  type(app, "R");
  ck_assert_uint_eq(study_setup(app_scene(app).live->previous, 0)->seed, 2);
  app_free(app);
}

START_TEST(the_leaderboard_reads_back_as_the_band) {
  App *app = tuned();
  const LiveStudies *live = app_scene(app).live;
  const Arm now = {.study = live->band, .index = 0};
  const Comparison against = arms_compare(now, (Arm){.study = live->previous, .index = 0});
  ASSERT_SHOWS(app, "Leaderboard: 4 tried");
  const char *row = strstr(screen_of(app), "▸ f = 0.5");
  ck_assert_ptr_nonnull(row);
  const Text line = text_of("%.*s", (int)strcspn(row, "\n"), row);
  ASSERT_CONTAINS(line.text, words_number(arm_standing(now, NO_LIMIT).value).text);
  ASSERT_CONTAINS(line.text, text_of("%.0f%% better", 100 * against.wins).text);
  ck_assert_double_eq(app_scene(app).leaderboard->rows[0].result.wins, against.wins);
  app_free(app);
}

START_TEST(enter_goes_back_and_one_undo_returns) {
  App *app = tuned();
  type(app, ":set population 12\ny:goto 3\n:set cr 0.3\n");
  const Timeline *before = app->timeline;
  const Leaderboard *board = app_scene(app).leaderboard;
  type(app, "\t\t");
  for (size_t i = 0; board->rows[i].setup.params[1] != 1.5; i++) type(app, "j");
  type(app, "\n");
  ck_assert_double_eq(setting_of(app, "f"), 1.5);
  ck_assert_double_eq(setting_of(app, "population"), 10);
  type(app, "u");
  ck_assert_ptr_eq(app->timeline, before);
  ck_assert_double_eq(setting_of(app, "population"), 12);
  ck_assert_double_eq(setting_of(app, "cr"), 0.3);
  app_free(app);
}

START_TEST(one_undo_takes_back_a_cell_with_a_restart_parameter) {
  App *app = app_from(RUN);
  type(app, ":sweep population=6 f=0.5\n\n");
  ck_assert_double_eq(setting_of(app, "population"), 6);
  type(app, ":set cr 0.3\nu");
  ck_assert_double_eq(setting_of(app, "f"), 0.5);
  type(app, "u");
  ck_assert_double_eq(setting_of(app, "population"), 10);
  ck_assert_double_eq(setting_of(app, "f"), 1.9);
  app_free(app);
}

START_TEST(many_comparisons_bring_a_warning_that_is_saved_and_a_check) {
  App *app = tuned();
  type(app, ":set f 0.6\n");
  ck_assert_ptr_null(strstr(screen_of(app), "luck"));
  type(app, ":set f 0.7\n");
  act(app, "save! %s/board.json", getenv("TEST_TMPDIR"));
  act(app, "open %s/board.json", getenv("TEST_TMPDIR"));
  ASSERT_SHOWS(app, "Leaderboard: 6 tried");
  ASSERT_SHOWS(app, "5 tests: a lucky one is likely");
  type(app, "J");
  ASSERT_SHOWS(app, "From f = 1.9 to f = 0.7, on 30 fresh seeds: better");
  const uint64_t seed = study_setup(app_scene(app).live->recheck, 0)->seed;
  ck_assert_uint_gt(seed, LIVE_BAND_RUNS);
  type(app, "J");
  ck_assert_uint_ge(study_setup(app_scene(app).live->recheck, 0)->seed, seed + LIVE_BAND_RUNS);
  app_free(app);
}

SUITE(ONCE(verdicts_are_against_the_start_until_another_is_pinned),
      ONCE(the_leaderboard_reads_back_as_the_band), ONCE(enter_goes_back_and_one_undo_returns),
      ONCE(one_undo_takes_back_a_cell_with_a_restart_parameter),
      ONCE(many_comparisons_bring_a_warning_that_is_saved_and_a_check))

// What a projector's 80x24, and ASCII, have to say whole and truly.
#include <math.h>
#include <string.h>

#include "algos/engine/inspect.h"
#include "tests/support/shot.h"

START_TEST(the_mean_of_chains_is_named_for_what_it_averages) {
  App *app = app_from("-a fcqiea -p goldstein-price --set population=8 --seed 1");
  act(app, "goto 5");
  const double *values = app->timeline->moment.run->roles[ROLE_VALUES]->reals;
  double mean = 0;
  for (const double *own = values; own < values + 32; own += 4)
    mean += fmin(fmin(own[0], own[1]), fmin(own[2], own[3])) / 8;
  ASSERT_SHOWS(app, text_of("best chains is %s.", words_number(mean).text).text);
  app_free(app);
}

START_TEST(a_genetic_algorithm_opens_on_a_bred_child) {
  App *app = app_from("-a ga -p knapsack -d 30 --target none --seed 1");
  act(app, "goto 5");
  type(app, "2");
  ASSERT_SHOWS(app, "Child 2 is a cross");
  ASSERT_SHOWS(app, "bits 1-27 of 30");
  app_free(app);
}

START_TEST(the_caption_follows_a_filter) {
  App *app = app_from("-a qea -p knapsack -d 40 --seed 1");
  type(app, "p/mig");
  ASSERT_SHOWS(app, "Generations between global migrations; 0 is never");
  app_free(app);
}

START_TEST(several_changes_leave_the_name_and_the_verdict_whole) {
  App *app = app_from("-a qea -p knapsack -d 20 --seed 1 --generations 10");
  type(app, "9");
  act(app, "set population 16");
  act(app, "set angle 0.02pi");
  ASSERT_SHOWS(app, "N=16, Δθ=0.02pi");
  act(app, "set epsilon 0.0025");
  ASSERT_SHOWS(app, "population=16, angle=0.02pi, epsilon=0.0025");
  ASSERT_SHOWS(app, "This set-up against the baseline: ");
  ASSERT_SHOWS(app, " evals.");
  app_free(app);
}

START_TEST(enter_is_offered_only_where_pairs_have_rows) {
  App *app = app_from(_i == 0 ? STALLING_DEMO : "-a de -p sphere -d 3 --seed 1");
  shot_zoomed(app, "pairs");
  ck_assert((strstr(screen_of(app), "rows/bits") != NULL) == (_i == 0));
  app_free(app);
}

START_TEST(ascii_keeps_a_formula_apart_and_spells_degrees_where_they_fit) {
  App *app = app_from(STALLING_DEMO);
  app->look.ascii = true;
  const Shot shot = shot_zoomed(app, "log");
  const Pane row = pane_part(pane_of(&app->canvas), shot.x, shot.y, 30, 1);
  const char *formula = "sinθ sin²45.0°";
  const char *spelled = "sin theta sin^2 45.0deg";
  ck_assert_int_eq(pane_measure(row, formula), (int32_t)strlen(spelled));
  pane_text(row, 0, 0, PLAIN, formula);
  ASSERT_CONTAINS(shot_row(shot, 0).text, spelled);
  pane_fill(row, ' ', PLAIN);
  pane_text(pane_part(row, 0, 0, 5, 1), 0, 0, PLAIN, "45.0°");
  ASSERT_CONTAINS(shot_row(shot, 0).text, "45.0d ");
  app_free(app);
}

SUITE(ONCE(the_mean_of_chains_is_named_for_what_it_averages),
      ONCE(a_genetic_algorithm_opens_on_a_bred_child), ONCE(the_caption_follows_a_filter),
      ONCE(several_changes_leave_the_name_and_the_verdict_whole),
      EACH(enter_is_offered_only_where_pairs_have_rows, 2),
      ONCE(ascii_keeps_a_formula_apart_and_spells_degrees_where_they_fit))

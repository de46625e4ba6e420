// The Pairs panel, read back, and the ways of choosing its pair.
#include <math.h>
#include <stdlib.h>

#include "tests/support/runs.h"
#include "tests/support/shot.h"
#include "tui/views/pairs.h"

#define FOUR_ITEMS                                                                                 \
  "-a eqts --items 6:11,7:12,8:13,9:14 --capacity 15 --set population=20 --set rho=0.5 "           \
  "--set mu=0.001 --seed 6 --target none"

static double number_at(Shot shot, int32_t x, int32_t y) {
  const ShotLine span = shot_span(shot, x, y, 7);
  double number = 0;
  for (const char *digit = span.text; *digit != '\0'; digit++)
    if (*digit >= '0' && *digit <= '9') number = 10 * number + (*digit - '0');
  return number;
}

static void assert_column(App *app, Shot shot, const char *name, PairStage stage) {
  const Scene scene = app_scene(app);
  const PairCounts counts = pairs_chosen(&scene, stage);
  ShotPlace top;
  ASSERT_SHOT(shot, shot_find(shot, name, &top), name);
  for (int32_t i = 0; i < 4; i++) {
    const int32_t y = top.y + 2 + i;
    ASSERT_SHOT(shot, number_at(shot, top.x - 2, y) == counts.seen[i], name);
    ASSERT_SHOT(shot, number_at(shot, top.x + 5, y) == round(counts.predicted[i]), name);
  }
  const double shown = strtod(shot_span(shot, top.x, top.y + 6, 5).text, NULL);
  ASSERT_SHOT(shot, fabs(shown - counts.correlation) <= 0.005, name);
}

START_TEST(the_table_and_the_map_are_the_tally) {
  App *app = app_from(FOUR_ITEMS);
  act(app, "goto 50");
  act(app, "goto 3");
  const uint64_t hash = hash_of(app);
  act(app, "pair 1 4");
  const Shot shot = shot_of(app, "pairs");
  const Scene scene = app_scene(app);
  ck_assert_double_eq(pairs_chosen(&scene, PAIR_MEASURED).total, 50 * 20);
  assert_column(app, shot, "As measured", PAIR_MEASURED);
  assert_column(app, shot, "Repaired", PAIR_REPAIRED);
  assert_column(app, shot, "Entangled", PAIR_ENTANGLED);
  shot_assert_keyed(shot);
  // Each map has the chosen pair's cell just after its pointer.
  Text marks = {0};
  for (int32_t y = 0; y < shot.height; y++)
    for (int32_t x = 0; x < shot.width; x++)
      if (shot_cell(shot, x, y)->glyph == L'▶' && shot_cell(shot, x, y)->purpose == PURPOSE_MARK)
        text_add(&marks, "%s", shot_span(shot, x + 1, y, 1).text);
  ASSERT_SHOT(shot, strncmp(marks.text, "·", strlen("·")) == 0, "no link as measured");
  ASSERT_SHOT(shot, marks.text[strlen(marks.text) - 1] == '#', "a strong one when entangled");
  ASSERT_SHOWS(app, "As measured, they look independent");
  ck_assert(hash_of(app) == hash);
  app_free(app);
}

START_TEST(keys_clicks_and_the_action_choose) {
  App *app = app_from("-a qts -p knapsack -d 100 --seed 1");
  act(app, "goto 10");
  act(app, "pair");
  type(app, "jl");
  ASSERT_SHOWS(app, "A item 3, B item 4");
  ShotPlace at;
  const Shot shot = shot_of(app, "pairs");
  ck_assert(shot_find_mark(shot, L'▶', &at));
  app_input(app, &(Input){.kind = INPUT_PRESS, .x = shot.x + at.x + 2, .y = shot.y + at.y});
  ASSERT_SHOWS(app, "A item 3, B item 6");
  act(app, "pair 99 2");
  assert_column(app, shot_of(app, "pairs"), "As measured", PAIR_MEASURED);
  const char *const refused[] = {"pair 1", "pair 2 2", "pair 1 101", "pair 2:1 1:1", "pair rows"};
  for (size_t i = 0; i < COUNT_OF(refused); i++) ck_assert(!app_do(app, refused[i], &(Status){0}));
  ASSERT_SHOWS(app, "A item 99, B item 2");
  app_free(app);
}

START_TEST(every_method_has_its_column) {
  char options[256];
  if (!sample_options((size_t)_i, options)) return;
  App *app = app_from(options);
  act(app, "goto 5");
  act(app, "pair");
  const Shot shot = shot_of(app, "pairs");
  const Scene scene = app_scene(app);
  if (scene_has_qbits(&scene))
    assert_column(app, shot, "As measured", PAIR_MEASURED);
  else
    assert_column(app, shot, "Population", PAIR_POPULATION);
  shot_assert_keyed(shot);
  app_free(app);
}

START_TEST(a_map_of_few_variables_has_each_correlation) {
  App *app = app_from("-a de -p rosenbrock -d 3 --seed 1");
  act(app, "goto 30");
  act(app, "pair 1 3");
  const Shot shot = shot_of(app, "pairs");
  const Scene scene = app_scene(app);
  ShotPlace at;
  ASSERT_SHOT(shot, shot_find_mark(shot, L'▶', &at), "the pointer");
  const double shown = strtod(shot_span(shot, at.x + 1, at.y, 5).text, NULL);
  const double correlation = pairs_chosen(&scene, PAIR_POPULATION).correlation;
  ASSERT_SHOT(shot, shown != 0 && fabs(shown - correlation) <= 0.005, "its cell");
  app_free(app);
}

SUITE(ONCE(a_map_of_few_variables_has_each_correlation), ONCE(the_table_and_the_map_are_the_tally),
      ONCE(keys_clicks_and_the_action_choose), EACH(every_method_has_its_column, sample_count()))

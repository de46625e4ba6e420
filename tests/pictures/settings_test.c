// Reads back the rotation table, entry by entry, and the plot of a parameter's schedule.
#include <math.h>
#include <stdlib.h>
#include <string.h>

#include "algos/engine/method.h"
#include "base/bits.h"
#include "base/portable.h"
#include "tests/pictures/walk.h"

// The entry is found by its row's two bits and its column's head.
static void assert_entry(Shot shot, const Scene *scene, bool x, bool guide, bool worse) {
  const Run *run = scene->run;
  const uint32_t who = scene->controls->who;
  const uint32_t where = scene->controls->where;
  ShotPlace head;
  ShotPlace row;
  ASSERT_SHOT(shot, shot_find(shot, worse ? "x is worse" : "otherwise", &head), "a head");
  ASSERT_SHOT(shot, shot_find(shot, text_of(" %d %d ", x, guide).text, &row), "a row");
  ShotLine box = shot_span(shot, head.x - 1, row.y, 11);
  char *star = strchr(box.text, '*');
  if (star != NULL) *star = ' ';
  char *rest = NULL;
  const uint32_t entry = table_entry(x, guide, !worse);
  const double turn = rotation_table(run->setup.algorithm, run->state->params).turns[entry];
  ASSERT_SHOT(shot, fabs(strtod(box.text, &rest) - degrees(turn)) < 0.051, "its turn");
  const double look_ups = inspect_individuals(run) * run->encoding.length;
  const double share = strtod(strpbrk(rest, "0123456789"), NULL);
  ASSERT_SHOT(shot, fabs(share - 100 * scene->moment->fired[entry] / look_ups) < 1, "its share");

  bool lit = false;
  for (int32_t i = 0; i < 10; i++) lit |= shot_cell(shot, head.x + i, row.y)->style.reverse;
  const bool in_use =
      x == bits_get(field_bits(run->roles[ROLE_SAMPLES], who), where) &&
      guide == bits_get(field_bits(run->roles[ROLE_GUIDE_BITS], who), where) &&
      worse == (run->roles[ROLE_VALUES]->reals[who] < run->roles[ROLE_GUIDE_VALUES]->reals[who]);
  ASSERT_SHOT(shot, lit == in_use, "the entry in use");
}

START_TEST(the_table_shows_every_entry_and_lights_the_one_in_use) {
  App *app = app_from("-a gqa -p knapsack -d 12 --seed 1 --target none");
  act(app, "goto 1 rotate");
  for (uint32_t who = 0; who < inspect_individuals(app->timeline->moment.run); who++) {
    app->controls.who = who;
    app->controls.where = who;
    const Shot shot = shot_zoomed(app, "lookup");
    const Scene scene = app_scene(app);
    for (uint32_t bits = 0; bits < 4; bits++) {
      assert_entry(shot, &scene, bits / 2 == 1, bits % 2 == 1, true);
      assert_entry(shot, &scene, bits / 2 == 1, bits % 2 == 1, false);
    }
  }
  app_free(app);
}
END_TEST

// From the state before each rotation, and not from events.
static void count_rotation(App *app, uint32_t generation, double uses[TABLE_ENTRIES]) {
  act(app, "goto %u rotate", generation);
  const Run *run = app->timeline->moment.before;
  for (uint32_t who = 0; who < inspect_individuals(run); who++) {
    const bool no_worse =
        run->roles[ROLE_VALUES]->reals[who] >= run->roles[ROLE_GUIDE_VALUES]->reals[who];
    for (uint32_t i = 0; i < run->encoding.length; i++)
      uses[table_entry(bits_get(field_bits(run->roles[ROLE_SAMPLES], who), i),
                       bits_get(field_bits(run->roles[ROLE_GUIDE_BITS], who), i), no_worse)]++;
  }
}

static void assert_shares(App *app, const double uses[TABLE_ENTRIES]) {
  double all = 0;
  for (uint32_t entry = 0; entry < TABLE_ENTRIES; entry++) all += uses[entry];
  const Shot shot = shot_zoomed(app, "lookup");
  ShotPlace head;
  ASSERT_SHOT(shot, shot_find(shot, "run so far", &head), "what the shares are of");
  for (uint32_t entry = 0; entry < TABLE_ENTRIES; entry++) {
    ASSERT_SHOT(shot, shot_find(shot, entry % 2 == 0 ? "x is worse" : "otherwise", &head),
                "a head");
    const ShotLine box = shot_span(shot, head.x + 6, head.y + 1 + (int32_t)entry / 2, 4);
    const double share = strtod(strpbrk(box.text, "0123456789"), NULL);
    ASSERT_SHOT(shot, fabs(share - 100 * uses[entry] / all) < 1, "its share");
  }
}

START_TEST(the_shares_are_of_the_run_up_to_the_cursor) {
  App *app = app_from("-a gqa -p knapsack -d 12 --seed 1 --target none");
  double early[TABLE_ENTRIES] = {0};
  for (uint32_t generation = 1; generation <= 3; generation++)
    count_rotation(app, generation, early);
  // The second time round, an edit has changed what came after generation 3.
  for (uint32_t round = 0; round < 2; round++) {
    double late[TABLE_ENTRIES];
    memcpy(late, early, sizeof late);
    for (uint32_t generation = 4; generation <= 20; generation++)
      count_rotation(app, generation, late);
    assert_shares(app, late);
    act(app, "goto 4 observe");
    assert_shares(app, early);
    if (round == 0) act(app, "set table tuned");
  }
  app_free(app);
}
END_TEST

static bool is_bar(uint32_t glyph) { return glyph >= L'▁' && glyph <= L'█'; }

START_TEST(a_schedules_plot_follows_its_formula_and_marks_the_present) {
  enum { LAST = 80, SPENT = 60 };
  const int32_t generation = 10 + 20 * _i;
  App *app = app_from("-a qea -p knapsack -d 12 --seed 1 --target none --generations 80");
  act(app, "set angle 0.06pi*(1-gen/%d)", SPENT);
  act(app, "goto %d", generation);
  const Shot shot = shot_zoomed(app, "params");
  ShotPlace label;
  ASSERT_SHOT(shot, shot_find(shot, "gen 1 ", &label), "the plot's start");
  const int32_t left = label.x + (int32_t)strlen("gen 1 ");
  int32_t columns = 0;
  while (is_bar(shot_cell(shot, left + columns, label.y)->glyph)) columns++;
  ASSERT_SHOT(shot,
              strtol(shot_span(shot, left + columns, label.y, shot.width - left - columns).text,
                     NULL, 10) == LAST,
              "its end");
  const double step = (LAST - 1.0) / (columns - 1);
  uint32_t marked = 0;
  for (int32_t x = 0; x < columns; x++) {
    const Cell *cell = shot_cell(shot, left + x, label.y);
    const double at = 1 + step * x;
    const double share = fmax(SPENT - round(at), 0) / (SPENT - 1);
    ASSERT_SHOT(shot, fabs((cell->glyph - L'▁') - 7 * share) <= 0.5, "a bar's height");
    if (cell->style.ink == INK_ACCENT) {
      ASSERT_SHOT(shot, fabs(at - generation) <= step / 2, "the present");
      marked++;
    } else {
      ASSERT_SHOT(shot, (cell->style.ink == INK_ONE) == (round(at) > SPENT), "where it is clamped");
    }
  }
  ASSERT_SHOT(shot, marked == 1, "the present");
  const double value = shot_number_after(shot, generation > SPENT ? " clamped " : " now ");
  ASSERT_SHOT(shot, fabs(value - 0.06 * fmax(1 - (double)generation / SPENT, 0)) < 1e-4,
              "its value");
  app_free(app);
}
END_TEST

SUITE(ONCE(the_shares_are_of_the_run_up_to_the_cursor),
      ONCE(the_table_shows_every_entry_and_lights_the_one_in_use),
      EACH(a_schedules_plot_follows_its_formula_and_marks_the_present, 4))

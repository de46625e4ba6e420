// Reads back the bars of chance: a Q-bit measured many times, and a pair's four outcomes.
#include <math.h>
#include <stdlib.h>

#include "algos/encoding/qbit.h"
#include "tests/pictures/walk.h"

typedef struct {
  double length;
  double count;
} Bar;

// The histogram's bar for this bit, and the number after it.
static Bar bar_of(Shot shot, uint32_t bit) {
  int32_t y = 1;
  while (y < shot.height - 1 && shot_cell(shot, 1, y)->glyph != '0' + bit) y++;
  ASSERT_SHOT(shot, y < shot.height - 1, "a bar");
  int32_t x = 3;
  while (shot_cell(shot, x, y)->glyph == L'█') x++;
  return (Bar){.length = x - 3, .count = strtod(shot_span(shot, x, y, shot.width - x).text, NULL)};
}

static void assert_histogram(App *app, double chance) {
  enum { DRAWS = 20000 };
  act(app, "measure %d", DRAWS);
  const Shot shot = shot_of(app, "qbit");
  ASSERT_SHOT(shot, shot_has(shot, " %d times", DRAWS), "the draws");
  const Bar zeros = bar_of(shot, 0);
  const Bar ones = bar_of(shot, 1);
  ASSERT_SHOT(shot, fabs(shot_number_after(shot, "P(1) = ") - chance) < 0.0051, "the chance");
  ASSERT_SHOT(shot, zeros.count + ones.count == DRAWS, "the counts");
  // The share's standard deviation is at most 0.0036.
  ASSERT_SHOT(shot, fabs(ones.count / DRAWS - chance) < 0.015, "the share of ones");
  const double whole = zeros.length + ones.length;
  ASSERT_SHOT(shot, whole >= shot.width / 2.0, "the bars' room");
  ASSERT_SHOT(shot, fabs(ones.length - whole * ones.count / DRAWS) <= 1, "the bars");
}

START_TEST(the_histogram_counts_draws_of_the_selected_qbit) {
  static const double chances[] = {0, 0.15, 0.7, 1};
  App *app = app_from("-a qea -p knapsack -d 8 --seed 1");
  app->controls.who = 2;
  app->controls.where = 5;
  act(app, "probability %g", chances[_i]);
  assert_histogram(app, chances[_i]);
  app_free(app);
}
END_TEST

START_TEST(a_qubit_on_the_sphere_gives_1_by_its_angle_from_the_pole) {
  App *app = app_from("-a bqpso -p sphere -d 2 --shift 1 --seed 1");
  for (uint32_t who = 0; who < 4; who++) {
    app->controls.who = who;
    const double theta = inspect_angle(app->timeline->moment.run, QUBIT_CURRENT, who, 0, 0);
    assert_histogram(app, pow(sin(theta / 2), 2));
  }
  app_free(app);
}
END_TEST

static void assert_outcome(Shot shot, const char *name, double chance) {
  ShotPlace place;
  ASSERT_SHOT(shot, shot_find(shot, text_of("%s %.3f", name, chance).text, &place), name);
  double filled = 0;
  double cells = 0;
  for (int32_t x = place.x + (int32_t)strlen("00 0.000 ");; x++) {
    const uint32_t glyph = shot_cell(shot, x, place.y)->glyph;
    if (glyph != L'━' && glyph != L'─') break;
    filled += glyph == L'━';
    cells++;
  }
  ASSERT_SHOT(shot, cells > 0 && fabs(filled - chance * cells) <= 0.501, name);
}

static void assert_pair(Shot shot, const Run *run, uint32_t first) {
  if (first + 1 == run->encoding.length) {
    ASSERT_SHOT(shot, shot_has(shot, "item %u has no partner", first + 1), "the lone bit");
    return;
  }
  const double left = inspect_probability(run, 0, first);
  const double right = inspect_probability(run, 0, first + 1);
  const double both = qbit_probability(run->roles[ROLE_PAIR_ONES]->wholes[first]);
  ASSERT_SHOT(shot, shot_has(shot, "item %u with item %u", first + 1, first + 2), "the pair");
  assert_outcome(shot, "00", 1 - left - right + both);
  assert_outcome(shot, "01", right - both);
  assert_outcome(shot, "10", left - both);
  assert_outcome(shot, "11", both);
}

START_TEST(a_pair_shows_the_chance_of_each_outcome) {
  static const char *const moments[] = {"2 measure", "3 shrink 4", "6 shrink"};
  App *app = app_from("-a qiga2 -p knapsack -d 13 --set shrink=0.9 --seed 1 --target none");
  act(app, "screen 2");
  act(app, "goto %s", moments[_i]);
  const Run *run = app->timeline->moment.run;
  for (uint32_t where = 0; where < run->encoding.length; where++) {
    app->controls.where = where;
    assert_pair(shot_of(app, "operator"), run, where - where % 2);
  }
  app_free(app);
}
END_TEST

SUITE(EACH(the_histogram_counts_draws_of_the_selected_qbit, 4),
      ONCE(a_qubit_on_the_sphere_gives_1_by_its_angle_from_the_pole),
      EACH(a_pair_shows_the_chance_of_each_outcome, 3))

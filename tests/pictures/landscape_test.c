// The plots over a variable: the landscape, the distribution and the well.
#include <math.h>
#include <stdlib.h>

#include "algos/engine/method.h"
#include "problems/command/program.h"
#include "tests/pictures/chart.h"
#include "tests/pictures/tour.h"
#include "tests/support/runs.h"

static bool is_large(Shot shot) { return shot.width > 100; }

// The best is drawn last, so only it is sure to be seen.
static void check_marks(const Scene *scene, Shot shot) {
  const Chart chart = chart_read(shot);
  const Run *run = scene->run;
  const double *best = run->roles[ROLE_BEST_POINT]->reals;
  const double *optimum = run->problem->optimum.point;
  ASSERT_CONTAINS(shot_row(shot, 0).text, "x1 across, x2 up");
  ASSERT_SHOT(shot, chart_has_mark(&chart, shot_key_of(shot, "best")->glyph, best[0], best[1]),
              "the best");
  if (optimum != NULL)
    ASSERT_SHOT(
        shot,
        chart_has_mark(&chart, shot_key_of(shot, "optimum")->glyph, optimum[0], optimum[1]) ||
            chart_has_mark(&chart, L'★', optimum[0], optimum[1]),
        "the optimum");
  for (uint32_t i = 0; i < inspect_solutions(run); i++) {
    const double x = inspect_coordinate(run, i, 0);
    const double y = inspect_coordinate(run, i, 1);
    ASSERT_SHOT(shot, chart_has_mark(&chart, 0, x, y), "one of the population");
  }
}

START_TEST(the_landscape_reads_back) { tour_sample((size_t)_i, "landscape", 0, check_marks); }

// On a plane that rises to the right and twice as fast upward, a cell's value is known from the
// axes. Each number on the scale must be about the mean of the cells in the colour beside it.
START_TEST(the_landscape_colours_follow_its_ramp) {
  const bool maximize = _i == 1;
  App *app = app_from(maximize ? "-a de --formula x+2*y --bounds 0:1,0:1 --maximize"
                               : "-a de --formula x+2*y --bounds 0:1,0:1");
  app->height = 48;
  const Shot shot = shot_zoomed(app, "landscape");
  const Chart chart = chart_read(shot);
  ShotPlace scale;
  ck_assert(shot_find(shot, "f ", &scale));
  int32_t labels = 0;
  for (int32_t row = scale.y + 1; row < shot.height - 1; row++) {
    if (shot_cell(shot, scale.x + 2, row)->glyph == ' ') continue;
    const uint8_t paper = shot_cell(shot, scale.x, row)->style.paper;
    double sum = 0;
    int32_t cells = 0;
    for (int32_t y = 1; y < shot.height - 1; y++) {
      for (int32_t x = chart.left; x < scale.x; x++) {
        if (abs(shot_cell(shot, x, y)->style.paper - paper) > 1) continue;
        sum += chart_value(&chart.x, x) + 2 * chart_value(&chart.y, y);
        cells++;
      }
    }
    const double label = strtod(shot_span(shot, scale.x + 2, row, 6).text, NULL);
    const bool is_end = row == scale.y + 1 || row == shot.height - 2; // these name the extremes
    ck_assert_double_eq_tol(sum / cells, label, is_end ? 0.45 : 0.15);
    if (row == scale.y + 1) ck_assert_double_eq_tol(label, maximize ? 3 : 0, 0.3);
    labels++;
  }
  ck_assert_int_gt(labels, 8);
  app_free(app);
}

// Away from the line x + y = 1, a cell is hatched exactly if it lies below it.
START_TEST(what_is_forbidden_is_hatched) {
  App *app = app_from("-a de --formula x+2*y --bounds 0:1,0:1 --constraint x+y>=1 --seed 1");
  const Shot shot = shot_zoomed(app, "landscape");
  const Chart chart = chart_read(shot);
  const uint32_t hatch = shot_key_of(shot, "infeasible")->glyph;
  ShotPlace ramp;
  ck_assert(shot_find(shot, "f ", &ramp));
  int32_t hatched = 0;
  for (int32_t y = ramp.y; y < shot.height - 1; y++) {
    for (int32_t x = chart.left + 1; x < ramp.x - 1; x++) {
      const double sum = chart_value(&chart.x, x) + chart_value(&chart.y, y);
      const uint32_t glyph = shot_cell(shot, x, y)->glyph;
      hatched += glyph == hatch;
      if (sum > 1.1) ASSERT_SHOT(shot, glyph != hatch, "the feasible side is clear");
      if (sum < 0.9) ASSERT_SHOT(shot, glyph != ' ' && glyph != L'▀', "the other has no land");
    }
  }
  ck_assert_int_gt(hatched, 300);
  app_free(app);
}

// The program answers x + 2y. Each coloured cell must lie between the numbers that the scale puts
// on either side of its colour. Returns how many there are.
static int32_t check_recorded_cells(Shot shot) {
  const Chart chart = chart_read(shot);
  const double doubt = 5; // a cell is about 1.5 wide and 2.5 high
  ShotPlace scale;
  ck_assert(shot_find(shot, " f  ", &scale));
  scale.x++;
  int32_t coloured = 0;
  for (int32_t y = 1; y < shot.height - 1; y++) {
    for (int32_t x = chart.left; x < scale.x; x++) {
      const uint8_t paper = shot_cell(shot, x, y)->style.paper;
      if (paper < INK_LAND) continue;
      coloured++;
      const double value = chart_value(&chart.x, x) + 2 * chart_value(&chart.y, y);
      for (int32_t row = scale.y + 1; row < shot.height - 1; row++) {
        if (shot_cell(shot, scale.x + 2, row)->glyph == ' ') continue;
        const int32_t above = paper - shot_cell(shot, scale.x, row)->style.paper;
        const double label = strtod(shot_span(shot, scale.x + 2, row, 6).text, NULL);
        if (above > 1) ASSERT_SHOT(shot, value < label + 2 * doubt, "a better colour");
        if (above < -1) ASSERT_SHOT(shot, value > label - 2 * doubt, "a worse colour");
      }
    }
  }
  return coloured;
}

START_TEST(a_programs_recorded_points_are_coloured_with_no_call) {
  App *app = app_from(NULL);
  app->height = 48;
  act(app, "new -a de --command 'while read -r x y; do echo $((x + 2 * y)); done' --bounds 0:99 "
           "--integer all --set population=12 --seed 1");
  act(app, "allow!");
  act(app, "goto 2");
  const int32_t early = check_recorded_cells(shot_zoomed(app, "landscape"));
  ck_assert_int_gt(early, 12);
  act(app, "goto 10");
  const Program *program = program_of(app->timeline->setup.problem);
  const uint32_t calls = program_recorded(program);
  const Shot shot = shot_of(app, "landscape");
  ck_assert_int_gt(check_recorded_cells(shot), early);
  ck_assert_ptr_nonnull(shot_key_of(shot, "f, where recorded"));
  shot_assert_keyed(shot);
  act(app, "goto 2"); // later points are recorded, but not shown
  ck_assert_int_eq(check_recorded_cells(shot_of(app, "landscape")), early);
  ck_assert_uint_eq(program_recorded(program), calls);
  app_free(app);
}

// The value that stands for a violation is near 1e301.
START_TEST(no_screen_shows_an_infeasible_value_as_a_number) {
  static const char *const methods[] = {"qpso", "qea", "eqts"};
  App *app = app_from(NULL);
  act(app, "new -a %s --formula x+y --bounds 0:1 --constraint x+y>=3 --seed 1", methods[_i]);
  act(app, "goto 3");
  for (int32_t screen = 1; screen <= 6; screen++) {
    type(app, text_of("%d", screen).text);
    const char *text = screen_of(app);
    ASSERT_CONTAINS(text, "infeasible by");
    ck_assert_msg(strstr(text, "e30") == NULL && strstr(text, "e+30") == NULL, "%s", text);
  }
  app_free(app);
}

static void check_parabola(const Scene *scene, Shot shot) {
  const Chart chart = chart_read(shot);
  const Run *run = scene->run;
  const Ink ink = shot_key_of(shot, "f ")->style.ink;
  for (int32_t step = 0; step <= 10; step++) {
    const double x = -2 + step / 2.0;
    const double y = (x - 1) * (x - 1);
    ASSERT_SHOT(shot, chart_has_dot(&chart, ink, x, y) || chart_has_mark(&chart, 0, x, y), "f");
  }
  ASSERT_SHOT(shot,
              chart_has_mark(&chart, shot_key_of(shot, "best")->glyph,
                             run->roles[ROLE_BEST_POINT]->reals[0], run->state->best_value),
              "the best");
  for (uint32_t i = 0; i < inspect_solutions(run); i++) {
    const double x = inspect_coordinate(run, i, 0);
    ASSERT_SHOT(shot, chart_has_mark(&chart, 0, x, (x - 1) * (x - 1)), "one of the population");
  }
}

START_TEST(one_variable_makes_the_landscape_a_curve) {
  App *app =
      app_from("-a de --formula (x-1)^2 --bounds -2:3 --set population=6 --seed 5 --target none");
  tour_of_view(app, "landscape", 0, check_parabola);
  app_free(app);
}

// The chance, from the Q-bits, that a variable falls in the box and at or below `limit`.
static double chance_up_to(const Scene *scene, uint32_t row, double limit) {
  const Encoding *encoding = &scene->run->encoding;
  double sum = 0;
  for (uint64_t code = 0; code < UINT64_C(1) << encoding->columns; code++) {
    if (!encoding_fits(encoding, row, code) || encoding_code_value(encoding, row, code) > limit)
      continue;
    double chance = 1;
    for (uint32_t k = 0; k < encoding->columns; k++) {
      const double one =
          inspect_probability(scene->run, scene->controls->who, row * encoding->columns + k);
      chance *= (code >> (encoding->columns - 1 - k) & 1) != 0 ? one : 1 - one;
    }
    sum += chance;
  }
  return sum;
}

static void check_distribution(const Scene *scene, Shot shot) {
  const Chart chart = chart_read(shot);
  const uint32_t row = scene->controls->where / scene->run->encoding.columns;
  const double *optimum = scene->run->problem->optimum.point;
  ck_assert_double_eq(shot_number_after(shot, "Where x"), row + 1);
  if (optimum != NULL) {
    ShotPlace place;
    ck_assert(shot_find_mark(shot, shot_key_of(shot, "optimum")->glyph, &place));
    ASSERT_SHOT(shot, chart_agrees(&chart.x, place.x, optimum[row]), "the optimum");
  }
  if (!is_large(shot)) return;
  const double inside = chance_up_to(scene, row, INFINITY);
  if (inside < 0.99)
    ck_assert_double_eq_tol(shot_number_after(shot, "+ "), 100 * (1 - inside), 0.6);
  const double per_cell = chart_value(&chart.y, 0) - chart_value(&chart.y, 1);
  double sum = 0;
  for (int32_t column = chart.left; column < shot.width - 1; column++) {
    sum += per_cell * chart_bar_height(&chart, column);
    if (column % 16 != 0) continue;
    const double least = chance_up_to(scene, row, chart_value(&chart.x, column - 2));
    const double most = chance_up_to(scene, row, chart_value(&chart.x, column + 3));
    ASSERT_SHOT(shot, sum > least - 0.06 && sum < most + 0.06, "the bars so far");
  }
  ck_assert_double_eq_tol(sum, inside, 0.06);
}

START_TEST(the_distribution_reads_back) {
  char options[256];
  if (!sample_options((size_t)_i, options)) return;
  App *app = app_from(options);
  // Few enough bits to try every code.
  if (app->timeline->moment.run->encoding.scales != NULL) {
    act(app, "new %s --set bits=9", options);
    app->controls.where = 9;
    tour_of_view(app, "distribution", 1, check_distribution);
  }
  app_free(app);
}

static void assert_across(const Chart *chart, const char *name, double x) {
  ShotPlace place;
  ASSERT_SHOT(chart->shot,
              shot_find_mark(chart->shot, shot_key_of(chart->shot, name)->glyph, &place), name);
  ASSERT_SHOT(chart->shot, chart_agrees(&chart->x, place.x, x), name);
}

static void assert_bars(const Chart *chart, double centre, double width) {
  const double height = chart_place(&chart->y, 0) - chart_place(&chart->y, 1) + 1;
  for (int32_t column = chart->left; column < chart->shot.width - 1; column++) {
    const double expected = exp(-fabs(chart_value(&chart->x, column) - centre) / width);
    const double slope = (chart_value(&chart->x, 1) - chart_value(&chart->x, 0)) / width;
    ASSERT_SHOT(chart->shot,
                fabs(chart_bar_height(chart, column) / height - expected) < 0.06 + 2 * slope,
                "the well's shape");
  }
}

static void check_well(const Scene *scene, Shot shot) {
  const Chart chart = chart_read(shot);
  const Run *run = scene->run;
  const uint32_t who = scene->controls->who;
  const uint32_t d = scene->controls->where;
  const Field *guides = run->roles[ROLE_GUIDE_POINTS];
  const double x = inspect_coordinate(run, who, d);
  assert_across(&chart, "now", x);
  if (!is_large(shot)) return;
  const uint32_t leader = run_best_of(run, run->roles[ROLE_GUIDE_VALUES]->reals, guides->rows);
  const double own = field_reals(guides, who)[d];
  const double best = field_reals(guides, leader)[d];
  const double mean = run->roles[ROLE_CENTRE]->reals[d];
  const double alpha = inspect_param(run, "alpha", NAN);
  assert_across(&chart, "own", own);
  assert_across(&chart, "best", best);
  assert_across(&chart, "mean", mean);
  if (chart_value(&chart.x, chart.left + 1) < run->problem->lower[d])
    ck_assert_ptr_nonnull(shot_key_of(shot, "outside the box"));
  if (scene->moment->tallies[scene->moment->at.phase].counts[EVENT_JUMP] > 0) {
    const double was = inspect_coordinate(scene->moment->before, who, d);
    const double centre = scene_last(scene, &scene->journal->moves)->event.jump.centre;
    assert_across(&chart, "was", was);
    assert_across(&chart, "centre", centre);
    assert_bars(&chart, centre, alpha * fabs(mean - was));
  } else {
    assert_across(&chart, "centre", (own + best) / 2);
    assert_bars(&chart, (own + best) / 2, alpha * fabs(mean - x));
  }
}

START_TEST(the_well_reads_back) { tour_sample((size_t)_i, "well", 4, check_well); }

SUITE(EACH(the_landscape_reads_back, sample_count()),
      EACH(the_landscape_colours_follow_its_ramp, 2), ONCE(what_is_forbidden_is_hatched),
      ONCE(a_programs_recorded_points_are_coloured_with_no_call),
      EACH(no_screen_shows_an_infeasible_value_as_a_number, 3),
      ONCE(one_variable_makes_the_landscape_a_curve),
      EACH(the_distribution_reads_back, sample_count()), EACH(the_well_reads_back, sample_count()))

// The plots over time: the curve, the race and a Q-bit's history.
#include <math.h>
#include <stdio.h>

#include "base/portable.h"
#include "tests/pictures/chart.h"
#include "tests/pictures/tour.h"
#include "tests/support/runs.h"

// Four bits to a variable make a coarse grid, and so a high floor.
#define COARSE "-a eqts -p sphere -d 2 --shift 2 --set bits=4 --seed 1 --target none"

// What the title says has been taken from each value.
static double offset_of(const Scene *scene, Shot shot) {
  return strstr(shot_row(shot, 0).text, "Gap") != NULL ? scene->run->problem->optimum.value : 0;
}

static bool is_large(Shot shot) { return shot.width > 100; }

static bool is_inked(const Cell *cell, Ink ink) {
  return cell->glyph > 0x2800 && cell->glyph <= 0x28FF && cell->style.ink == ink;
}

// Between two generations the line must lie at the earlier one's best, and nowhere else.
static void assert_steps(const Chart *chart, const Curve *curve, uint64_t until, double offset,
                         Ink ink) {
  for (uint64_t g = 0; g < until; g++) {
    const int32_t column = (int32_t)lround(chart_place(&chart->x, (double)g + 0.7));
    const double best = curve->points[g].best - offset;
    int32_t cells = 0;
    for (int32_t row = 1; row < chart->shot.height - 1; row++) {
      if (!is_inked(shot_cell(chart->shot, column, row), ink)) continue;
      cells++;
      ASSERT_SHOT(chart->shot, chart_agrees(&chart->y, row, best), "the best is not a step");
    }
    ASSERT_SHOT(chart->shot, cells == 1 || isnan(best), "the best's line is missing");
  }
}

// A cell has one ink, so a line may pass under one that was drawn later.
static bool shows_mean(const Chart *chart, double x, double y) {
  return chart_has_dot(chart, INK_TEXT, x, y) || chart_has_dot(chart, INK_ACCENT, x, y) ||
         chart_has_mark(chart, 0, x, y);
}

static void assert_convergence(const Chart *chart, double generation, double convergence) {
  const Shot shot = chart->shot;
  double top = NAN;
  double bottom = NAN;
  for (int32_t row = 1; row < shot.height - 1; row++) {
    if (shot_cell(shot, shot.width - 2, row)->glyph == '1') top = row;
    if (shot_cell(shot, shot.width - 2, row)->glyph == '0') bottom = row;
  }
  ASSERT_SHOT(shot, top < bottom, "convergence runs from 0 up to 1");
  Chart own = *chart;
  own.y = (ChartAxis){.first = {.value = 0, .place = bottom, .doubt = 0.5},
                      .last = {.value = 1, .place = top, .doubt = 0.5}};
  const bool shown = chart_has_dot(&own, INK_GOOD, generation, convergence) ||
                     chart_has_dot(&own, INK_BAD, generation, convergence) ||
                     shows_mean(&own, generation, convergence);
  ASSERT_SHOT(shot, shown, "convergence is out of place");
}

static void check_curve(const Scene *scene, Shot shot) {
  const Chart chart = chart_read(shot);
  const State *state = scene->run->state;
  const double offset = offset_of(scene, shot);
  const double generation = (double)state->generation;
  const Cell *key = shot_key_of(shot, "best");
  ASSERT_SHOT(shot, chart_has_mark(&chart, key->glyph, generation, state->best_value - offset),
              "the best is out of place");
  ShotPlace mean;
  const bool has_room = shot.height >= 11 && shot.width >= 38;
  ASSERT_SHOT(shot, shot_find(shot, "mean", &mean) == has_room, "the mean needs room");
  if (!is_large(shot) || !moment_ends_generation(scene->moment)) return;
  const Curve *curve = &timeline_branch(scene->timeline)->curve;
  assert_steps(&chart, curve, state->generation, offset, key->style.ink);
  ASSERT_SHOT(shot, shot_key_of(shot, "mean")->style.ink == INK_TEXT, "the mean's key");
  ASSERT_SHOT(shot, shot_key_of(shot, "conv")->style.ink == INK_GOOD, "convergence's key");
  for (uint64_t g = 0; g < state->generation; g++) {
    const CurvePoint *point = &curve->points[g];
    ASSERT_SHOT(shot, isnan(point->mean) || shows_mean(&chart, (double)g, point->mean - offset),
                "the mean is out of place");
    assert_convergence(&chart, (double)g, point->convergence);
  }
}

START_TEST(the_curve_reads_back) { tour_sample((size_t)_i, "curve", 3, check_curve); }

START_TEST(the_curve_shows_the_floor_only_where_bits_set_one) {
  App *app = app_from(COARSE);
  const Run *run = app->timeline->moment.run;
  // Sphere is a sum of squares, so the floor is found by trying every code of each variable.
  double lowest = 0;
  for (uint32_t d = 0; d < 2; d++) {
    double nearest = INFINITY;
    for (uint64_t code = 0; code < 16; code++)
      nearest = fmin(nearest, fabs(encoding_code_value(&run->encoding, d, code) -
                                   run->problem->optimum.point[d]));
    lowest += nearest * nearest;
  }
  app->height = 48;
  act(app, "goto 1");
  const Chart chart = chart_read(shot_zoomed(app, "curve"));
  const ChartDots *dots = chart_dots(chart.shot, shot_key_of(chart.shot, "floor")->style.ink);
  ASSERT_SHOT(chart.shot, dots->count > 20, "no floor is drawn");
  for (size_t i = 0; i < dots->count; i++)
    ASSERT_SHOT(chart.shot, chart_agrees(&chart.y, dots->places[i].y, lowest),
                "the floor's height");
  act(app, "new -a de -p sphere -d 2 --shift 2");
  act(app, "goto 1");
  ck_assert_ptr_null(strstr(shot_text(shot_zoomed(app, "curve")), "floor"));
  app_free(app);
}

START_TEST(a_far_floor_does_not_flatten_a_small_chart) {
  App *app = app_from("-a eqts -p rastrigin -d 30 --shift 1 --seed 1");
  act(app, "goto 3");
  const Shot shot = shot_of(app, "curve");
  ASSERT_CONTAINS(shot_text(shot), "floor far below");
  ShotPlace best;
  ASSERT_SHOT(shot, shot_find_mark(shot, L'●', &best) && best.y > 1, "the best has come down");
  app_free(app);
}

START_TEST(the_curve_keys_the_future_and_other_branches) {
  App *app = app_from(COARSE);
  act(app, "goto 8");
  act(app, "goto 2");
  ck_assert_int_eq(shot_key_of(shot_of(app, "curve"), "later")->style.ink, INK_DIM);
  act(app, "fork");
  act(app, "screen 5");
  const Shot shot = shot_of(app, "curve");
  const Chart chart = chart_read(shot);
  const Ink ghost = shot_key_of(shot, "ghost")->style.ink;
  ck_assert(chart_has_dot(&chart, ghost, 7, app->timeline->branches[0].curve.points[7].best));
  shot_assert_keyed(shot);
  app_free(app);
}

static void assert_runner(const Scene *scene, const Chart *chart, const Timeline *timeline,
                          const char *name) {
  const State *state = timeline->moment.run->state;
  if (isnan(state->best_value)) return;
  char label[64];
  snprintf(label, sizeof label, " %s ", name);
  ck_assert_double_eq_tol(shot_number_after(chart->shot, label), state->best_value,
                          0.006 * fabs(state->best_value) + 1e-12);
  const double height = state->best_value - offset_of(scene, chart->shot);
  const uint32_t glyph = shot_key_of(chart->shot, label + 1)->glyph;
  ShotPlace place;
  // Level runners share a cell.
  const uint32_t seen = shot_find_mark(chart->shot, glyph, &place) ? glyph : 0;
  ASSERT_SHOT(chart->shot, chart_has_mark(chart, seen, (double)state->evaluations, height),
              "a runner is out of place");
}

static void check_race(const Scene *scene, Shot shot) {
  const Chart chart = chart_read(shot);
  assert_runner(scene, &chart, scene->timeline, scene->run->setup.algorithm->name);
  assert_runner(scene, &chart, scene->race->rivals[0].timeline, scene->race->rivals[0].name);
}

static void assert_heading(const Timeline *timeline, Shot shot) {
  const State *state = timeline->moment.run->state;
  ASSERT_CONTAINS(shot_row(shot, 0).text, timeline->setup.algorithm->name);
  ck_assert_double_eq(shot_number_after(shot, "gen "), (double)state->generation);
  if (isnan(state->best_value)) return;
  ck_assert_double_eq_tol(shot_number_after(shot, ", best "), state->best_value,
                          0.001 * fabs(state->best_value) + 1e-12);
}

static void check_own(const Scene *scene, Shot shot) { assert_heading(scene->timeline, shot); }
static void check_rival(const Scene *scene, Shot shot) {
  assert_heading(scene->race->rivals[0].timeline, shot);
}

START_TEST(the_race_reads_back) {
  char options[256];
  if (!sample_options((size_t)_i, options)) return;
  App *app = app_from(options);
  act(app, "race %s", strstr(options, "-a qea ") != NULL ? "qts" : "qea");
  tour_of_view(app, "race", 2, check_race);
  // This time the end of each generation is already on record.
  tour_of_view(app, "race", 2, check_race);
  tour_of_view(app, "own", 1, check_own);
  tour_of_view(app, "rival", 1, check_rival);
  app_free(app);
}

START_TEST(the_race_is_drawn_in_steps) {
  App *app = app_from("-a de -p sphere -d 3 --set population=6 --seed 5");
  app->width = 160;
  app->height = 48;
  act(app, "race pso");
  act(app, "axis on");
  act(app, "goto 8");
  const Chart chart = chart_read(shot_zoomed(app, "race"));
  assert_steps(&chart, &timeline_branch(app->timeline)->curve, 8, 0, INK_ACCENT);
  app_free(app);
}

static double height_of(const Run *run, const Controls *controls) {
  if (run->roles[ROLE_QBITS] != NULL)
    return inspect_probability(run, controls->who, controls->where);
  Bloch point;
  ck_assert(inspect_bloch(run, QUBIT_CURRENT, controls->who, controls->where, &point));
  return acos(point.z) * 180 / PI;
}

static void check_history(const Scene *scene, Shot shot) {
  const Chart chart = chart_read(shot);
  const uint64_t generation = scene->run->state->generation;
  ASSERT_CONTAINS(shot_row(shot, 0).text, scene_has_qbits(scene) ? "P(1) of" : "θ in degrees");
  const Cell *key = shot_key_of(shot, "now");
  ASSERT_SHOT(shot,
              chart_has_mark(&chart, key->glyph, (double)generation,
                             height_of(scene->run, scene->controls)),
              "the Q-bit is out of place");
  if (!is_large(shot)) return;
  Status status;
  Timeline *again = timeline_new(&scene->timeline->setup, TIMELINE_SMALL_BUDGET, &status);
  for (uint64_t g = 0; g < generation; g++) {
    while (again->moment.at.generation < g)
      timeline_seek(again, timeline_neighbour(again, STRIDE_GENERATION, true));
    const double height = height_of(again->moment.run, scene->controls);
    ASSERT_SHOT(shot, chart_has_dot(&chart, key->style.ink, (double)g, height),
                "its past is out of place");
  }
  timeline_free(again);
}

START_TEST(the_history_reads_back) { tour_sample((size_t)_i, "history", 2, check_history); }

START_TEST(the_history_holds_each_value_until_the_next_and_is_tinted_under_it) {
  App *app = app_from("-a eqts -p rastrigin -d 6 --shift 1 --set bits=8 --seed 1");
  app->width = 160;
  app->height = 48;
  app->look = (Look){.depth = COLOURS_RICH};
  CurvePoint points[5];
  for (size_t g = 0; g < COUNT_OF(points); g++) {
    act(app, "goto %zu", g);
    points[g].best = inspect_probability(app->timeline->moment.run, 0, 0);
  }
  ck_assert_double_gt(fabs(points[1].best - points[0].best), 0.2);
  const Chart chart = chart_read(shot_zoomed(app, "history"));
  assert_steps(&chart, &(Curve){.points = points}, 4, 0, INK_ACCENT);
  for (size_t g = 0; g < 4; g++) {
    const int32_t column = (int32_t)lround(chart_place(&chart.x, (double)g + 0.5));
    int32_t row = chart.shot.height - 1;
    while (shot_cell(chart.shot, column, row - 1)->style.paper == INK_BAND) row--;
    ASSERT_SHOT(chart.shot, chart_agrees(&chart.y, row - 0.5, points[g].best), "the tint's edge");
  }
  app_free(app);
}

START_TEST(the_history_shows_the_limits_of_the_gate) {
  App *app = app_from("-a qea -p knapsack -d 20 --set epsilon=0.2");
  const Chart chart = chart_read(shot_zoomed(app, "history"));
  const Ink ink = shot_key_of(chart.shot, "ε")->style.ink;
  ck_assert(chart_has_dot(&chart, ink, 4, 0.2));
  ck_assert(chart_has_dot(&chart, ink, 4, 0.8));
  app_free(app);
}

SUITE(EACH(the_curve_reads_back, sample_count()),
      ONCE(the_curve_shows_the_floor_only_where_bits_set_one),
      ONCE(a_far_floor_does_not_flatten_a_small_chart),
      ONCE(the_curve_keys_the_future_and_other_branches), EACH(the_race_reads_back, sample_count()),
      ONCE(the_race_is_drawn_in_steps), EACH(the_history_reads_back, sample_count()),
      ONCE(the_history_holds_each_value_until_the_next_and_is_tinted_under_it),
      ONCE(the_history_shows_the_limits_of_the_gate))

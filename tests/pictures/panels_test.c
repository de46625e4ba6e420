// Reads back the header, the ruler, and the code, phases, gauges and population panels.
#include <math.h>
#include <stdlib.h>

#include "algos/engine/method.h"
#include "base/bits.h"
#include "tests/pictures/walk.h"
#include "tests/support/runs.h"
#include "tui/views/figures.h"

// The row that starts with the cursor's mark.
static ShotLine marked_row(Shot shot) {
  ShotPlace place;
  ASSERT_SHOT(shot, shot_find(shot, "▶", &place), "the cursor's mark");
  return shot_row(shot, place.y);
}

static void check_phases_and_code(App *app) {
  const Moment *moment = &app->timeline->moment;
  const Phase *phase = &moment->run->setup.algorithm->phases[moment->at.phase];
  const Shot phases = shot_zoomed(app, "phases");
  ASSERT_SHOT(phases, strstr(marked_row(phases).text, phase->title) != NULL, "the phase");
  if (moment->at.event != WHOLE_PHASE)
    ASSERT_SHOT(phases, shot_has(phases, "event %u/%u", moment->at.event, moment->phase_events),
                "the place in the phase");
  const char *line = phase->title;
  for (size_t i = 0; i < PHASE_MOST_LINES && moment->has_event; i++)
    if ((phase->code[i].events & EVENT_BIT(moment->event.kind)) != 0)
      line = phase_line(phase, moment->run, i);
  const Shot code = shot_zoomed(app, "code");
  if (moment->at.event != WHOLE_PHASE)
    ASSERT_SHOT(code, strstr(marked_row(code).text, line) != NULL, line);
  if (shot_has(code, "P ← 0.") && shot_has(code, "tabu") && moment->at.event == WHOLE_PHASE &&
      moment->tallies[moment->at.phase].counts[EVENT_MOVE] > 0 && !shot_has(code, "b = worst = "))
    ASSERT_SHOT(code, strstr(marked_row(code).text, "tabu") == NULL, "the formula's line");
}

static void check_header_and_ruler(App *app) {
  const Moment *moment = &app->timeline->moment;
  const State *state = moment->run->state;
  screen_of(app);
  Shot shot = {.canvas = &app->canvas, .name = "header", .width = app->width, .height = 2};
  ASSERT_SHOT(shot, shot_number_after(shot, "gen ") == (double)moment->at.generation,
              "the generation");
  ASSERT_SHOT(shot, shot_has(shot, "evaluations %s ", number_grouped(state->evaluations).text),
              "the calls");
  if (!isnan(state->best_value))
    ASSERT_SHOT(shot, reads_as(shot_number_after(shot, "best "), state->best_value), "the best");
  shot.height = app->height;
  for (int32_t y = 0; y < shot.height; y++) {
    int32_t first = -1;
    int32_t last = 0;
    int32_t cursor = -1;
    for (int32_t x = 0; x < shot.width; x++) {
      if (shot_cell(shot, x, y)->spot != SPOT_GENERATION) continue;
      if (first < 0) first = x;
      last = x;
      if (shot_cell(shot, x, y)->glyph == L'●') cursor = x;
    }
    if (first < 0 || shot_cell(shot, first - 2, y)->glyph != '0') continue;
    const double span = strtod(shot_span(shot, last + 1, y, 8).text, NULL);
    const double expected = first + (double)moment->at.generation / span * (last - first);
    ASSERT_SHOT(shot, fabs(cursor - expected) <= 1, "the ruler's cursor");
    return;
  }
  ASSERT_SHOT(shot, false, "no ruler");
}

static void check_gauges(App *app) {
  const Scene scene = app_scene(app);
  if (!view_applies(&gauges_view, &scene)) return;
  Gauge gauges[GAUGE_MOST];
  const size_t count = scene_gauges(&scene, gauges);
  const Shot shot = shot_zoomed(app, "gauges");
  for (const Gauge *gauge = gauges; gauge < gauges + count; gauge++) {
    // The legend has the label too, but only the bar's row begins with it.
    ShotPlace place = {.x = 1, .y = 1};
    while (place.y < shot.height - 1 &&
           strstr(shot_span(shot, place.x, place.y, 8).text, gauge->label) == NULL)
      place.y++;
    ASSERT_SHOT(shot, place.y < shot.height - 1, gauge->label);
    double filled = 0;
    double cells = 0;
    for (int32_t x = 1; x < shot.width - 1; x++) {
      const uint32_t glyph = shot_cell(shot, x, place.y)->glyph;
      filled += glyph == L'━';
      cells += glyph == L'━' || glyph == L'─' || glyph == L'┃';
    }
    const double share = clamp_f64(gauge->value / gauge->most, 0, 1);
    ASSERT_SHOT(shot, fabs(filled - share * cells) <= 1.5, gauge->label);
  }
  shot_assert_keyed(shot);
}

// The figure that ends under the end of this heading.
static double figure_under(Shot shot, const char *heading, int32_t y, int32_t width) {
  ShotPlace head;
  ASSERT_SHOT(shot, shot_find(shot, heading, &head), heading);
  const int32_t end = head.x + (int32_t)strlen(heading);
  return strtod(shot_span(shot, end - width, y, width).text, NULL);
}

static void check_first_variable(Shot shot, int32_t y, const Run *run, uint32_t solution) {
  const double x = inspect_coordinate(run, solution, 0);
  const double lower = run->problem->lower[0];
  const double span = run->problem->upper[0] - lower;
  ASSERT_SHOT(shot, fabs(figure_under(shot, "x1", y, 8) - x) <= 1e-3 * span, "x1");
  ShotPlace head;
  shot_find(shot, "x1", &head);
  const int32_t left = head.x + 3;
  const double share = clamp_f64((x - lower) / span, 0, 1);
  if (!shot_has(shot, "between the bounds")) {
    ASSERT_SHOT(shot, shot_cell(shot, left - 1, y)->glyph == ' ', "a gap");
    const Cell *tile = shot_cell(shot, left - 1, y);
    if (tile->style.paper < INK_HEAT) tile++; // the numbers have a column before the tiles
    ASSERT_SHOT(shot, tile->style.paper == ink_of_heat(share), "its colour");
    return;
  }
  int32_t length = 0;
  while (shot_cell(shot, left + length, y)->glyph != ' ') length++;
  const int32_t dot = left + (int32_t)lround(share * (length - 1));
  ASSERT_SHOT(shot, shot_cell(shot, dot, y)->glyph == L'●', "its dot");
}

static void check_population_row(Shot shot, int32_t y, const Run *run, uint32_t solution) {
  const double *values = run->roles[ROLE_VALUES]->reals;
  if (isnan(values[solution])) return;
  const bool is_best = solution == run_best_of(run, values, inspect_solutions(run));
  ASSERT_SHOT(shot, (strstr(shot_row(shot, y).text, "★") != NULL) == is_best, "the star");
  ASSERT_SHOT(shot, reads_as(figure_under(shot, "value", y, 10), values[solution]), "a value");
  uint32_t rank = 1;
  for (uint32_t i = 0; i < inspect_solutions(run); i++)
    rank += run_better(run, values[i], values[solution]);
  ASSERT_SHOT(shot, figure_under(shot, "rank", y, 4) == rank, "its rank");
  if (run->problem->domain == DOMAIN_REAL) {
    check_first_variable(shot, y, run, solution);
    return;
  }
  int32_t x = 1;
  while (shot_cell(shot, x, y)->style.paper < INK_HEAT || shot_cell(shot, x, y)->glyph == ' ') x++;
  const bool one = bits_get(field_bits(run->roles[ROLE_SAMPLES], solution), 0);
  if (!shot_has(shot, "  bits "))
    ASSERT_SHOT(shot, (shot_cell(shot, x, y)->glyph == '1') == one, "the first bit");
}

static void check_population(App *app) {
  const Shot shot = shot_zoomed(app, "population");
  uint32_t rows = 0;
  for (int32_t y = 1; y < shot.height - 1; y++) {
    const Cell *cell = shot_cell(shot, 1, y);
    const bool continues = rows > 0 && shot_cell(shot, 1, y - 1)->value == cell->value;
    if (cell->spot != SPOT_SOLUTION || continues) continue;
    check_population_row(shot, y, app->timeline->moment.run, cell->value);
    rows++;
  }
  ASSERT_SHOT(shot, rows > 0 || shot_has(shot, "No solution"), "its rows");
  shot_assert_keyed(shot);
}

static void check_panels(App *app) {
  check_header_and_ruler(app);
  check_phases_and_code(app);
  check_gauges(app);
  check_population(app);
}

START_TEST(every_panel_shows_the_state) { walk_sample((size_t)_i, 40, check_panels); }
END_TEST

// Two variables have tracks, five have coloured numbers, and thirty have tiles.
START_TEST(the_points_of_the_population_line_up) {
  static const int32_t variables[] = {2, 5, 30};
  App *app = app_from(text_of("-a de -p rosenbrock -d %d --seed 1", variables[_i]).text);
  act(app, "goto 3");
  check_population(app);
  const Shot shot = shot_zoomed(app, "population");
  ShotPlace rank;
  ASSERT_SHOT(shot, shot_find(shot, "rank", &rank), "the ranks");
  uint32_t points = 0;
  for (int32_t x = rank.x; x < shot.width - 1; x++) {
    const bool is_point = shot_cell(shot, x, 2)->glyph == '.';
    points += is_point;
    for (int32_t y = 3; shot_cell(shot, 1, y)->spot == SPOT_SOLUTION; y++)
      ASSERT_SHOT(shot, (shot_cell(shot, x, y)->glyph == '.') == is_point, "a column of points");
  }
  ASSERT_SHOT(shot, points > 0, "some points");
  const PointColumn column = {.whole = 4, .fraction = 4};
  ck_assert_int_eq(point_indent(&column, "1097", 10), 2);
  ck_assert_int_eq(point_indent(&column, "2.985", 10), 5);
  ck_assert_int_eq(point_indent(&column, "4.511e-11", 10), 1);
  app_free(app);
}
END_TEST

START_TEST(the_ruler_keys_all_its_marks) {
  App *app = app_from("-a eqts -p rastrigin -d 4 --shift 1 --set bits=8 --set population=10 --seed "
                      "3 --target none");
  act(app, "goto 20");
  act(app, "not");
  act(app, "mark here");
  ASSERT_SHOWS(app, "e entangled X NOT ◆ edit # bookmark");
  app_free(app);
}
END_TEST

SUITE(EACH(the_points_of_the_population_line_up, 3),
      EACH(every_panel_shows_the_state, sample_count()), ONCE(the_ruler_keys_all_its_marks))

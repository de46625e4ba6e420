// The picture of the whole run, on the screen and as a figure, held against a run of its own.
#include <math.h>
#include <stdio.h>
#include <stdlib.h>

#include "algos/engine/inspect.h"
#include "base/bits.h"
#include "sessions/export/figures.h"
#include "sessions/survey/tapestry_weave.h"
#include "tests/support/runs.h"
#include "tests/support/shot.h"
#include "tui/views/tapestry.h"

enum { LAST = 20 };

static bool has_bits(const Run *run) { return run->roles[ROLE_SAMPLES] != NULL; }

// P(1), the share of ones, or the decades by which the spread lies below the box.
static double truth(const Run *run, uint32_t thread) {
  if (run->roles[ROLE_QBITS] != NULL) return inspect_probability(run, NO_INDEX, thread);
  const uint32_t step = max_u32(run_extent(run, EXTENT_CHAINS), 1);
  const double count = (double)inspect_solutions(run) / step;
  double sum = 0;
  double squares = 0;
  for (uint32_t i = 0; i < inspect_solutions(run); i += step) {
    const double x = has_bits(run)
                         ? bits_get(field_bits(run->roles[ROLE_SAMPLES], i), thread)
                         : inspect_coordinate(run, i, thread) - inspect_coordinate(run, 0, thread);
    sum += x / count;
    squares += x * x / count;
  }
  if (has_bits(run)) return sum;
  const double width = run->problem->upper[thread] - run->problem->lower[thread];
  return fmin(-log10(sqrt(squares - sum * sum) / width), TAPESTRY_DECADES);
}

static void run_to(Run *run, uint64_t generation) {
  while (run->state->generation < generation || !run_generation_is_done(run))
    if (!run_step(run)) ck_abort_msg("the run ended early");
}

static App *app_showing(const char *options, uint32_t generation) {
  App *app = app_from(options);
  act(app, "goto %u", generation);
  act(app, "screen 0");
  act(app, "focus tapestry");
  return app;
}

static ShotPlace corner_of(Shot shot) {
  for (int32_t y = 0; y < shot.height; y++)
    for (int32_t x = 0; x < shot.width; x++)
      if (shot_cell(shot, x, y)->spot == SPOT_THREAD) return (ShotPlace){x, y};
  ck_abort_msg("no picture:\n%s", shot_text(shot));
  return (ShotPlace){0};
}

START_TEST(each_cell_has_the_colour_of_its_thread_at_its_generation) {
  char options[256];
  if (!sample_options((size_t)_i, options)) return;
  App *app = app_showing(options, LAST);
  app->height = 60; // a row for each thread
  const uint64_t hash = hash_of(app);
  const Shot shot = shot_zoomed(app, "tapestry");
  shot_assert_keyed(shot);
  Run *run = run_from("%s", options);
  const ShotPlace corner = corner_of(shot);
  const double range = has_bits(run) ? 1 : shot_number_after(shot, "1e-");
  const int32_t first = has_bits(run) ? INK_HEAT : INK_LAND;
  const double steps = (has_bits(run) ? HEAT_LEVELS : LAND_LEVELS) - 1;
  // A value is rounded twice: to the level that is stored, and to a colour.
  const double stored_range = has_bits(run) ? 1 : TAPESTRY_DECADES;
  const double stored_error = 0.5 * stored_range / TAPESTRY_FULL * steps / range;
  for (int32_t x = corner.x; shot_cell(shot, x, corner.y)->spot == SPOT_THREAD; x++) {
    for (int32_t y = corner.y; shot_cell(shot, x, y)->spot == SPOT_THREAD; y++) {
      const Cell *cell = shot_cell(shot, x, y);
      run_to(run, cell->value / THREAD_SPOTS);
      const int32_t ink = cell->glyph == L'▀' ? cell->style.ink : cell->style.paper;
      const double expected = steps * truth(run, cell->value % THREAD_SPOTS) / range;
      ASSERT_SHOT(shot, fabs(ink - first - expected) < 0.501 + stored_error, "colour");
    }
  }
  ck_assert_uint_eq(run->state->generation, LAST);
  ck_assert_uint_eq(hash_of(app), hash);
  run_free(run);
  app_free(app);
}

static double attribute(const char *line, const char *name) {
  return strtod(strstr(line, name) + strlen(name), NULL);
}

// The fill of the last rectangle over this point.
static Rgb fill_at(FILE *svg, double x, double y) {
  rewind(svg);
  Rgb fill = 0;
  char line[1024];
  while (fgets(line, sizeof line, svg) != NULL) {
    if (strncmp(line, "<rect", 5) != 0) continue;
    const double down = y - attribute(line, " y=\"");
    if (down < 0 || down >= attribute(line, " height=\"")) continue;
    const double across = x - attribute(line, " x=\"");
    if (across >= 0 && across < attribute(line, " width=\""))
      fill = (Rgb)strtoul(strchr(line, '#') + 1, NULL, 16);
  }
  return fill;
}

START_TEST(the_figure_reads_back_by_its_own_scale) {
  char options[256];
  if (!sample_options((size_t)_i, options)) return;
  Timeline *timeline = timeline_from("%s", options);
  timeline_seek(timeline, position_end_of(timeline->setup.algorithm, LAST));
  FILE *svg = tmpfile();
  Status status;
  ck_assert(figure_tapestry(timeline, svg, &status));
  double range = 1;
  double scale_y = 0;
  char line[1024];
  rewind(svg);
  while (fgets(line, sizeof line, svg) != NULL) {
    if (strstr(line, "1e-") != NULL) range = attribute(line, "1e-");
    if (strstr(line, ">P(1)<") != NULL || strstr(line, ">spread<") != NULL)
      scale_y = attribute(line, " y=\"");
  }
  Run *run = run_from("%s", options);
  const uint32_t variables = run->problem->dimensions;
  const uint32_t threads = has_bits(run) ? run->encoding.length : variables;
  for (uint32_t generation = 0; generation <= LAST; generation += 4) {
    run_to(run, generation);
    const uint32_t row = (7 * generation + 1) % threads;
    const uint32_t thread = row % variables * (threads / variables) + row / variables;
    const Rgb fill = fill_at(svg, 100 + 760 * (generation + 0.5) / (LAST + 1),
                             110 + 480 * (row + 0.5) / threads);
    const double x = 103 + 240 * truth(run, thread) / range;
    ck_assert(fill == fill_at(svg, x - 2.9, scale_y) || fill == fill_at(svg, x + 2.9, scale_y));
  }
  fclose(svg);
  run_free(run);
  timeline_free(timeline);
}

START_TEST(the_right_bits_decode_to_the_grid_point_nearest_the_optimum) {
  static const char *const encodings[] = {"gray", "binary", "sign-magnitude"};
  Run *run =
      run_from("-a qea -p sphere -d 8 --shift 3 --set bits=6 --set encoding=%s", encodings[_i]);
  RightBit right[48] = {0};
  ck_assert(tapestry_find_right_bits(run, right));
  uint64_t bits = 0;
  for (uint32_t i = 0; i < 48; i++) bits_set(&bits, i, right[i] == RIGHT_ONE);
  for (uint32_t row = 0; row < 8; row++)
    ck_assert_double_le(
        fabs(encoding_value(&run->encoding, &bits, row) - run->problem->optimum.point[row]),
        run->encoding.scales[row].unit / 2);
  run_free(run);
  // About a centred optimum the first bit may be either; in plain binary, so may all.
  run = run_from("-a qea -p sphere -d 1 --set bits=6 --set encoding=%s", encodings[_i]);
  RightBit centred[6] = {0};
  ck_assert_int_eq(tapestry_find_right_bits(run, centred), _i != 1);
  ck_assert_int_eq(centred[0], RIGHT_UNKNOWN);
  run_free(run);
}

START_TEST(wrong_bits_gates_and_edits_are_marked) {
  App *app = app_showing(STALLING_DEMO, 100);
  act(app, "select 2");
  act(app, "probability 0");
  act(app, "select 3");
  act(app, "probability 1");
  const Shot shot = shot_of(app, "tapestry");
  const Run *run = app->timeline->moment.run;
  RightBit right[48] = {0};
  tapestry_find_right_bits(run, right);
  uint64_t wrong = 0;
  for (uint32_t i = 0; i < 48; i++)
    wrong += right[i] != RIGHT_UNKNOWN && fabs(truth(run, i) - (right[i] == RIGHT_ONE)) > 0.899;
  uint64_t marked = 0;
  for (int32_t y = corner_of(shot).y; y < shot.height; y++) {
    const ShotLine row = shot_row(shot, y);
    const char *cross = strstr(row.text, "!");
    if (cross != NULL) marked += strtoul(cross + strlen("!"), NULL, 10);
  }
  ASSERT_SHOT(shot, wrong > 0 && marked == wrong, "each wrong bit counts once");
  ShotPlace place;
  ASSERT_SHOT(shot, shot_find_mark(shot, shot_key_of(shot, "NOT")->glyph, &place), "a gate");
  ASSERT_SHOT(shot, shot_find_mark(shot, shot_key_of(shot, "edit")->glyph, &place), "an edit");
  ASSERT_SHOT(shot, shot_cell(shot, place.x, place.y + 1)->value / THREAD_SPOTS == 100,
              "its place");
  place = corner_of(shot);
  ASSERT_SHOT(shot, shot_cell(shot, place.x, place.y)->value / THREAD_SPOTS == 0, "it starts at 0");
  ASSERT_CONTAINS(shot_text(shot), "averaged");
  app_free(app);
}

// The one best packing takes the second and third items.
START_TEST(a_knapsacks_wrong_bits_are_marked) {
  App *app = app_showing(
      "-a qea --items 5:6,3:4,3:4,9:50 --capacity 6 --target none --seed 1 --set population=1", 1);
  for (uint32_t item = 1; item <= 4; item++) {
    act(app, "select %u", item);
    act(app, "probability %d", item <= 2);
  }
  const Shot shot = shot_of(app, "tapestry");
  shot_assert_keyed(shot);
  uint32_t marked = 0;
  for (int32_t y = corner_of(shot).y; y < shot.height; y++) {
    if (strstr(shot_row(shot, y).text, "!1") == NULL) continue;
    marked |= 1U << (shot_cell(shot, corner_of(shot).x, y)->value % THREAD_SPOTS);
  }
  ASSERT_SHOT(shot, marked == (1U << 0 | 1U << 2), "the first and the third");
  app_free(app);
}

START_TEST(a_click_or_the_arrows_and_enter_go_there) {
  App *app = app_showing(STALLING_DEMO, 40);
  const Shot shot = shot_of(app, "tapestry");
  const ShotPlace at = {corner_of(shot).x + 20, corner_of(shot).y + 3};
  const uint32_t spot = shot_cell(shot, at.x, at.y)->value;
  app_input(app, &(Input){.kind = INPUT_PRESS, .x = shot.x + at.x, .y = shot.y + at.y});
  app_settle(app, INFINITY);
  ck_assert_uint_eq(app->timeline->moment.at.generation, spot / THREAD_SPOTS);
  ck_assert_uint_eq(app->controls.where, spot % THREAD_SPOTS);
  type(app, "\033[C\033[C\033[C\033[D\033[B\r");
  ck_assert_uint_eq(app->timeline->moment.at.generation, spot / THREAD_SPOTS + 2);
  ck_assert_uint_ne(app->controls.where, spot % THREAD_SPOTS);
  app_free(app);
}

START_TEST(a_long_run_is_thinned_evenly_and_loses_no_mark) {
  const char *options = "-a qea -p knapsack -d 90 --set population=2 --set migration=341 --seed 1 "
                        "--target none --generations 3000";
  Timeline *timeline = timeline_from("%s", options);
  Tapestry tapestry = {0};
  for (uint64_t end = 1023; end <= 2557; end += 767) {
    timeline_seek(timeline, position_end_of(timeline->setup.algorithm, end));
    while (!tapestry_follow(&tapestry, timeline, 0)) continue;
  }
  Run *run = run_from("%s", options);
  uint32_t migrations = 0;
  for (uint32_t i = 0; i < tapestry.count; i++) {
    run_to(run, min_u32(4 * i, 2557));
    const double shown = tapestry_levels(&tapestry, i)[5] / (double)TAPESTRY_FULL;
    if (tapestry.columns[i].generation != run->state->generation ||
        fabs(shown - truth(run, 5)) > 0.0021)
      ck_abort_msg("column %u", i);
    migrations += (tapestry.columns[i].marks & MARK_MIGRATION) != 0;
  }
  ck_assert_uint_eq(run->state->generation, 2557);
  ck_assert_uint_eq(migrations, 2557 / 341);
  // No averaged row mixes bits that end at 1 with bits that end at 0.
  Weave weave;
  ck_assert(weave_init(&weave, &tapestry, 20, 60));
  for (uint32_t row = 0; row < weave.rows; row++) {
    const Band band = weave_band(&weave, row);
    for (uint32_t i = 0; i < band.count; i++)
      ck_assert((truth(run, weave.order[band.first + i]) > 0.502) == (row < weave.rows_of_1));
  }
  weave_release(&weave);
  run_free(run);
  tapestry_release(&tapestry);
  timeline_free(timeline);
}

SUITE(EACH(each_cell_has_the_colour_of_its_thread_at_its_generation, sample_count()),
      EACH(the_figure_reads_back_by_its_own_scale, sample_count()),
      EACH(the_right_bits_decode_to_the_grid_point_nearest_the_optimum, 3),
      ONCE(wrong_bits_gates_and_edits_are_marked), ONCE(a_click_or_the_arrows_and_enter_go_there),
      ONCE(a_knapsacks_wrong_bits_are_marked), ONCE(a_long_run_is_thinned_evenly_and_loses_no_mark))

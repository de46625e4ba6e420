// The pictures of Q-bits, read back: the heatmap, one Q-bit, the lookup table, groups and items.
#include <math.h>
#include <stdio.h>
#include <stdlib.h>

#include "algos/engine/method.h"
#include "base/bits.h"
#include "base/portable.h"
#include "problems/knapsack/kind.h"
#include "tests/support/runs.h"
#include "tests/support/shot.h"

static const Look looks[] = {{.depth = COLOURS_RICH},
                             {.depth = COLOURS_BASIC},
                             {.depth = COLOURS_NONE},
                             {.depth = COLOURS_NONE, .ascii = true}};

static const Run *run_of(const App *app) { return app->timeline->moment.run; }

// A sample some generations in, or NULL if the view does not apply to it.
static App *app_for(size_t sample, const View *view) {
  char options[256];
  if (!sample_options(sample, options)) return NULL;
  App *app = app_from(options);
  const Scene scene = app_scene(app);
  if (!view_applies(view, &scene)) {
    app_free(app);
    return NULL;
  }
  act(app, "goto 12");
  return app;
}

// The swatch that the legend's scale from 0 to 1 gives to a probability.
static const Cell *swatch_of(Shot shot, double probability) {
  ShotPlace scale;
  ASSERT_SHOT(shot, shot_find(shot, "P(1) 0 ", &scale), "a scale");
  ASSERT_SHOT(shot, shot_cell(shot, scale.x + 17, scale.y)->glyph == '1', "it ends at 1");
  return shot_cell(shot, scale.x + 7 + (int32_t)lround(8 * probability), scale.y);
}

// Whether a cell's colour lies where the probability does between the ends of that scale.
static bool has_colour_of(Shot shot, const Cell *cell, double probability) {
  const double zero = swatch_of(shot, 0)->style.paper;
  const double one = swatch_of(shot, 1)->style.paper;
  return one > zero && fabs(cell->style.paper - zero - (one - zero) * probability) < 0.501;
}

// Checks the run of cells that starts here and stands for one Q-bit; returns its width.
static int32_t check_qbit(Shot shot, ShotPlace at, double now, double before, bool selected,
                          uint32_t *selections) {
  const Cell *first = shot_cell(shot, at.x, at.y);
  int32_t width = 1;
  while (first[width].spot == SPOT_QBIT && first[width].value == first->value) width++;
  const Cell *last = &first[width - 1];
  const Cell *swatch = swatch_of(shot, now);
  const bool plain = shot.canvas->look.depth == COLOURS_NONE;
  int32_t coloured = 0;
  for (const Cell *cell = first; cell <= last; cell++) coloured += has_colour_of(shot, cell, now);
  const int32_t pointer = selected && (width > 1 || plain);
  ASSERT_SHOT(shot, coloured >= width - pointer, "all but a pointer has the colour");
  const ShotLine text = shot_span(shot, at.x, at.y, width);
  bool stands_out = false;
  for (const Cell *cell = first; cell <= last; cell++)
    stands_out |= cell->style.reverse || cell->glyph == L'▶' || cell->glyph == '>';
  ASSERT_SHOT(shot, selected || !stands_out, "only the selected Q-bit stands out");
  *selections += stands_out;
  ASSERT_SHOT(shot, strstr(text.text, "▲") == NULL || now > before, "it rose");
  ASSERT_SHOT(shot, strstr(text.text, "▼") == NULL || now < before, "it fell");
  if (strstr(text.text, "×") != NULL) shot_key_of(shot, "NOT");
  const char *number = strpbrk(text.text, "0123456789");
  const bool is_shade = plain && last->glyph == swatch->glyph; // in ASCII it may be a digit
  if (width >= 3 && number != NULL && !is_shade) {
    if (number > text.text && number[-1] == '.') number--;
    ASSERT_SHOT(shot, fabs(strtod(number, NULL) - now) < 0.0501, "number");
  } else if (width < 3 && !selected && now == before && strpbrk(text.text, "x\x97") == NULL) {
    const bool shaded = shot.canvas->look.depth != COLOURS_RICH;
    ASSERT_SHOT(shot, !shaded || first->glyph == swatch->glyph, "shade");
  }
  return width;
}

static void check_heatmap(App *app, Shot shot) {
  const Run *run = run_of(app);
  const uint32_t who = app->controls.matrix == MATRIX_MEAN ? NO_INDEX : app->controls.who;
  uint32_t reached = 0;
  uint32_t selections = 0;
  for (int32_t y = 1; y < shot.height - 1; y++) {
    // A row's label says where it starts; a row without one goes on with the row above.
    const ShotLine row = shot_row(shot, y);
    const char *label = strchr(row.text, 'x');
    uint32_t next = NO_INDEX;
    for (int32_t x = 1; x < shot.width - 1; x++) {
      const Cell *cell = shot_cell(shot, x, y);
      if (cell->spot != SPOT_QBIT) continue;
      const uint32_t where = cell->value;
      ASSERT_SHOT(shot, next == NO_INDEX || where == next, "bits run from left to right");
      if (next == NO_INDEX && label != NULL && label < row.text + x + 2)
        ASSERT_SHOT(shot, strtoul(label + 1, NULL, 10) == where / run->encoding.columns + 1, "row");
      next = where + 1;
      reached = max_u32(reached, next);
      x += check_qbit(shot, (ShotPlace){x, y}, inspect_probability(run, who, where),
                      inspect_probability(app->timeline->moment.before, who, where),
                      where == app->controls.where, &selections) -
           1;
    }
  }
  ShotPlace place;
  ASSERT_SHOT(shot,
              reached == run->encoding.length || shot_find(shot, "rows ", &place) ||
                  shot_find(shot, "bits ", &place),
              "all are shown, or it says which");
  ASSERT_SHOT(shot, selections == 1, "the selection");
  shot_assert_keyed(shot);
}

START_TEST(the_heatmap_shows_each_probability_as_its_legend_says) {
  App *app = app_for((size_t)_i, &heatmap_view);
  if (app == NULL) return;
  act(app, "select 3");
  if (inspect_individuals(run_of(app)) > 1) act(app, "individual");
  for (size_t i = 0; i < 2 * COUNT_OF(looks); i++) {
    app->look = looks[i % COUNT_OF(looks)];
    act(app, "next-phase");
    check_heatmap(app, i < COUNT_OF(looks) ? shot_of(app, "heatmap") : shot_zoomed(app, "heatmap"));
  }
  if (inspect_individuals(run_of(app)) > 1) {
    act(app, "matrix mean");
    check_heatmap(app, shot_of(app, "heatmap"));
  }
  app_free(app);
}

START_TEST(everyones_heatmap_has_a_row_for_each_individual) {
  App *app = app_from("-a qea -p knapsack -d 60 --set population=12 --seed 2");
  act(app, "goto 30");
  act(app, "matrix all");
  const Shot shot = shot_zoomed(app, "heatmap");
  for (uint32_t who = 0; who < 12; who++) {
    const int32_t y = 2 + (int32_t)who;
    ASSERT_SHOT(shot, strtoul(shot_span(shot, 1, y, 2).text, NULL, 10) == who + 1, "label");
    for (uint32_t where = 0; where < 60; where++) {
      const double probability = inspect_probability(run_of(app), who, where);
      ASSERT_SHOT(shot, has_colour_of(shot, shot_cell(shot, 4 + (int32_t)where, y), probability),
                  "colour");
    }
  }
  app_free(app);
}

START_TEST(narrow_columns_are_headed_by_their_range_of_weights) {
  App *app = app_from("-a eqts -p sphere -d 3 --set bits=20");
  const Shot shot = shot_of(app, "heatmap");
  const Encoding *encoding = &run_of(app)->encoding;
  ASSERT_SHOT(shot,
              shot_number_after(shot, "± ") ==
                  ldexp(encoding->scales[0].unit, (int)encoding->columns - 2),
              "highest");
  ASSERT_CONTAINS(shot_text(shot), "←weight→");
  app_free(app);
}

START_TEST(a_selected_cell_of_three_columns_keeps_its_number) {
  App *app = app_from("-a eqts -p sphere -d 3 --set bits=10");
  const Shot shot = shot_of(app, "heatmap");
  ShotPlace place;
  ASSERT_SHOT(shot, shot_find(shot, ".5◀.5 .5 ", &place), "the pointer takes a gap");
  app_free(app);
}

static void check_amplitudes(App *app, double p) {
  act(app, "probability %g", p);
  const Shot shot = shot_zoomed(app, "qbit");
  ASSERT_SHOT(shot, fabs(shot_number_after(shot, "P(1) = ") - p) < 1e-3, "P(1)");
  ASSERT_SHOT(shot, fabs(pow(shot_number_after(shot, "β = "), 2) - p) < 2e-3, "β² is P(1)");
  ASSERT_SHOT(shot, fabs(pow(shot_number_after(shot, "α = "), 2) - (1 - p)) < 2e-3, "α² is P(0)");
  ShotPlace one;
  ShotPlace zero;
  ShotPlace dot;
  ASSERT_SHOT(shot, shot_find(shot, "|1⟩", &one) && shot_find(shot, "|0⟩", &zero), "axes");
  ASSERT_SHOT(shot, shot_find_mark(shot, shot_key_of(shot, "(α, β)")->glyph, &dot), "a dot");
  ASSERT_SHOT(shot, fabs((double)(dot.x - one.x) / (zero.x - one.x) - sqrt(1 - p)) < 0.1,
              "α across");
  ASSERT_SHOT(shot, fabs((double)(zero.y - dot.y) / (zero.y - one.y) - sqrt(p)) < 0.12, "β up");
  shot_assert_keyed(shot);
}

START_TEST(a_qbit_shows_its_amplitudes_or_coordinates) {
  App *app = app_for((size_t)_i, &qbit_view);
  if (app == NULL) return;
  act(app, "screen 3");
  shot_assert_keyed(shot_of(app, "qbit"));
  if (run_of(app)->roles[ROLE_QBITS] != NULL) {
    check_amplitudes(app, 0.1);
    check_amplitudes(app, 0.85);
  } else {
    const Shot shot = shot_zoomed(app, "qbit");
    Bloch point;
    ck_assert(inspect_bloch(run_of(app), QUBIT_CURRENT, 0, 0, &point));
    ASSERT_SHOT(shot, fabs(shot_number_after(shot, "│x ") - point.x) < 1e-3, "x");
    ASSERT_SHOT(shot, fabs(shot_number_after(shot, "│y ") - point.y) < 1e-3, "y");
    ASSERT_SHOT(shot, fabs(shot_number_after(shot, "│z ") - point.z) < 1e-3, "z");
  }
  app_free(app);
}

START_TEST(the_lookup_table_turns_toward_the_best) {
  App *app = app_for((size_t)_i, &lookup_view);
  if (app == NULL) return;
  if (!isnan(inspect_param(run_of(app), "table", NAN))) act(app, "set table han-kim");
  const double turn = degrees(inspect_param(run_of(app), "angle", 0.01 * PI));
  Shot shot = shot_zoomed(app, "lookup");
  // θ is measured from |0⟩, so a turn toward a B of 1 is positive.
  ASSERT_SHOT(shot, fabs(shot_number_after(shot, " 0 1 ") - turn) < 0.051, "toward 1");
  ASSERT_SHOT(shot, fabs(shot_number_after(shot, " 1 0 ") + turn) < 0.051, "toward 0");
  ASSERT_SHOT(shot, shot_number_after(shot, " 1 1 ") == 0, "they agree");
  ShotPlace row;
  for (uint32_t step = 0; step < PHASE_MOST && !shot_find(shot, "▶", &row); step++) {
    act(app, "next-phase");
    shot = shot_of(app, "lookup");
  }
  const Run *run = run_of(app);
  const Scene scene = app_scene(app);
  char chosen[32];
  snprintf(chosen, sizeof chosen, "▶ %d %d",
           bits_get(field_bits(run->roles[ROLE_SAMPLES], scene_solution(&scene)), 0),
           bits_get(field_bits(run->roles[ROLE_GUIDE_BITS], 0), 0));
  ASSERT_CONTAINS(shot_text(shot), chosen);
  shot_assert_keyed(shot);
  app_free(app);
}

START_TEST(the_table_is_edited_in_place_and_undone_at_once) {
  App *app = app_from("-a gqa -p knapsack -d 20 --seed 1");
  act(app, "entry 7 -0.05pi");
  Shot shot = shot_zoomed(app, "lookup");
  ASSERT_SHOT(shot, shot_number_after(shot, " 1 1  *") == -9, "the new entry");
  ASSERT_SHOT(shot, shot_number_after(shot, " 1 0 ") == -1.8, "the others stay");
  act(app, "undo");
  ck_assert_uint_eq(timeline_branch(app->timeline)->edit_count, 0);
  app_free(app);
}

START_TEST(the_table_shows_how_often_each_entry_fired) {
  App *app = app_from("-a gqa -p knapsack -d 70 --seed 1");
  while (!moment_saw(&app->timeline->moment, EVENT_COMPARE)) act(app, "next-phase");
  const Run *run = run_of(app);
  const RotationTable table = rotation_table(run->setup.algorithm, run->state->params);
  uint32_t fired[TABLE_ENTRIES] = {0};
  for (uint32_t j = 0; j < 10; j++) {
    const bool no_worse =
        run->roles[ROLE_VALUES]->reals[j] >= run->roles[ROLE_GUIDE_VALUES]->reals[j];
    for (uint32_t i = 0; i < 70; i++) {
      const uint32_t entry =
          table_entry(bits_get(field_bits(run->roles[ROLE_SAMPLES], j), i),
                      bits_get(field_bits(run->roles[ROLE_GUIDE_BITS], j), i), no_worse);
      fired[entry]++;
      const double expected = pow(sin(PI / 4 + table.turns[entry]), 2);
      if (fabs(inspect_probability(run, j, i) - expected) > 1e-6) ck_abort_msg("entry %u", entry);
    }
  }
  ck_assert_mem_eq(fired, app->timeline->moment.fired, sizeof fired);
  const Shot shot = shot_zoomed(app, "lookup");
  ASSERT_SHOT(shot, fabs(shot_number_after(shot, "-1.8°") - fired[4] / 7.0) <= 0.5, "its share");
  app_free(app);
}

START_TEST(groups_show_each_best_and_star_the_best_of_all) {
  App *app = app_for((size_t)_i, &groups_view);
  if (app == NULL) return;
  const Run *run = run_of(app);
  const double *values = run->roles[ROLE_GUIDE_VALUES]->reals;
  const Shot shot = shot_zoomed(app, "groups");
  ShotPlace head;
  ShotPlace star;
  ASSERT_SHOT(shot, shot_find(shot, "best B", &head), "a head");
  ASSERT_SHOT(shot, shot_find_mark(shot, shot_key_of(shot, "best of all")->glyph, &star), "a star");
  uint32_t seen = 0;
  for (int32_t y = head.y + 1; y < shot.height - 1; y++) {
    if (strtoul(shot_span(shot, 2, y, 5).text, NULL, 10) != seen + 1) continue;
    const int32_t x = y == star.y ? star.x + 1 : 7;
    const double shown = strtod(shot_span(shot, x, y, head.x + 6 - x).text, NULL);
    ASSERT_SHOT(shot, !(fabs(shown - values[seen]) > 1e-3 * fabs(values[seen])), "its best");
    for (uint32_t other = 0; y == star.y && other < inspect_individuals(run); other++)
      ASSERT_SHOT(shot, !run_better(run, values[other], values[seen]), "none beats the star");
    const double probability = inspect_probability(run, seen, 0);
    ASSERT_SHOT(shot, has_colour_of(shot, shot_cell(shot, head.x + 19, y), probability),
                "its first Q-bit");
    seen++;
  }
  ASSERT_SHOT(shot, seen == inspect_individuals(run), "everyone");
  shot_assert_keyed(shot);
  app_free(app);
}

START_TEST(the_knapsack_marks_the_packed_items) {
  App *app = app_for((size_t)_i, &knapsack_view);
  if (app == NULL) return;
  const Knapsack *knapsack = knapsack_of(run_of(app)->problem);
  const Shot shot = shot_zoomed(app, "knapsack");
  const uint64_t *bits = field_bits(run_of(app)->roles[ROLE_SAMPLES],
                                    (size_t)shot_number_after(shot, "solution ") - 1);
  uint32_t packed = 0;
  double load = 0;
  for (uint32_t item = 0; item < knapsack->count; item++) {
    packed += bits_get(bits, item);
    load += bits_get(bits, item) * knapsack->weights[item];
  }
  char name[64];
  snprintf(name, sizeof name, "%u packed", packed);
  const uint32_t in = shot_key_of(shot, name)->glyph;
  snprintf(name, sizeof name, "%u out", knapsack->count - packed);
  const uint32_t out = shot_key_of(shot, name)->glyph;
  uint32_t seen = 0;
  for (int32_t y = 4; y < shot.height - 1; y++) {
    for (int32_t x = 1; x < shot.width - 1; x++) {
      const uint32_t glyph = shot_cell(shot, x, y)->glyph;
      if (glyph != in && glyph != out) continue;
      char *end = NULL;
      const ShotLine rest = shot_span(shot, x + 1, y, 20);
      const uint32_t item = (uint32_t)strtoul(rest.text, &end, 10) - 1;
      ASSERT_SHOT(shot, item < knapsack->count && (glyph == in) == bits_get(bits, item), "packed");
      ASSERT_SHOT(shot, fabs(strtod(end, NULL) / knapsack->weights[item] - 1) < 1e-3, "weight");
      seen++;
    }
  }
  snprintf(name, sizeof name, "1-%u/%u", seen, knapsack->count);
  ASSERT_CONTAINS(shot_text(shot), name);
  const ShotLine totals = shot_row(shot, 1);
  ASSERT_SHOT(shot, fabs(strtod(strpbrk(totals.text, "0123456789"), NULL) - load) < 1e-3, "load");
  shot_assert_keyed(shot);
  app_free(app);
}

SUITE(EACH(the_heatmap_shows_each_probability_as_its_legend_says, sample_count()),
      ONCE(everyones_heatmap_has_a_row_for_each_individual),
      ONCE(a_selected_cell_of_three_columns_keeps_its_number),
      ONCE(narrow_columns_are_headed_by_their_range_of_weights),
      EACH(a_qbit_shows_its_amplitudes_or_coordinates, sample_count()),
      EACH(the_lookup_table_turns_toward_the_best, sample_count()),
      ONCE(the_table_is_edited_in_place_and_undone_at_once),
      ONCE(the_table_shows_how_often_each_entry_fired),
      EACH(groups_show_each_best_and_star_the_best_of_all, sample_count()),
      EACH(the_knapsack_marks_the_packed_items, sample_count()))

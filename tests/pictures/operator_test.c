// Reads back each picture of the operator panel: its strips, marks, arrows and values.
#include <math.h>
#include <stdio.h>

#include "base/bits.h"
#include "tests/pictures/walk.h"
#include "tests/support/runs.h"

static const uint64_t *row_of(const Run *run, Role role, uint32_t row) {
  return field_bits(run->roles[role], row);
}

// The strip shows these bits; with `against`, exactly those that differ from it are lit.
static void assert_bits(Shot shot, const char *label, const uint64_t *bits,
                        const uint64_t *against) {
  uint32_t read = 0;
  for (int32_t y = 1; y < shot.height - 1; y++) {
    if (!strip_is_at(shot, y, label)) continue;
    for (int32_t x = 1; x < shot.width - 1; x++) {
      const Cell *cell = shot_cell(shot, x, y);
      if (cell->spot != SPOT_QBIT || (cell->glyph != '0' && cell->glyph != '1')) continue;
      const bool one = bits_get(bits, cell->value);
      ASSERT_SHOT(shot, (cell->glyph == '1') == one, label);
      if (against != NULL)
        ASSERT_SHOT(shot, cell->style.reverse == (one != bits_get(against, cell->value)), label);
      read++;
    }
  }
  ASSERT_SHOT(shot, read > 0, label);
}

// The strip has the colours of this run's Q-bits, and its marks agree with the change since `old`.
static void assert_qbits(Shot shot, const char *label, const Scene *scene, const Run *run,
                         const Run *old) {
  uint32_t read = 0;
  for (int32_t y = 1; y < shot.height - 1; y++) {
    if (!strip_is_at(shot, y, label)) continue;
    for (int32_t x = 1; x < shot.width - 1; x++) {
      const Cell *cell = shot_cell(shot, x, y);
      if (cell->spot != SPOT_QBIT || cell->value == scene->controls->where) continue;
      const double now = inspect_probability(run, scene->controls->who, cell->value);
      const double was = inspect_probability(old, scene->controls->who, cell->value);
      read += cell->style.paper == style_of_heat(now).paper;
      if (cell->glyph == L'▲') ASSERT_SHOT(shot, now >= was, "marked as rising");
      if (cell->glyph == L'▼') ASSERT_SHOT(shot, now <= was, "marked as falling");
      if (cell->glyph == '=') ASSERT_SHOT(shot, now == was, "marked as tabu");
      if (cell->glyph == L'×') ASSERT_SHOT(shot, fabs(now + was - 1) < 1e-6, "marked as flipped");
      if (cell->glyph != ' ')
        ASSERT_SHOT(shot, cell->style.paper == style_of_heat(now).paper, label);
    }
  }
  ASSERT_SHOT(shot, read > 0, label);
}

static bool has_arrow_above(Shot shot, uint32_t column, uint32_t columns) {
  for (int32_t x = 1; x < shot.width - 1; x++) {
    bool arrow = false;
    for (int32_t y = 1; y < shot.height - 1; y++) {
      const Cell *cell = shot_cell(shot, x, y);
      arrow |= cell->glyph == L'▼' && cell->purpose == PURPOSE_MARK;
      if (arrow && cell->spot == SPOT_QBIT && cell->value % columns == column) return true;
    }
  }
  return false;
}

// The line of a row's strip; -1 if it is out of sight.
static int32_t line_of(Shot shot, const char *label, uint32_t row, uint32_t columns) {
  for (int32_t y = 1; y < shot.height - 1; y++) {
    if (!strip_is_at(shot, y, label)) continue;
    int32_t x = 1;
    while (shot_cell(shot, x, y)->spot != SPOT_QBIT) x++;
    if (shot_cell(shot, x, y)->value / columns == row) return y;
  }
  return -1;
}

static bool is_wire(Shot shot, int32_t x, int32_t y) {
  const Cell *cell = shot_cell(shot, x, y);
  return cell->style.ink == INK_ACCENT && cell->glyph >= L'─' && cell->glyph <= L'╰';
}

// Whether a wire leaves column `edge` on one line, runs up or down, and comes back on the other.
static bool has_wire(Shot shot, int32_t edge, int32_t from, int32_t to) {
  for (int32_t x = edge + 1; is_wire(shot, x, from) && is_wire(shot, x, to); x++) {
    bool whole = true;
    for (int32_t y = min_i32(from, to); y < max_i32(from, to); y++) whole &= is_wire(shot, x, y);
    if (whole) return true;
  }
  return false;
}

// Each copy has an arrow from its source as it was to its target as it is, and there is no other.
static void assert_row_arrows(Shot shot, const AttemptRecord *attempt, uint32_t columns) {
  uint64_t tails = 0;
  uint64_t heads = 0;
  int32_t edge = 0;
  for (uint32_t i = 0; i < attempt->link_count; i++) {
    const int32_t from = line_of(shot, "was", attempt->links[i].source, columns);
    const int32_t to = line_of(shot, "now", attempt->links[i].target, columns);
    ASSERT_SHOT(shot, from >= 0 && to >= 0, "both rows");
    while (edge < shot.width - 1 && shot_cell(shot, edge, to)->glyph != L'◄') edge++;
    ASSERT_SHOT(shot, shot_cell(shot, edge, to)->glyph == L'◄', "an arrow's head");
    ASSERT_SHOT(shot, has_wire(shot, edge, from, to), "an arrow's line");
    tails |= UINT64_C(1) << from;
    heads |= UINT64_C(1) << to;
  }
  for (int32_t y = line_of(shot, "was", 0, columns); y < shot.height - 1; y++) {
    ASSERT_SHOT(shot, is_wire(shot, edge, y) == (tails >> y & 1), "the sources");
    ASSERT_SHOT(shot, (shot_cell(shot, edge, y)->glyph == L'◄') == (heads >> y & 1), "the targets");
  }
}

static void assert_attempt(Shot shot, const Scene *scene) {
  const AttemptRecord *attempt = &scene->moment->attempt;
  const Encoding *encoding = &scene->run->encoding;
  assert_bits(shot, "was", attempt->before, NULL);
  assert_bits(shot, "now", attempt->after, attempt->before);
  ASSERT_SHOT(shot, shot_number_after(shot, ", try ") == attempt->opening.attempt.number,
              "the try");
  ASSERT_SHOT(shot, shot_has(shot, "✓ kept") == (attempt->judged && attempt->verdict.entangle.kept),
              "the verdict");
  for (uint32_t i = 0; i < attempt->link_count && attempt->opening.attempt.columns; i++) {
    const uint32_t target = attempt->links[i].target;
    if (encoding->scales != NULL && strip_bit(shot, "now", encoding->columns - 1) >= 0 &&
        strip_bit(shot, "now", 0) >= 0)
      ASSERT_SHOT(shot, has_arrow_above(shot, target, encoding->columns), "a copy's arrow");
  }
  shot_assert_keyed(shot);
}

// The row under the count has a block for each check, and those that were stuck are full.
static void assert_steps(Shot shot, const StuckEvent *stuck) {
  ShotPlace count;
  ck_assert(shot_find(shot, "stuck ", &count));
  uint32_t full = 0;
  uint32_t empty = 0;
  for (int32_t x = count.x; x < shot.width - 1; x++) {
    if (shot_cell(shot, x - 1, count.y + 1)->glyph != ' ') continue;
    full += shot_cell(shot, x, count.y + 1)->glyph == L'█';
    empty += shot_cell(shot, x, count.y + 1)->glyph == L'░';
  }
  ASSERT_SHOT(shot, full == stuck->after && full + empty == stuck->limit, "the blocks");
}

static void check_operator(App *app) {
  const Scene scene = app_scene(app);
  const Run *run = scene.run;
  const Run *before = scene.moment->before;
  if (!scene_has_qbits(&scene)) return;
  const Shot shot = shot_zoomed(app, "operator");
  const uint32_t solution = scene_solution(&scene);
  const uint64_t *bits = row_of(run, ROLE_SAMPLES, solution);
  shot_assert_keyed(shot);
  if (shot_has(shot, ", try ")) {
    assert_attempt(shot, &scene);
  } else if (shot_has(shot, "this phase: ")) {
    assert_bits(shot, "was", row_of(before, ROLE_SAMPLES, solution), NULL);
    assert_bits(shot, "now", bits, row_of(before, ROLE_SAMPLES, solution));
  } else if (shot_has(shot, ", measured")) {
    assert_bits(shot, "bit", bits, NULL);
    assert_qbits(shot, "P(1)", &scene, run, before);
  } else if (shot_has(shot, "f(B)")) {
    const uint64_t *guide = row_of(run, ROLE_GUIDE_BITS, scene.controls->who);
    assert_bits(shot, "x", bits, guide);
    assert_bits(shot, "B", guide, NULL);
    assert_qbits(shot, "P(1)", &scene, run, before);
  } else if (shot_has(shot, "worst")) {
    assert_bits(shot, "best", row_of(run, ROLE_GUIDE_BITS, 0), row_of(run, ROLE_WORST_BITS, 0));
    assert_bits(shot, "worst", row_of(run, ROLE_WORST_BITS, 0), NULL);
    assert_qbits(shot, "P(1)", &scene, run, before);
  } else if (shot_has(shot, "Stuck counter")) {
    ASSERT_SHOT(shot,
                shot_number_after(shot, "stuck ") == scene.moment->latest[EVENT_STUCK].stuck.after,
                "the counter");
    assert_steps(shot, &scene.moment->latest[EVENT_STUCK].stuck);
  } else if (scene_phase_had(&scene, EVENT_FLIP)) {
    assert_qbits(shot, "was", &scene, before, before);
    assert_qbits(shot, "now", &scene, run, before);
  }
}

START_TEST(every_picture_shows_the_state) { walk_sample((size_t)_i, 120, check_operator); }
END_TEST

static const char *const eight_bits =
    "-a eqts -p rastrigin -d 4 --shift 1 --set bits=8 --set population=10 --seed 3 --target none";

START_TEST(the_not_gate_marks_what_it_flipped) {
  App *app = app_from(eight_bits);
  act(app, "continue flip");
  check_operator(app);
  ShotPlace place;
  const Shot shot = shot_of(app, "operator");
  ASSERT_SHOT(shot, shot_find_mark(shot, L'×', &place), "a flip");
  ASSERT_SHOT(shot, shot_cell(shot, place.x, place.y)->style.reverse, "it stands out");
  app_free(app);
}
END_TEST

START_TEST(the_counter_fills_above_the_qbits) {
  App *app = app_from(eight_bits);
  do act(app, "continue stuck");
  while (app->timeline->moment.event.stuck.after != 3);
  check_operator(app);
  const Scene scene = app_scene(app);
  const Shot shot = shot_of(app, "operator");
  for (int32_t y = 1; y < shot.height - 1; y++) {
    for (int32_t x = 1; x < shot.width - 1; x++) {
      const Cell *cell = shot_cell(shot, x, y);
      if (cell->spot != SPOT_QBIT || cell->glyph != '.') continue;
      if (cell->value == scene.controls->where) continue; // the selection has its own colour
      const Style heat = style_of_heat(inspect_probability(scene.run, 0, cell->value));
      ASSERT_SHOT(shot, cell->style.paper == heat.paper, "a Q-bit's colour");
    }
  }
  ASSERT_SHOT(shot, shot_has(shot, "x4"), "the last row");
  app_free(app);
}
END_TEST

START_TEST(a_column_copy_has_its_arrow_and_its_heads_name_at_80x24) {
  App *app = app_from(eight_bits);
  act(app, "screen 2");
  for (uint32_t copies = 0; copies < 40;) {
    act(app, "continue copy");
    const Scene scene = app_scene(app);
    const CopyEvent *copy = &scene.moment->event.copy;
    if (!copy->columns) continue;
    copies++;
    assert_attempt(shot_of(app, "operator"), &scene);
    static const char *const heads[] = {"sign", "4", "2", "1", "1/2", "1/4", "1/8", "1/16"};
    char sentence[80];
    static const char *const names[] = {"the sign column", "column 4",   "column 2",
                                        "column 1",        "column 1/2", "column 1/4",
                                        "column 1/8",      "column 1/16"};
    snprintf(sentence, sizeof sentence, "%s into %s,", names[copy->source], names[copy->target]);
    ASSERT_SHOWS(app, sentence);
    const Shot shot = shot_of(app, "operator");
    ASSERT_SHOT(shot,
                shot_has(shot, "%s→%s", heads[copy->source], heads[copy->target]) ||
                    shot_has(shot, " %u copies", scene.moment->attempt.copies),
                "the footer");
  }
  app_free(app);
}
END_TEST

START_TEST(every_row_copy_has_its_arrow) {
  App *app = app_from(eight_bits);
  app->width = _i == 0 ? 80 : 160;
  app->height = _i == 0 ? 24 : 48;
  act(app, "screen 2");
  uint32_t most_links = 0;
  for (uint32_t copies = 0; copies < 40;) {
    act(app, "continue copy");
    const Moment *moment = &app->timeline->moment;
    if (moment->event.copy.columns) continue;
    copies++;
    most_links = max_u32(most_links, moment->attempt.link_count);
    assert_row_arrows(shot_of(app, "operator"), &moment->attempt, moment->run->encoding.columns);
  }
  ck_assert_uint_gt(most_links, 1);
  app_free(app);
}
END_TEST

START_TEST(a_footer_keeps_its_values_when_the_matrix_scrolls) {
  App *app = app_from("-a eqts -p rastrigin -d 30 --shift 1 --seed 1");
  type(app, "2....");
  const Shot shot = shot_of(app, "operator");
  const Scene scene = app_scene(app);
  const double value = scene.run->roles[ROLE_VALUES]->reals[scene_solution(&scene)];
  ASSERT_SHOT(shot, fabs(shot_number_after(shot, " → ") - value) < 1e-3 * value, "the new value");
  app_free(app);
}
END_TEST

SUITE(ONCE(a_footer_keeps_its_values_when_the_matrix_scrolls),
      EACH(every_row_copy_has_its_arrow, 2), EACH(every_picture_shows_the_state, sample_count()),
      ONCE(the_counter_fills_above_the_qbits), ONCE(the_not_gate_marks_what_it_flipped),
      ONCE(a_column_copy_has_its_arrow_and_its_heads_name_at_80x24))

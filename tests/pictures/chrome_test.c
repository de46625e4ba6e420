// Reads back what is round the panels: the large digits, the tabs and the ruler.
#include <math.h>
#include <stdlib.h>
#include <string.h>

#include "tests/support/shot.h"

// Where a digit's seven segments lie, as a column and a row: top, upper left, upper right, middle,
// lower left, lower right and bottom.
static const ShotPlace in_dots[] = {{1, 0}, {0, 1}, {2, 1}, {1, 2}, {0, 3}, {2, 3}, {1, 4}};
static const ShotPlace in_strokes[] = {{1, 0}, {0, 1}, {2, 1}, {1, 1}, {0, 2}, {2, 2}, {1, 2}};

typedef struct {
  const Canvas *canvas;
  int32_t left, top, scale;
  bool strokes;
} Reader;

static bool has_ink(const Reader *reader, int32_t x, int32_t y) {
  x = reader->left + x * reader->scale;
  if (x >= reader->canvas->width) return false;
  if (reader->scale == 2 || reader->strokes)
    return canvas_cell(reader->canvas, x, reader->top + y)->glyph != ' ';
  const uint32_t glyph = canvas_cell(reader->canvas, x, reader->top + (y + 1) / 2)->glyph;
  return glyph == L'█' || glyph == (y % 2 == 0 ? L'▄' : L'▀');
}

static bool is_blank(const Reader *reader, int32_t x, int32_t rows) {
  for (int32_t y = 0; y < rows; y++)
    if (has_ink(reader, x, y)) return false;
  return true;
}

// '\0' if there is none.
static char read_character(const Reader *reader) {
  static const char *const lit[] = {"### ###", "   #  #", "# ### #", "# ## ##", " ### # ",
                                    "## # ##", "## ####", "# #  # ", "#######", "#### ##"};
  const int32_t rows = reader->strokes ? 3 : 5;
  if (has_ink(reader, 0, rows - 1) && is_blank(reader, 0, rows - 1) && is_blank(reader, 1, rows))
    return '.';
  const ShotPlace *places = reader->strokes ? in_strokes : in_dots;
  char seen[8] = "";
  for (size_t i = 0; i < 7; i++) seen[i] = has_ink(reader, places[i].x, places[i].y) ? '#' : ' ';
  if (has_ink(reader, 1, 1) && (!reader->strokes || strcmp(seen, lit[1]) == 0)) return '1';
  for (size_t digit = 0; digit < COUNT_OF(lit); digit++)
    if (strcmp(seen, lit[digit]) == 0) return (char)('0' + digit);
  return '\0';
}

static double read_number(App *app, const char *label) {
  screen_of(app);
  const bool huge = app->width == 160;
  const int32_t bottom = huge ? 7 : 4;
  const Shot row = {
      .canvas = &app->canvas, .name = "banner", .y = bottom, .width = app->width, .height = 1};
  ShotPlace place;
  ASSERT_SHOT(row, shot_find(row, label, &place), label);
  Reader reader = {.canvas = &app->canvas,
                   .left = place.x + (int32_t)strlen(label) + 1,
                   .top = huge ? 3 : 2,
                   .scale = huge ? 2 : 1,
                   .strokes = app->look.ascii && !huge};
  Text number = {0};
  for (char c = read_character(&reader); c != '\0'; c = read_character(&reader)) {
    text_add(&number, "%c", c);
    reader.left += (c == '.' ? 2 : 4) * reader.scale;
  }
  return number.text[0] == '\0' ? NAN : strtod(number.text, NULL);
}

START_TEST(large_digits_read_as_the_state) {
  App *app = app_from(STALLING_DEMO);
  app->look.ascii = _i % 2 == 1;
  app->width = _i < 2 ? 80 : 160;
  app->height = _i < 2 ? 24 : 48;
  act(app, "present on");
  for (uint32_t generation = 1; generation <= 12; generation++) {
    act(app, "goto %u", generation);
    act(app, "select %u", generation);
    const Run *run = app->timeline->moment.run;
    const double best = run->state->best_value;
    ck_assert_double_eq(read_number(app, "gen"), generation);
    ck_assert_double_eq_tol(read_number(app, "best"), best, best * 0.005);
    ck_assert_double_eq_tol(read_number(app, "P(1)"), inspect_probability(run, 0, generation - 1),
                            0.0051);
  }
  ck_assert_int_ge(shot_of(app, "heatmap").height, 12);
  app_free(app);
}
END_TEST

START_TEST(the_chosen_tab_stands_clear_of_its_neighbours) {
  App *app = app_from(STALLING_DEMO);
  act(app, "screen 0");
  ASSERT_SHOWS(app, "8 Race 9 Tune  0 Why ");
  act(app, "screen 2");
  ASSERT_SHOWS(app, " 1 Main  2 Step  3 Q-bit ");
  app_free(app);
}
END_TEST

START_TEST(many_entanglements_make_stretches_of_line) {
  App *app = app_from(STALLING_DEMO);
  act(app, "goto 4");
  ASSERT_SHOWS(app, "e entangled");
  act(app, "goto 30");
  ASSERT_SHOWS(app, "═ entangled");
  const Branch *branch = timeline_branch(app->timeline);
  uint32_t stretched = 0;
  for (int32_t x = 0; x < app->width; x++) {
    const Cell *cell = canvas_cell(&app->canvas, x, app->height - 2);
    if (cell->spot != SPOT_GENERATION) continue;
    ck_assert(cell->glyph != 'e');
    if (cell->glyph != L'═') continue;
    stretched++;
    // A column lies between two generations.
    uint32_t near = 0;
    for (size_t i = 0; i < branch->curve.count; i++)
      if (branch->curve.points[i].generation - cell->value <= 1)
        near |= branch->curve.points[i].marks;
    ck_assert((near & MARK_ENTANGLED) != 0);
  }
  ck_assert_uint_gt(stretched, 8);
  app_free(app);
}
END_TEST

START_TEST(many_not_gates_make_ticks) {
  App *app = app_from("-a eqts -p rastrigin -d 6 --shift 1 --set bits=8 --seed 1");
  act(app, "goto 30");
  ASSERT_SHOWS(app, "X NOT");
  act(app, "goto 100");
  act(app, "goto 0");
  ASSERT_SHOWS(app, "┴ NOT");
  const Curve *curve = &timeline_branch(app->timeline)->curve;
  uint32_t ticks = 0;
  for (int32_t x = 0; x < app->width; x++) {
    const Cell *cell = canvas_cell(&app->canvas, x, app->height - 2);
    if (cell->spot != SPOT_GENERATION || (cell->glyph != L'┴' && cell->glyph != L'╧')) continue;
    ticks++;
    // A column is nearly two generations long.
    uint32_t near = 0;
    for (size_t i = 0; i < curve->count; i++)
      if (curve->points[i].generation - cell->value <= 2) near |= curve->points[i].marks;
    ck_assert((near & MARK_NOT) != 0);
  }
  uint32_t gates = 0;
  for (size_t i = 0; i < curve->count; i++) gates += (curve->points[i].marks & MARK_NOT) != 0;
  ck_assert_uint_eq(ticks, gates);
  app_free(app);
}
END_TEST

START_TEST(a_wide_presentation_pairs_the_picture_with_the_curve) {
  App *app = app_from("-a de -p sphere -d 2 --seed 1");
  app->width = 160;
  app->height = 48;
  act(app, "present on");
  ck_assert_int_eq(shot_of(app, "curve").x, shot_of(app, "landscape").width);
  app_free(app);
}
END_TEST

SUITE(ONCE(a_wide_presentation_pairs_the_picture_with_the_curve), ONCE(many_not_gates_make_ticks),
      EACH(large_digits_read_as_the_state, 4), ONCE(the_chosen_tab_stands_clear_of_its_neighbours),
      ONCE(many_entanglements_make_stretches_of_line))

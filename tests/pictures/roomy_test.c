// What a large screen does with a small run, read back: grown tiles, spread items, fitted panels.
#include <math.h>
#include <stdlib.h>

#include "base/bits.h"
#include "tests/support/shot.h"

enum { DOT_ROWS = 5, DIGIT_WIDTH = 3 };

static App *large_app(const char *options) {
  App *app = app_from(options);
  app->width = 160;
  app->height = 48;
  act(app, "goto 12");
  return app;
}

static bool is_block(const Cell *cell) {
  return cell->glyph == L'█' || cell->glyph == L'▀' || cell->glyph == L'▄';
}

// The large digit whose bottom right cell is here; -1 if it is none.
static int32_t digit_at(Shot shot, ShotPlace corner) {
  static const char *const digits[] = {"####.##.##.####", ".#.##..#..#.###", "###..#####..###",
                                       "###..#.##..####", "#.##.####..#..#", "####..###..####",
                                       "####..####.####", "###..#..#..#..#", "####.#####.####",
                                       "####.####..####"};
  char dots[DOT_ROWS * DIGIT_WIDTH + 1] = "";
  for (int32_t i = 0; i < DOT_ROWS * DIGIT_WIDTH; i++) {
    const int32_t half = i / DIGIT_WIDTH + 1; // the top half cell is blank
    const Cell *cell = shot_cell(shot, corner.x - 2 + i % DIGIT_WIDTH, corner.y - 2 + half / 2);
    const uint32_t lit = half % 2 == 0 ? L'▀' : L'▄';
    dots[i] = cell->glyph == L'█' || cell->glyph == lit ? '#' : '.';
  }
  for (size_t digit = 0; digit < COUNT_OF(digits); digit++)
    if (strcmp(dots, digits[digit]) == 0) return (int32_t)digit;
  return -1;
}

// The last two large digits of a Q-bit's tile.
static int32_t hundredths_of(Shot shot, uint32_t where) {
  ShotPlace corner = {0};
  for (int32_t y = 1; y < shot.height - 1; y++) {
    for (int32_t x = 1; x < shot.width - 1; x++) {
      const Cell *cell = shot_cell(shot, x, y);
      if (cell->spot == SPOT_QBIT && cell->value == where && is_block(cell))
        corner = (ShotPlace){.x = x, .y = y};
    }
  }
  ASSERT_SHOT(shot, corner.y > 2, "large digits");
  const ShotPlace tenths = {.x = corner.x - DIGIT_WIDTH - 1, .y = corner.y};
  return 10 * digit_at(shot, tenths) + digit_at(shot, corner);
}

static const char *const few_qbits[] = {
    "-a qea -p knapsack -d 12 --seed 1 --target none",
    "-a qea -p knapsack -d 20 --seed 1 --target none",
    "-a qts -p rastrigin -d 2 --shift 1 --set bits=6 --set mu=0.03 --seed 2 --target none"};

START_TEST(a_few_presented_qbits_show_their_probabilities_in_large_digits) {
  App *app = large_app(few_qbits[_i]);
  act(app, "present on");
  const Run *run = app->timeline->moment.run;
  const Shot shot =
      run->encoding.scales != NULL ? shot_zoomed(app, "heatmap") : shot_of(app, "heatmap");
  for (uint32_t where = 0; where < run->encoding.length; where++) {
    const double percent = 100 * inspect_probability(run, 0, where);
    ASSERT_SHOT(shot, fabs(hundredths_of(shot, where) - percent) < 0.501, "its probability");
  }
  app_free(app);
}

START_TEST(a_few_items_spread_down_their_panel) {
  App *app = large_app("-a qea -p knapsack -d 16 --seed 1 --target none");
  act(app, "screen 5");
  const Shot shot = shot_of(app, "knapsack");
  const Scene scene = app_scene(app);
  const uint64_t *bits = field_bits(scene.run->roles[ROLE_SAMPLES], scene_solution(&scene));
  for (uint32_t item = 0; item < 16; item++) {
    const int32_t y = 4 + 2 * (int32_t)item;
    ASSERT_SHOT(shot, strtoul(shot_span(shot, 3, y, 3).text, NULL, 10) == item + 1, "its number");
    ASSERT_SHOT(shot, (shot_cell(shot, 1, y)->glyph == L'■') == bits_get(bits, item), "packed");
  }
  app_free(app);
}

START_TEST(a_presented_knapsack_gives_its_spare_rows_to_the_curve) {
  App *app = large_app("-a qea -p knapsack -d 16 --seed 1 --target none");
  act(app, "screen 5");
  act(app, "present on");
  const Shot items = shot_of(app, "knapsack");
  ASSERT_SHOT(items, strtoul(shot_span(items, 3, items.height - 2, 3).text, NULL, 10) == 16,
              "the last item is on the last row");
  ck_assert_int_eq(shot_of(app, "curve").y, items.y + items.height);
  app_free(app);
}

START_TEST(a_log_takes_more_rows_once_it_is_long) {
  App *app = large_app(STALLING_DEMO);
  act(app, "screen 7");
  act(app, "filter migration");
  const int32_t empty = shot_of(app, "log").height;
  act(app, "filter all");
  ck_assert_int_gt(shot_of(app, "log").height, empty);
  app_free(app);
}

START_TEST(the_pickers_narrow_cells_are_colour_alone) {
  App *app = large_app(STALLING_DEMO);
  type(app, "N");
  ASSERT_SHOWS(app, "←weight→");
  const Shot page = {.canvas = &app->canvas, .name = "picker", .width = 160, .height = 48};
  uint32_t cells = 0;
  for (int32_t y = 0; y < page.height; y++) {
    for (int32_t x = 0; x < page.width; x++) {
      const Cell *cell = shot_cell(page, x, y);
      if (cell->spot != SPOT_QBIT) continue;
      ASSERT_SHOT(page, cell->glyph == ' ' && cell->style.paper != INK_TEXT, "only a colour");
      cells++;
    }
  }
  ck_assert_uint_ge(cells, 8 * 32);
  app_free(app);
}

SUITE(ONCE(the_pickers_narrow_cells_are_colour_alone),
      EACH(a_few_presented_qbits_show_their_probabilities_in_large_digits, COUNT_OF(few_qbits)),
      ONCE(a_few_items_spread_down_their_panel),
      ONCE(a_presented_knapsack_gives_its_spare_rows_to_the_curve),
      ONCE(a_log_takes_more_rows_once_it_is_long))

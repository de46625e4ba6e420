// The overview of a tall matrix, read back half block by half block.
#include <stdlib.h>

#include "algos/engine/inspect.h"
#include "tests/support/runs.h"
#include "tests/support/shot.h"
#include "tests/support/suite.h"

#define PAPERS "-a eqts -p rastrigin -d 30 --shift 1 --seed 1"

// Checks one half of a cell. The glyph's half has its ink, and the other its paper.
static void check_half(const App *app, Shot shot, const Cell *cell, uint32_t where, bool upper) {
  const bool is_glyph = (cell->glyph == L'▀') == upper;
  const uint8_t ink = is_glyph ? cell->style.ink : cell->style.paper;
  const double probability = inspect_probability(app->timeline->moment.run, 0, where);
  if (where == app->controls.where)
    ASSERT_SHOT(shot, is_glyph && ink == INK_TEXT, "the selection stands out");
  else
    ASSERT_SHOT(shot, ink == style_of_heat(probability).paper, "colour");
}

// Checks the line whose name starts here; returns how many Q-bits it shows.
static uint32_t check_line(const App *app, Shot shot, ShotPlace name) {
  const uint32_t columns = app->timeline->moment.run->encoding.columns;
  const uint32_t named = (uint32_t)strtoul(shot_span(shot, name.x + 1, name.y, 2).text, NULL, 10);
  const uint32_t row = (named - 1) / 2 * 2;
  const Cell *cell = shot_cell(shot, name.x, name.y);
  while (cell->spot != SPOT_QBIT) cell++;
  for (uint32_t column = 0; column < columns; column++) {
    check_half(app, shot, &cell[column], row * columns + column, true);
    check_half(app, shot, &cell[column], (row + 1) * columns + column, false);
  }
  return 2 * columns;
}

START_TEST(the_papers_matrix_is_shown_whole_on_a_projector) {
  App *app = app_from(PAPERS);
  app->look = (Look){.depth = COLOURS_RICH};
  act(app, "goto 6");
  app->controls.where = _i == 0 ? 2 * 32 + 5 : 29 * 32 + 31;
  const Shot shot = shot_of(app, "heatmap");
  uint32_t seen = 0;
  for (int32_t y = 2; y < shot.height - 1; y++)
    for (int32_t x = 1; x < shot.width - 1; x++)
      if (shot_cell(shot, x, y)->glyph == 'x') seen += check_line(app, shot, (ShotPlace){x, y});
  ASSERT_SHOT(shot, seen == 30 * 32, "every Q-bit");
  ASSERT_CONTAINS(shot_text(shot), _i == 0 ? "x3▶" : "x30▶");
  ShotPlace pointer;
  ASSERT_SHOT(shot, shot_find(shot, "↓", &pointer), "a pointer to the column");
  ASSERT_SHOT(shot, shot_cell(shot, pointer.x, 2)->value % 32 == app->controls.where % 32, "above");
  ASSERT_CONTAINS(shot_text(shot), "P(1)");
  shot_assert_keyed(shot);
  app_free(app);
}

START_TEST(a_small_panel_scrolls_to_the_selected_row) {
  App *app = app_from(PAPERS);
  act(app, "goto 6");
  type(app, "3");
  app->controls.where = 29 * 32;
  const Shot shot = shot_of(app, "heatmap");
  uint32_t seen = 0;
  for (int32_t y = 2; y < shot.height - 1; y++)
    for (int32_t x = 1; x < shot.width - 1; x++)
      if (shot_cell(shot, x, y)->glyph == 'x') seen += check_line(app, shot, (ShotPlace){x, y});
  ASSERT_SHOT(shot, seen == 12 * 32, "twelve rows");
  ASSERT_CONTAINS(shot_text(shot), "x30▶");
  ASSERT_CONTAINS(shot_text(shot), "rows 19-30/30");
  app_free(app);
}

START_TEST(a_plain_look_shows_which_way_every_qbit_leans) {
  App *app = app_from(PAPERS);
  app->look = (Look){.depth = _i == 0 ? COLOURS_NONE : COLOURS_RICH, .ascii = _i == 1};
  act(app, "goto 6");
  const Run *run = app->timeline->moment.run;
  const Shot shot = shot_of(app, "heatmap");
  const uint32_t upper = shot_key_of(shot, "upper")->glyph;
  const uint32_t lower = shot_key_of(shot, "lower")->glyph;
  const uint32_t both = shot_key_of(shot, "both")->glyph;
  uint32_t seen = 0;
  for (int32_t y = 1; y < shot.height - 1; y++) {
    for (int32_t x = 1; x < shot.width - 1; x++) {
      const Cell *cell = shot_cell(shot, x, y);
      if (cell->spot != SPOT_QBIT) continue;
      const bool above = inspect_probability(run, 0, cell->value) > 0.501;
      const bool below = inspect_probability(run, 0, cell->value + 32) > 0.501;
      ASSERT_SHOT(shot, above == (cell->glyph == upper || cell->glyph == both), "the upper");
      ASSERT_SHOT(shot, below == (cell->glyph == lower || cell->glyph == both), "the lower");
      seen += 2;
    }
  }
  ASSERT_SHOT(shot, seen == 30 * 32, "every Q-bit");
  ASSERT_CONTAINS(shot_row(shot, 0).text, "P(1) over 0.5");
  app_free(app);
}

START_TEST(zooming_scrolls_instead) {
  App *app = app_from(PAPERS);
  app->look = (Look){.depth = COLOURS_RICH};
  ASSERT_CONTAINS(shot_text(shot_zoomed(app, "heatmap")), "rows 1-13/30");
  app_free(app);
}

START_TEST(a_large_terminal_gives_each_row_a_line) {
  App *app = app_from(PAPERS);
  app->width = 160;
  app->height = 48;
  const Shot shot = shot_of(app, "heatmap");
  ASSERT_CONTAINS(shot_row(shot, 2).text, "x1 ");
  ASSERT_CONTAINS(shot_row(shot, 31).text, "x30 ");
  app_free(app);
}

SUITE(ONCE(a_small_panel_scrolls_to_the_selected_row),
      EACH(the_papers_matrix_is_shown_whole_on_a_projector, 2),
      EACH(a_plain_look_shows_which_way_every_qbit_leans, 2), ONCE(zooming_scrolls_instead),
      ONCE(a_large_terminal_gives_each_row_a_line))

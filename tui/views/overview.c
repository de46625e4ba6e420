#include "tui/views/overview.h"

#include "algos/encoding/columns.h"
#include "base/bits.h"
#include "tui/draw/legend.h"
#include "tui/views/heat.h"
#include "tui/views/matrix.h"
#include "tui/views/moving.h"

// A band has its rows' names on the left, and on the right a column for the mark of a NOT.
enum { NAME_WIDTH = 5, MARK_WIDTH = 1, WIDEST_CELL = 4 };

typedef struct {
  const Scene *scene;
  uint32_t who;
  uint32_t rows;
  uint32_t columns;
  uint32_t first_row; // of those in sight
  uint32_t end_row;
  int32_t lines; // of each band, under its head
  int32_t cell_width;
} Overview;

static Ink ink_of(const Overview *overview, uint32_t where) {
  const Run *run = overview->scene->run;
  if (where >= run->encoding.length) return INK_TEXT;
  return (Ink)style_of_heat(inspect_probability(run, overview->who, where)).paper;
}

static bool is_flipped(const Overview *overview, uint32_t where) {
  const Encoding *encoding = &overview->scene->run->encoding;
  if (overview->who == NO_INDEX || where >= encoding->length) return false;
  return bits_get(overview->scene->moment->flipped + (size_t)overview->who * encoding->words,
                  where);
}

// The selected half is in the ink of text, so it must be the glyph and not the background.
static void draw_pair(const Overview *overview, Pane cell, uint32_t upper) {
  const uint32_t lower = upper + overview->columns;
  const uint32_t selected = overview->scene->controls->where;
  const uint8_t above = (uint8_t)ink_of(overview, upper);
  const uint8_t below = (uint8_t)ink_of(overview, lower);
  if (selected == upper)
    pane_fill(cell, L'▀', (Style){.ink = INK_TEXT, .paper = below});
  else if (selected == lower)
    pane_fill(cell, L'▄', (Style){.ink = INK_TEXT, .paper = above});
  else
    pane_fill(cell, L'▀', (Style){.ink = above, .paper = below});
  pane_spot(cell, SPOT_QBIT, selected == lower ? lower : upper);
}

// Half blocks need a colour for each half.
static bool has_halves(const Look *look) { return !look->ascii && look->depth == COLOURS_RICH; }

// Without them, a cell says which of its two Q-bits lean toward 1.
enum { LEANS_UPPER = 1, LEANS_LOWER = 2, LEANS_BOTH = 3 };

static uint32_t lean_glyph(const Look *look, uint32_t leans) {
  const wchar_t *glyphs = look->ascii ? L".\"o#" : L"·▀▄█";
  return (uint32_t)glyphs[leans];
}

static bool leans_to_one(const Overview *overview, uint32_t where) {
  const Run *run = overview->scene->run;
  if (where >= run->encoding.length) return false;
  // A Q-bit that has turned there and back is a rounding error from a half.
  return inspect_probability(run, overview->who, where) > 0.5 + 1e-6;
}

static void draw_leaning_pair(const Overview *overview, Pane cell, uint32_t upper) {
  const uint32_t lower = upper + overview->columns;
  const uint32_t selected = overview->scene->controls->where;
  uint32_t leans = 0;
  if (leans_to_one(overview, upper)) leans |= LEANS_UPPER;
  if (leans_to_one(overview, lower)) leans |= LEANS_LOWER;
  const Look *look = &cell.canvas->look;
  Style style = leans != 0 ? BOLD(INK_ONE) : INKED(INK_DIM);
  // A half block in reverse would read as the other half.
  style.reverse = look->ascii && (selected == upper || selected == lower);
  pane_fill(cell, lean_glyph(look, leans), style);
  pane_spot(cell, SPOT_QBIT, selected == lower ? lower : upper);
}

// Rows `row` and `row + 1`. Returns whether a NOT gate has flipped any of their Q-bits.
static bool draw_line(const Overview *overview, Pane line, uint32_t row) {
  const uint32_t chosen = overview->scene->controls->where / overview->columns;
  if (chosen / 2 == row / 2)
    pane_print_right(line, NAME_WIDTH, 0, BOLD(INK_ACCENT), "x%u▶", chosen + 1);
  else
    pane_print_right(line, NAME_WIDTH - 1, 0, INKED(INK_DIM), "x%u", row + 1);
  bool flipped = false;
  int32_t x = NAME_WIDTH;
  for (uint32_t column = 0; column < overview->columns; column++) {
    const uint32_t upper = row * overview->columns + column;
    const Pane cell = pane_part(line, x, 0, overview->cell_width, 1);
    if (has_halves(&line.canvas->look))
      draw_pair(overview, cell, upper);
    else
      draw_leaning_pair(overview, cell, upper);
    flipped |= is_flipped(overview, upper) || is_flipped(overview, upper + overview->columns);
    x += overview->cell_width;
  }
  if (!flipped) return false;
  pane_mark(line, x, 0, L'×', BOLD(INK_TEXT));
  // A cell holds two Q-bits, of which one may not have flipped, so it is the mark that flashes.
  const uint32_t end = min_u32(row + 2, overview->rows) * overview->columns;
  for (uint32_t where = row * overview->columns; where < end; where++)
    moving_flash(overview->scene, pane_part(line, x, 0, MARK_WIDTH, 1), overview->who, where);
  return true;
}

// One half block is easily lost, so the head of its band points at its column.
static void draw_column_pointer(const Overview *overview, Pane band) {
  const Encoding *encoding = &overview->scene->run->encoding;
  const uint32_t where = overview->scene->controls->where;
  const uint32_t column = where % overview->columns;
  const NumberText weight = encoding_weight(encoding, where / overview->columns, column);
  const int32_t x = NAME_WIDTH + (int32_t)column * overview->cell_width + overview->cell_width / 2;
  Text name = text_of("weight %s", weight.text);
  if (weight.text[0] == '\0' || encoding_column_is_sign(encoding, column))
    name = text_of("%s", weight.text);
  pane_put(band, x, 0, L'↓', BOLD(INK_ACCENT));
  if (x + 2 + pane_measure(band, name.text) <= band.width)
    pane_text(band, x + 2, 0, INKED(INK_ACCENT), name.text);
  else
    pane_print_right(band, x - 1, 0, INKED(INK_ACCENT), "%s", name.text);
}

static bool draw_band(const Overview *overview, Pane band, uint32_t first_row) {
  const Matrix heads = {.pane = band,
                        .encoding = &overview->scene->run->encoding,
                        .rows = overview->rows,
                        .columns = overview->columns,
                        .shown_columns = overview->columns,
                        .cell_width = overview->cell_width,
                        .left = NAME_WIDTH,
                        .right = band.width - MARK_WIDTH};
  const uint32_t where = overview->scene->controls->where;
  const uint32_t chosen = where / overview->columns;
  if (chosen >= first_row && chosen < first_row + 2 * (uint32_t)overview->lines)
    draw_column_pointer(overview, band);
  else
    matrix_draw_heads(&heads, where, 0);
  bool flipped = false;
  for (int32_t line = 0; line < overview->lines; line++) {
    const uint32_t row = first_row + 2 * (uint32_t)line;
    if (row >= overview->rows) break;
    flipped |= draw_line(overview, pane_part(band, 0, 1 + line, band.width, 1), row);
  }
  return flipped;
}

static void draw_footer(const Overview *overview, Pane pane, bool flipped) {
  const Run *run = overview->scene->run;
  const uint32_t where = overview->scene->controls->where;
  const Text selected = text_of("%s: %.3f", encoding_name(&run->encoding, where).text,
                                inspect_probability(run, overview->who, where));
  Legend legend = {0};
  uint32_t pointer = L'▶';
  if (has_halves(&pane.canvas->look)) pointer = where / overview->columns % 2 == 0 ? L'▀' : L'▄';
  legend_list(&legend, pointer, PLAIN, selected.text);
  if (flipped) legend_list(&legend, L'×', BOLD(INK_TEXT), "NOT");
  const Pane border = pane_border(pane, false);
  int32_t x = 0;
  for (const LegendEntry *entry = legend.entries; entry < legend.entries + legend.count; entry++) {
    pane_put(border, x, 0, ' ', PLAIN);
    pane_key(border, x + 1, 0, entry->glyph, entry->style);
    x = pane_print(border, x + 2, 0, INKED(INK_DIM), " %s ", entry->name);
  }
  Text hint = text_of("two rows a line; z for detail");
  if (overview->end_row - overview->first_row < overview->rows)
    hint = text_of("rows %u-%u/%u", overview->first_row + 1, overview->end_row, overview->rows);
  if (x + pane_measure(pane, hint.text) + 2 <= border.width) pane_footer(pane, "%s", hint.text);
}

static void draw_key(Pane pane, int32_t title_end) {
  static const char *const names[] = {"neither", "upper", "lower", "both"};
  const Look *look = &pane.canvas->look;
  if (has_halves(look)) {
    heat_legend(pane, title_end);
    return;
  }
  Legend legend = {0};
  for (uint32_t leans = LEANS_UPPER; leans <= LEANS_BOTH; leans++)
    legend_list(&legend, lean_glyph(look, leans), BOLD(INK_ONE), names[leans]);
  static const char *const leads[] = {"with P(1) over 0.5: ", "P(1)>0.5: ", ">0.5: "};
  const int32_t room = pane.width - title_end - legend_width(&legend, pane);
  size_t lead = 0;
  while (lead + 1 < COUNT_OF(leads) && pane_measure(pane, leads[lead]) > room) lead++;
  const int32_t x = pane_text(pane_border(pane, true), title_end, 0, INKED(INK_DIM), leads[lead]);
  // With no height to give, the legend keeps to the border.
  pane.height = 0;
  legend_draw(&legend, pane, x);
}

bool overview_draw(const Scene *scene, Pane pane, uint32_t who, int32_t title_end) {
  const Encoding *encoding = &scene->run->encoding;
  if (pane.height < 2) return false;
  if (encoding->scales == NULL || encoding->rows <= OVERVIEW_ROWS_ABOVE) return false;
  const int32_t all_lines = ((int32_t)encoding->rows + 1) / 2;
  const int32_t most_bands = pane.width / (NAME_WIDTH + (int32_t)encoding->columns + MARK_WIDTH);
  if (most_bands == 0) return false;
  const int32_t bands = min_i32((all_lines + pane.height - 2) / (pane.height - 1), most_bands);
  const int32_t room = pane.width / bands - NAME_WIDTH - MARK_WIDTH;
  const int32_t lines = min_i32((all_lines + bands - 1) / bands, pane.height - 1);
  // What does not fit scrolls.
  const uint32_t shown = (uint32_t)min_i32(bands * lines, all_lines);
  const uint32_t first =
      scroll_to(scene->controls->where / encoding->columns / 2, shown, (uint32_t)all_lines);
  const Overview overview = {.scene = scene,
                             .who = who,
                             .rows = encoding->rows,
                             .columns = encoding->columns,
                             .first_row = 2 * first,
                             .end_row = min_u32(2 * (first + shown), encoding->rows),
                             .lines = lines,
                             .cell_width = min_i32(room / (int32_t)encoding->columns, WIDEST_CELL)};
  const int32_t width = NAME_WIDTH + (int32_t)overview.columns * overview.cell_width + MARK_WIDTH;
  const int32_t left = (pane.width - bands * width) / 2;
  const int32_t top = (pane.height - 1 - overview.lines) / 2;
  bool flipped = false;
  for (int32_t i = 0; i < bands; i++) {
    const Pane band = pane_part(pane, left + i * width, top, width, 1 + overview.lines);
    flipped |= draw_band(&overview, band, overview.first_row + (uint32_t)(2 * i * lines));
  }
  draw_key(pane, title_end);
  draw_footer(&overview, pane, flipped);
  return true;
}

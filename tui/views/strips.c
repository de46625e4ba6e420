#include "tui/views/strips.h"

#include <math.h>

#include "base/bits.h"
#include "tui/draw/digits.h"
#include "tui/views/heat.h"
#include "tui/views/moving.h"

enum { VALUE_WIDTH = 7 };

// Whether the bit differs from the one that it is held against, or is marked.
static bool is_lit(const Strip *strip, uint32_t where) {
  for (size_t i = 0; i < COUNT_OF(strip->lit); i++)
    if (strip->lit[i] != NULL && bits_get(strip->lit[i], where)) return true;
  return strip->against != NULL && bits_get(strip->against, where) != bits_get(strip->bits, where);
}

static void draw_bit(const Strip *strip, Pane cell, uint32_t where, bool selected) {
  if (strip->known != 0 && where >= strip->known) {
    pane_centre(cell, (cell.height - 1) / 2, INKED(INK_FAINT), "·");
    return;
  }
  const bool one = bits_get(strip->bits, where);
  // A lone digit would be lost in a wide cell, so that gets a ground of its own.
  const bool tiled = cell.width >= 6 && cell.canvas->look.depth == COLOURS_RICH;
  Style style = BOLD(one ? INK_ONE : INK_ZERO);
  if (strip->quiet) style = INKED(INK_DIM);
  if (is_lit(strip, where))
    style.reverse = true;
  else if (selected)
    style.paper = INK_CHOSEN;
  else if (tiled)
    style.paper = strip->quiet ? INK_TEXT : INK_BAR;
  const int32_t gap = cell.width > 2 && cell.width < 5 ? 1 : 0;
  pane_fill(pane_part(cell, 0, 0, cell.width - gap, cell.height), ' ', style);
  if (digits_suit_tile(cell))
    digits_centre(cell, style, one ? "1" : "0");
  else
    pane_put(cell, (cell.width - 1) / 2, (cell.height - 1) / 2, one ? '1' : '0', style);
}

// As many significant digits as fit in VALUE_WIDTH.
static int32_t digits_for(double value) {
  if (fabs(value) < 0.1) return 1;
  return fabs(value) < 1 ? 3 : 4;
}

static void draw_strip(const Scene *scene, const Matrix *m, const Strip *strip, int32_t index,
                       uint32_t row, uint32_t where) {
  const int32_t y = matrix_y(m, row, index);
  pane_print_right(m->pane, m->left - 1, y, INKED(INK_DIM), "%s", strip->label);
  for (uint32_t column = m->first_column; column < m->first_column + m->shown_columns; column++) {
    const uint32_t place = matrix_place(m, row, column);
    if (place == NO_INDEX) break;
    const Pane cell = matrix_cell(m, row, column, index);
    if (strip->bits != NULL)
      draw_bit(strip, cell, place, place == where);
    else
      heat_draw(cell, inspect_probability(strip->qbits, scene->controls->who, place),
                strip->mark != NULL ? strip->mark(scene, place) : 0, place == where);
    if (strip->qbits == scene->run) moving_flash(scene, cell, scene->controls->who, place);
  }
  const bool has_value = strip->bits != NULL && m->encoding->scales != NULL;
  const bool is_whole = strip->known == 0 || strip->known >= (row + 1) * m->columns;
  if (!has_value || !is_whole || m->right + VALUE_WIDTH > m->pane.width) return;
  const double value = encoding_value(m->encoding, strip->bits, row);
  pane_print_right(m->pane, m->right + VALUE_WIDTH, y, strip->quiet ? INKED(INK_DIM) : PLAIN, "%s",
                   number_short(value, digits_for(value)).text);
}

// The key is a bare swatch, as a digit before the name would read as a count.
void strips_list_lit(Legend *legend, const char *name) {
  legend_list(legend, ' ', (Style){.ink = INK_ONE, .bold = true, .reverse = true}, name);
}

Pane strips_key_changed(Pane pane, int32_t title_end) {
  Legend legend = {0};
  strips_list_lit(&legend, "lit: changed");
  return legend_draw(&legend, pane, title_end);
}

Matrix strips_draw(const Scene *scene, Pane pane, const Strip *strips, int32_t count,
                   uint32_t where, int32_t margin) {
  int32_t label_width = 0;
  bool has_values = false;
  bool grows = false;
  for (int32_t i = 0; i < count; i++) {
    label_width = max_i32(label_width, pane_measure(pane, strips[i].label) + 1);
    grows |= strips[i].grows;
    has_values |= strips[i].bits != NULL && scene->run->encoding.scales != NULL &&
                  !(strips[i].bare && pane.width < 60);
  }
  const MatrixWish wish = {.where = where,
                           .strips = count,
                           .label_width = label_width,
                           .margin = margin + (has_values ? VALUE_WIDTH : 0),
                           .grows = grows};
  const Matrix m = matrix_fit(pane, scene->run, wish);
  matrix_draw_heads(&m, scene->controls->where, 0);
  for (uint32_t row = m.first_row; row < m.first_row + m.shown_rows; row++)
    for (int32_t i = 0; i < count; i++)
      draw_strip(scene, &m, &strips[i], i, row, scene->controls->where);
  if (scene->focused || pane.canvas->row_step == 0) pane.canvas->row_step = m.columns;
  return m;
}

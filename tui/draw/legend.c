#include "tui/draw/legend.h"

void legend_list(Legend *legend, uint32_t glyph, Style style, const char *name) {
  for (size_t i = 0; i < legend->count; i++)
    if (legend->entries[i].glyph == glyph && legend->entries[i].style.ink == style.ink) return;
  if (legend->count < LEGEND_MOST_ENTRIES)
    legend->entries[legend->count++] = (LegendEntry){glyph, style, name};
}

int32_t legend_width(const Legend *legend, Pane pane) {
  int32_t width = 0;
  for (size_t i = 0; i < legend->count; i++)
    width += (i > 0) + 2 + pane_measure(pane, legend->entries[i].name);
  return width;
}

// Draws entries along one row while they fit, and returns the first that did not.
static size_t draw_row(const Legend *legend, size_t next, Pane row, int32_t x) {
  // The entries stand further apart where all of them still fit.
  const bool is_airy =
      next == 0 && x + legend_width(legend, row) + (int32_t)legend->count <= row.width;
  for (; next < legend->count; next++) {
    const LegendEntry *entry = &legend->entries[next];
    const bool fits = x + 2 + pane_measure(row, entry->name) <= row.width;
    if (!fits && x > 0) break; // one that is too long for any row ends in an ellipsis
    if (is_airy && x > 0) pane_put(row, x++, 0, ' ', PLAIN);
    pane_key(row, x, 0, entry->glyph, entry->style);
    x = pane_print(row, x + 1, 0, INKED(INK_DIM), " %s", entry->name);
    pane_put(row, x++, 0, ' ', PLAIN);
  }
  return next;
}

Pane legend_draw(const Legend *legend, Pane pane, int32_t title_end) {
  // A legend that needs a row anyway reads better there whole than split with the border.
  const int32_t width = legend_width(legend, pane);
  const bool fills_a_row =
      title_end + width > pane.width && width <= pane.width && pane.height >= 2;
  size_t next = 0;
  if (pane.framed && !fills_a_row) next = draw_row(legend, 0, pane_border(pane, true), title_end);
  int32_t rows = 0;
  // The picture keeps at least half of the pane.
  for (; next < legend->count && 2 * (rows + 1) <= pane.height; rows++)
    next = draw_row(legend, next, pane_part(pane, 0, rows, pane.width, 1), 0);
  if (next < legend->count)
    pane_put(rows > 0 ? pane : pane_border(pane, true), pane.width - 1, max_i32(rows - 1, 0), L'…',
             INKED(INK_DIM));
  Pane rest = pane_part(pane, 0, rows, pane.width, pane.height - rows);
  rest.framed = pane.framed;
  return rest;
}

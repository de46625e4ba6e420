#include "tui/draw/blocks.h"

#include <wchar.h>

#include "tui/draw/glyphs.h"

static const wchar_t glyphs[] = L" ▘▝▀▖▌▞▛▗▚▐▜▄▙▟█";

uint32_t blocks_glyph(uint32_t quarters) { return (uint32_t)glyphs[quarters]; }

uint32_t blocks_quarters(uint32_t glyph) {
  const wchar_t *found = wmemchr(glyphs, (wchar_t)glyph, QUARTER_SETS);
  return found != NULL ? (uint32_t)(found - glyphs) : 0;
}

void blocks_point(Pane pane, double x, double y, Ink ink) {
  if (!(x > -0.5 && y > -0.5 && x < 2.0 * pane.width && y < 4.0 * pane.height)) return;
  const int32_t column = (int32_t)(x + 0.5);
  const int32_t row = (int32_t)(y + 0.5) / 2;
  Cell *cell = pane_cell(pane, column / 2, row / 2);
  if (cell == NULL) return;
  const uint32_t filled = blocks_quarters(cell->glyph);
  if (filled == 0 && cell->glyph != ' ' && !glyph_is_braille(cell->glyph)) return;
  cell->glyph = blocks_glyph(filled | 1U << (2 * (row % 2) + column % 2));
  cell->style = (Style){.ink = (uint8_t)ink, .paper = cell->style.paper};
}

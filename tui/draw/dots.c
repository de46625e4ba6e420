#include "tui/draw/dots.h"

#include <math.h>

#include "tui/draw/glyphs.h"

static bool is_inside(Pane pane, double x, double y) {
  return x > -0.5 && y > -0.5 && x < dots_width(pane) + 0.5 && y < dots_height(pane) + 0.5;
}

void dots_point(Pane pane, double x, double y, Style style) {
  static const uint32_t bits[4][2] = {{0x01, 0x08}, {0x02, 0x10}, {0x04, 0x20}, {0x40, 0x80}};
  if (!is_inside(pane, x, y)) return;
  const int32_t column = (int32_t)(x + 0.5);
  const int32_t row = (int32_t)(y + 0.5);
  Cell *cell = pane_cell(pane, column / 2, row / 4);
  if (cell == NULL || (cell->glyph != ' ' && !glyph_is_braille(cell->glyph))) return;
  // A cell has one colour, so a stronger line takes it over from a faint one.
  const bool fresh = cell->glyph == ' ' || (cell->style.ink == INK_FAINT && style.ink > INK_FAINT);
  cell->glyph = (fresh ? BRAILLE : cell->glyph) | bits[row % 4][column % 2];
  if (fresh || style.ink != INK_FAINT)
    cell->style = (Style){.ink = style.ink, .paper = cell->style.paper, .bold = style.bold};
}

void dots_line(Pane pane, double x1, double y1, double x2, double y2, int32_t every, Style style) {
  const double length = fmax(fabs(x2 - x1), fabs(y2 - y1));
  if (!isfinite(x1 + y1 + x2 + y2)) return;
  const int32_t steps = (int32_t)clamp_f64(ceil(length), 1, 4000);
  const bool steep = fabs(y2 - y1) > fabs(x2 - x1);
  for (int32_t i = 0; i <= steps; i++) {
    const double x = x1 + (x2 - x1) * i / steps;
    const double y = y1 + (y2 - y1) * i / steps;
    if (is_inside(pane, x, y) && (int32_t)((steep ? y : x) + 0.5) % every == 0)
      dots_point(pane, x, y, style);
  }
}

void dots_stroke(Pane pane, double x1, double y1, double x2, double y2, int32_t every,
                 Style style) {
  enum { TALL = 20 };
  dots_line(pane, x1, y1, x2, y2, every, style);
  if (every > 1 || pane.height < TALL || pane.canvas->look.ascii) return;
  if (fabs(y2 - y1) > fabs(x2 - x1))
    dots_line(pane, x1 + 1, y1, x2 + 1, y2, every, style);
  else
    dots_line(pane, x1, y1 + 1, x2, y2 + 1, every, style);
}

void dots_mark(Pane pane, double x, double y, uint32_t glyph, Style style) {
  if (is_inside(pane, x, y))
    pane_mark(pane, (int32_t)(x + 0.5) / 2, (int32_t)(y + 0.5) / 4, glyph, style);
}

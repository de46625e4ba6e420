#include "tui/views/heat.h"

#include <math.h>
#include <string.h>

#include "base/number.h"
#include "base/text.h"
#include "tui/draw/digits.h"

enum { SWATCHES = 9 }; // in the legend

// Only a Q-bit that is certain reads as a bare 0 or 1.
static NumberText heat_number(double probability, int32_t width) {
  NumberText out = {""};
  const int decimals = width >= 3 ? 2 : 1;
  const int32_t scale = width >= 3 ? 100 : 10;
  const int32_t digits = (int32_t)lround(probability * scale);
  if (digits == 0 || digits == scale) {
    const bool certain = probability < 1e-6 || probability > 1 - 1e-6;
    text_append(out.text, sizeof out.text, "%s%d", certain ? "" : "~", probability > 0.5);
  } else {
    text_append(out.text, sizeof out.text, "%s.%0*d", width >= 5 ? "0" : "", decimals, digits);
  }
  return out;
}

static uint32_t heat_glyph(const Look *look, double probability) {
  const wchar_t *ramp = L"··░░▒▓▓██";
  if (look->ascii)
    ramp = L"0--...++1";
  else if (look->depth == COLOURS_RICH)
    ramp = L"0--   ++1";
  return (uint32_t)ramp[lround(clamp_f64(probability, 0, 1) * 8)];
}

static const Style selection = {.bold = true, .reverse = true};

// A cell with no room for a number. In one column the pointer lies on the colour.
static void draw_narrow(Pane cell, double probability, uint32_t mark, Style style, bool selected) {
  const Look *look = &cell.canvas->look;
  const uint32_t shade = heat_glyph(look, probability);
  const int32_t middle = (cell.height - 1) / 2;
  pane_fill(cell, look->depth == COLOURS_RICH ? ' ' : shade, style);
  pane_put(cell, selected ? 1 : 0, middle, mark != 0 ? mark : shade, style);
  if (!selected) return;
  const bool keeps_colour = cell.width == 1 && look->depth != COLOURS_NONE;
  pane_put(cell, 0, middle, L'▶', keeps_colour ? style : selection);
}

// A selected tile has a pointer and a bar along its top, as large digits in reverse are hard to
// read.
static void draw_large(Pane cell, double probability, uint32_t mark, Style style, bool selected) {
  enum { ROOM_FOR_ZERO = 17 };
  const NumberText number = heat_number(probability, cell.width >= ROOM_FOR_ZERO ? 5 : 4);
  pane_fill(cell, ' ', style);
  digits_centre(cell, style, number.text);
  if (selected) {
    pane_fill(pane_part(cell, 0, 0, cell.width, 1), L'▀',
              (Style){.ink = INK_TEXT, .paper = style.paper});
    pane_put(cell, 0, cell.height / 2, L'▶', style);
  }
  const int32_t end = (cell.width + digits_width(DIGITS_LARGE, number.text)) / 2;
  if (mark != 0) pane_put(cell, end + 1, cell.height / 2, mark, style);
}

void heat_draw(Pane cell, double probability, uint32_t mark, bool selected) {
  const Look *look = &cell.canvas->look;
  Style style = style_of_heat(probability);
  style.bold = selected || look->high_contrast;
  if (cell.width < 3) {
    draw_narrow(cell, probability, mark, style, selected);
    return;
  }
  if (digits_suit_tile(cell)) {
    draw_large(cell, probability, mark, style, selected);
    return;
  }
  const int32_t middle = (cell.height - 1) / 2;
  pane_fill(cell, look->depth == COLOURS_NONE ? heat_glyph(look, probability) : ' ', style);
  // In ASCII a shade may be a digit or a point, which would read as part of the number.
  pane_fill(pane_part(cell, 0, middle, cell.width, 1), ' ', style);
  // The last column is for the mark or a gap.
  const NumberText number = heat_number(probability, cell.width - 1);
  const int32_t start = (cell.width - pane_measure(cell, number.text)) / 2;
  const int32_t end = pane_text(cell, start, middle, style, number.text);
  if (mark != 0) pane_put(cell, end, middle, mark, style);
  if (selected && start > 0)
    pane_put(cell, start - 1, middle, L'▶', selection);
  else if (selected)
    pane_put(cell, end, middle, mark != 0 ? mark : L'◀', selection);
}

void heat_draw_quiet(Pane cell, double probability) {
  if (cell.width < 3 && cell.canvas->look.depth == COLOURS_RICH)
    pane_fill(cell, ' ', style_of_heat(probability));
  else
    heat_draw(cell, probability, 0, false);
}

void heat_legend(Pane pane, int32_t from) {
  const Pane border = pane_border(pane, true);
  const char *scale = " P(1) 0           1 ";
  if (border.width - pane_measure(border, scale) < from) scale += strlen(" P(1)");
  const int32_t x = border.width - pane_measure(border, scale);
  if (x < from) {
    pane_text(border, from, 0, INKED(INK_DIM), "…");
    return;
  }
  pane_text(border, x, 0, INKED(INK_DIM), scale);
  const int32_t first_swatch = border.width - SWATCHES - pane_measure(border, " 1 ");
  const Look *look = &pane.canvas->look;
  for (int32_t i = 0; i < SWATCHES; i++) {
    const double probability = i / (SWATCHES - 1.0);
    const uint32_t glyph = look->depth == COLOURS_RICH ? ' ' : heat_glyph(look, probability);
    pane_put(border, first_swatch + i, 0, glyph, style_of_heat(probability));
  }
}

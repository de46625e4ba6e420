// ECMA-48 codes. Colours are most of a frame's bytes, so each is sent only when it changes.
#include "tui/draw/picture.h"

enum { SET_INK = 38, SET_PAPER = 48, NO_COLOUR = 0x1000000 };

// What the terminal will draw with next, and where.
typedef struct {
  FILE *out;
  Rgb inks[INK_COUNT], page; // worked out once a frame
  Rgb ink, paper;
  bool bold, reverse;
  int32_t x, y;
} Brush;

static void write_colour(FILE *out, int32_t which, Rgb colour) {
  const int32_t number = colour_to_palette(colour);
  if (colour_from_palette(number) == colour) // the same colour, in fewer bytes
    fprintf(out, "%d;5;%d", which, number);
  else
    fprintf(out, "%d;2;%u;%u;%u", which, colour >> 16, colour >> 8 & 0xFF, colour & 0xFF);
}

static void take_style(Brush *brush, const Cell *cell) {
  const Style style = cell->style;
  if (style.bold != brush->bold) fputs(style.bold ? "\033[1m" : "\033[22m", brush->out);
  if (style.reverse != brush->reverse) fputs(style.reverse ? "\033[7m" : "\033[27m", brush->out);
  brush->bold = style.bold;
  brush->reverse = style.reverse;

  const bool shows_ink = cell->glyph != ' ' || cell->accent != 0 || style.reverse;
  const Rgb ink = shows_ink ? brush->inks[style.ink] : brush->ink;
  const Rgb paper = style.paper == INK_TEXT ? brush->page : brush->inks[style.paper];
  if (ink == brush->ink && paper == brush->paper) return;
  fputs("\033[", brush->out);
  if (ink != brush->ink) write_colour(brush->out, SET_INK, ink);
  if (ink != brush->ink && paper != brush->paper) fputc(';', brush->out);
  if (paper != brush->paper) write_colour(brush->out, SET_PAPER, paper);
  fputc('m', brush->out);
  brush->ink = ink;
  brush->paper = paper;
}

static void write_cell(Brush *brush, const Canvas *canvas, int32_t x, int32_t y) {
  const Cell *cell = canvas_cell(canvas, x, y);
  if (y != brush->y)
    fprintf(brush->out, "\033[%d;%dH", y + 1, x + 1);
  else if (x != brush->x)
    fprintf(brush->out, "\033[%dG", x + 1);
  take_style(brush, cell);
  char text[10];
  cell_text(cell, text);
  fputs(text, brush->out);
  brush->x = x + 1; // after a wide glyph this is short, so the next cell is placed afresh
  brush->y = y;
}

void picture_write_codes(const Canvas *canvas, const Canvas *before, FILE *out) {
  Brush brush = {.out = out, .ink = NO_COLOUR, .paper = NO_COLOUR, .y = -1};
  brush.page = look_rgb(&canvas->look, INK_TEXT, true);
  for (int32_t ink = 0; ink < INK_COUNT; ink++)
    brush.inks[ink] = look_rgb(&canvas->look, (Ink)ink, false);
  for (int32_t y = 0; y < canvas->height; y++) {
    for (int32_t x = 0; x < canvas->width; x++) {
      const Cell *cell = canvas_cell(canvas, x, y);
      const bool stays = before != NULL && cells_look_alike(cell, canvas_cell(before, x, y));
      if (cell->glyph != 0 && !stays) write_cell(&brush, canvas, x, y);
    }
  }
  fputs("\033[0m", out);
}

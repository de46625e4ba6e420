#include "tests/screens/layers.h"

#include <ctype.h>

static char ramp_digit(int32_t level, int32_t levels) {
  return (char)('0' + (9 * level + (levels - 1) / 2) / (levels - 1));
}

static char letter_of(Ink ink) {
  static const char letters[INK_HEAT] = {
      [INK_TEXT] = 't', [INK_DIM] = 'd',    [INK_FAINT] = 'f', [INK_ACCENT] = 'a', [INK_GOOD] = 'g',
      [INK_BAD] = 'x',  [INK_ZERO] = 'z',   [INK_ONE] = 'o',   [INK_RIVAL] = 'r',  [INK_BAR] = 'b',
      [INK_BAND] = 'n', [INK_CHOSEN] = 'c', [INK_BLACK] = 'k', [INK_WHITE] = 'w'};
  if (ink >= INK_LAND) return ramp_digit((int32_t)ink - INK_LAND, LAND_LEVELS);
  if (ink >= INK_TRAIL) return 'r';
  if (ink >= INK_SHADE) return 's';
  if (ink >= INK_HEAT_TEXT) return 'h';
  if (ink >= INK_HEAT) return ramp_digit((int32_t)ink - INK_HEAT, HEAT_LEVELS);
  return letters[ink];
}

static char ink_letter(const Cell *cell) {
  if (cell->glyph == ' ') return ' ';
  if (cell->style.bold) return (char)toupper(letter_of(cell->style.ink));
  return cell->style.ink == INK_TEXT ? '.' : letter_of(cell->style.ink);
}

static char paper_letter(const Cell *cell) {
  if (cell->style.reverse) return 'R';
  return cell->style.paper == INK_TEXT ? ' ' : letter_of(cell->style.paper);
}

static void write_glyphs(const Canvas *canvas, int32_t y, FILE *out) {
  int32_t end = canvas->width;
  while (end > 0 && canvas_cell(canvas, end - 1, y)->glyph == ' ') end--;
  fprintf(out, "%2d|", y + 1);
  for (int32_t x = 0; x < end; x++) {
    char text[10];
    cell_text(canvas_cell(canvas, x, y), text);
    fputs(text, out);
  }
  fputc('\n', out);
}

static void write_letters(const Canvas *canvas, int32_t y, char (*letter)(const Cell *cell),
                          FILE *out) {
  int32_t end = canvas->width;
  while (end > 0 && letter(canvas_cell(canvas, end - 1, y)) == ' ') end--;
  if (end == 0) return;
  fprintf(out, "%2d|", y + 1);
  for (int32_t x = 0; x < end; x++) fputc(letter(canvas_cell(canvas, x, y)), out);
  fputc('\n', out);
}

void layers_write(const Canvas *canvas, FILE *out) {
  for (int32_t y = 0; y < canvas->height; y++) write_glyphs(canvas, y, out);
  fputs("-- inks\n", out);
  for (int32_t y = 0; y < canvas->height; y++) write_letters(canvas, y, ink_letter, out);
  fputs("-- backgrounds\n", out);
  for (int32_t y = 0; y < canvas->height; y++) write_letters(canvas, y, paper_letter, out);
}

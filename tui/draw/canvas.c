#include "tui/draw/canvas.h"

#include <stdlib.h>
#include <string.h>

#include "base/text.h"
#include "tui/draw/glyphs.h"

bool canvas_reset(Canvas *canvas, int32_t width, int32_t height, Look look) {
  const size_t count = (size_t)width * (size_t)height;
  Cell *cells = realloc(canvas->cells, (count + 1) * sizeof(Cell));
  if (cells == NULL) return false;
  *canvas = (Canvas){.width = width,
                     .height = height,
                     .cells = cells,
                     .look = look,
                     .cursor_x = -1,
                     .cursor_y = -1};
  for (size_t i = 0; i < count; i++) cells[i] = (Cell){.glyph = ' '};
  return true;
}

void canvas_release(Canvas *canvas) {
  free(canvas->cells);
  *canvas = (Canvas){0};
}

void canvas_finish(Canvas *canvas) {
  for (size_t i = 0; canvas->look.ascii && i < (size_t)canvas->width * (size_t)canvas->height; i++)
    canvas->cells[i].glyph = (uint32_t)glyph_in_ascii(canvas->cells[i].glyph);
}

void cell_text(const Cell *cell, char out[10]) {
  out[0] = '\0';
  const size_t length = cell->glyph != 0 ? text_encode(cell->glyph, out) : 0;
  if (cell->accent != 0) text_encode(cell->accent, out + length);
}

char *canvas_text(const Canvas *canvas) {
  char *text = calloc((size_t)canvas->height * (8 * (size_t)canvas->width + 1) + 10, 1);
  char *end = text;
  for (int32_t y = 0; text != NULL && y < canvas->height; y++) {
    for (int32_t x = 0; x < canvas->width; x++) {
      cell_text(canvas_cell(canvas, x, y), end);
      end += strlen(end);
    }
    *end++ = '\n';
  }
  return text;
}

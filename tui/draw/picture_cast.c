// asciinema's format, version 2: a header line, then [seconds, "o", output] lines.
#include <stdlib.h>
#include <string.h>

#include "base/json/writer.h"
#include "tui/draw/picture.h"

void cast_write_header(const Canvas *canvas, const char *title, FILE *out) {
  Json json = {.out = out};
  json_open_flat(&json, NULL, '{');
  json_whole(&json, "version", 2);
  json_whole(&json, "width", (uint64_t)canvas->width);
  json_whole(&json, "height", (uint64_t)canvas->height);
  json_text(&json, "title", title);
  json_open(&json, "env", '{');
  json_text(&json, "TERM", "xterm-256color");
  json_close(&json, '}');
  json_close(&json, '}');
}

static void write_style(const Look *look, Style style, FILE *out) {
  const Rgb ink = look_rgb(look, style.ink, false);
  const Rgb paper = look_rgb(look, style.paper, true);
  fputs("\033[0", out);
  if (style.bold) fputs(";1", out);
  if (style.reverse) fputs(";7", out);
  fprintf(out, ";38;2;%u;%u;%u", ink >> 16, ink >> 8 & 0xFF, ink & 0xFF);
  fprintf(out, ";48;2;%u;%u;%um", paper >> 16, paper >> 8 & 0xFF, paper & 0xFF);
}

// The terminal codes that turn the frame before, or with NULL any screen, into this one.
static void write_changes(const Canvas *canvas, const Canvas *before, FILE *out) {
  const Cell *last = NULL;
  if (before == NULL) fputs("\033[2J", out);
  for (int32_t y = 0; y < canvas->height; y++) {
    for (int32_t x = 0; x < canvas->width; x++) {
      const Cell *cell = canvas_cell(canvas, x, y);
      if (cell->glyph == 0 || (before != NULL && cells_look_alike(cell, canvas_cell(before, x, y))))
        continue;
      const Style *style = &cell->style;
      if (x == 0 || last != cell - 1) fprintf(out, "\033[%d;%dH", y + 1, x + 1);
      if (last == NULL || memcmp(&last->style, style, sizeof *style) != 0)
        write_style(&canvas->look, *style, out);
      char text[10];
      cell_text(cell, text);
      fputs(text, out);
      last = cell;
    }
  }
  fprintf(out, "\033[0m\033[%d;%dH", canvas->height, canvas->width);
}

bool cast_write_frame(const Canvas *canvas, const Canvas *before, double seconds, FILE *out) {
  char *output = NULL;
  size_t size = 0;
  FILE *memory = open_memstream(&output, &size);
  if (memory == NULL) return false;
  write_changes(canvas, before, memory);
  const bool whole = fclose(memory) == 0;
  Json json = {.out = out};
  json_open_flat(&json, NULL, '[');
  json_number(&json, NULL, seconds);
  json_text(&json, NULL, "o");
  json_text(&json, NULL, whole ? output : "");
  json_close(&json, ']');
  free(output);
  return whole;
}

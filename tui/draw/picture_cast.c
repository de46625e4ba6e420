// asciinema's format, version 2: a header line, then [seconds, "o", output] lines.
#include <stdlib.h>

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

bool cast_write_frame(const Canvas *canvas, const Canvas *before, double seconds, FILE *out) {
  char *output = NULL;
  size_t size = 0;
  FILE *memory = open_memstream(&output, &size);
  if (memory == NULL) return false;
  if (before == NULL) fputs("\033[2J", memory);
  picture_write_codes(canvas, before, memory);
  fprintf(memory, "\033[%d;%dH", canvas->height, canvas->width);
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

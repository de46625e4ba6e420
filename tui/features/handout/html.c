#include "tui/features/handout/html.h"

#include <string.h>
#include <wchar.h>

#include "base/embedded.h"
#include "base/svg.h"
#include "tui/draw/picture.h"

extern const Embedded handout_texts[];

static const char *embedded(const char *name) {
  for (const Embedded *file = handout_texts; file->name != NULL; file++)
    if (strcmp(file->name, name) == 0) return file->text;
  return "";
}

void html_begin(FILE *out, const App *app, const char *title, bool has_index) {
  fputs("<!DOCTYPE html>\n<html lang=\"en\">\n<head>\n<meta charset=\"utf-8\">\n"
        "<meta name=\"viewport\" content=\"width=device-width, initial-scale=1\">\n"
        "<meta http-equiv=\"Content-Security-Policy\" content=\"default-src 'none'; "
        "style-src 'unsafe-inline'; script-src 'unsafe-inline'\">\n<title>",
        out);
  svg_escape(out, title);
  fprintf(out, "</title>\n<style>\n:root { --paper: #%06x; --ink: #%06x; --accent: #%06x; }\n",
          look_rgb(&app->look, INK_TEXT, true), look_rgb(&app->look, INK_TEXT, false),
          look_rgb(&app->look, INK_ACCENT, false));
  fprintf(out, "%s</style>\n</head>\n<body>\n<header><h1>", embedded("style"));
  svg_escape(out, title);
  fprintf(out, "</h1>%s</header>\n", has_index ? "<a href=\"index.html\">All lessons</a>" : "");
}

void html_end(FILE *out) { fputs("</body>\n</html>\n", out); }

void html_begin_pages(FILE *out) { fputs("<main>\n", out); }

void html_end_pages(FILE *out) {
  fprintf(out,
          "</main>\n<nav hidden><button id=\"back\">← Back</button>"
          "<span id=\"place\" aria-live=\"polite\"></span>"
          "<button id=\"next\">Next →</button></nav>\n<script>\n%s</script>\n",
          embedded("script"));
}

static bool starts_with_side(const Canvas *canvas, int32_t y) {
  const uint32_t glyph = canvas_cell(canvas, 0, y)->glyph;
  return glyph != 0 && wcschr(L"│┃|", (wchar_t)glyph) != NULL;
}

// The rows above the lowest frame. That holds the caption, which a page has as real text, and
// below it are keys that a page does not take.
static int32_t rows_above_caption(const Canvas *canvas) {
  int32_t y = canvas->height - 1;
  while (y > 0 && !starts_with_side(canvas, y)) y--;
  while (y > 0 && starts_with_side(canvas, y)) y--;
  return y > 0 ? y : canvas->height;
}

void html_begin_page(FILE *out, App *app, const char *kind, const char *title) {
  app_settle(app, app->patience);
  app->message.text[0] = '\0';
  app_draw(app);
  Canvas shown = app->canvas;
  if (app->page == NULL && app->overlay == NULL) shown.height = rows_above_caption(&shown);
  fprintf(out, "<section class=\"%s\">\n<figure>\n", kind);
  picture_write_svg(&shown, title, out);
  fputs("</figure>\n<div class=\"words\">\n<h2>", out);
  svg_escape(out, title);
  fputs("</h2>\n", out);
}

void html_end_page(FILE *out) { fputs("</div>\n</section>\n", out); }

void html_paragraph(FILE *out, const char *text) {
  bool is_strong = false;
  fputs("<p>", out);
  for (uint32_t code = text_next(&text); code != 0; code = text_next(&text)) {
    if (code == (uint32_t)EMPHASIS[0]) {
      is_strong = !is_strong;
      fputs(is_strong ? "<strong>" : "</strong>", out);
    } else if (code == '\n') {
      fputs("<br>\n", out);
    } else {
      char bytes[5];
      text_encode(code, bytes);
      svg_escape(out, bytes);
    }
  }
  fputs(is_strong ? "</strong></p>\n" : "</p>\n", out);
}

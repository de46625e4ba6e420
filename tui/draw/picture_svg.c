// Lines, blocks and braille are drawn as shapes, so the picture does not depend on a font.
#include <string.h>
#include <wchar.h>

#include "base/svg.h"
#include "tui/draw/blocks.h"
#include "tui/draw/glyphs.h"
#include "tui/draw/picture.h"

enum { WIDE = 10, TALL = 20 };

static Rgb colour_of(const Canvas *canvas, const Cell *cell, bool paper) {
  paper ^= cell->style.reverse;
  return look_rgb(&canvas->look, paper ? cell->style.paper : cell->style.ink, paper);
}

static bool is_among(uint32_t glyph, const wchar_t *glyphs) {
  return glyph != 0 && wcschr(glyphs, (wchar_t)glyph) != NULL;
}
static bool is_shape(uint32_t glyph) {
  return glyph_is_braille(glyph) || blocks_quarters(glyph) != 0 ||
         is_among(glyph, L"─━│┃╭╮╰╯┏┓┗┛┌┐└┘▀▁▂▃▄▅▆▇█▉▊▋▌▍▎▏");
}

static void draw_braille(uint32_t glyph, double x, double y, Rgb ink, FILE *out) {
  static const int32_t rows[8] = {0, 1, 2, 0, 1, 2, 3, 3};
  static const int32_t columns[8] = {0, 0, 0, 1, 1, 1, 0, 1};
  fputs("<path d=\"", out);
  for (uint32_t dot = 0; dot < 8; dot++)
    if ((glyph >> dot & 1) != 0)
      fprintf(out, "M%g %gh.01", x + 2.5 + 5 * columns[dot], y + 2.5 + 5 * rows[dot]);
  fprintf(out, "\" stroke=\"#%06x\" stroke-width=\"3\" stroke-linecap=\"round\"/>\n", ink);
}

static void draw_quarters(uint32_t quarters, double x, double y, Rgb ink, FILE *out) {
  for (uint32_t i = 0; i < QUARTERS; i++)
    if ((quarters >> i & 1) != 0)
      svg_rect(out, x + (i & 1) * WIDE / 2.0, y + (i >> 1) * TALL / 2.0, WIDE / 2.0, TALL / 2.0,
               ink);
}

// `count` cells of the same glyph.
static void draw_shape(uint32_t glyph, double x, double y, int32_t count, Rgb ink, FILE *out) {
  const double thick = is_among(glyph, L"━┃┏┓┗┛") ? 3 : 1;
  const double middle_x = x + 4;
  const double middle_y = y + 10 - (thick - 1) / 2;
  if (glyph_is_braille(glyph)) {
    draw_braille(glyph, x, y, ink, out);
  } else if (glyph >= L'▐') {
    draw_quarters(blocks_quarters(glyph), x, y, ink, out);
  } else if (glyph > L'█') { // seven eighths to one, from the left
    svg_rect(out, x, y, (8 - (glyph - L'█')) * WIDE / 8.0, TALL, ink);
  } else if (glyph >= L'▀') { // the upper half; after it, one to eight eighths from the bottom
    const double height = glyph == L'▀' ? TALL / 2.0 : (glyph - L'▀') * TALL / 8.0;
    svg_rect(out, x, glyph == L'▀' ? y : y + TALL - height, WIDE * count, height, ink);
  } else if (is_among(glyph, L"─━")) {
    svg_rect(out, x, middle_y, WIDE * count, thick, ink);
  } else if (is_among(glyph, L"│┃")) {
    svg_rect(out, middle_x, y, thick, TALL, ink);
  } else { // a corner: an arm to one side, and one up or down
    const bool right = is_among(glyph, L"╭╰┏┗┌└");
    const bool down = is_among(glyph, L"╭╮┏┓┌┐");
    if (right)
      svg_rect(out, middle_x, middle_y, WIDE - 4, thick, ink);
    else
      svg_rect(out, x, middle_y, 4 + thick, thick, ink);
    if (down)
      svg_rect(out, middle_x, middle_y, thick, y + TALL - middle_y, ink);
    else
      svg_rect(out, middle_x, y, thick, middle_y - y, ink);
  }
}

// A word of plain ASCII, or one other character, stretched to fill exactly its cells.
static int32_t draw_word(const Canvas *canvas, int32_t x, int32_t y, FILE *out) {
  const Cell *first = canvas_cell(canvas, x, y);
  int32_t count = 1;
  for (; x + count < canvas->width; count++) {
    const Cell *next = first + count;
    const bool joins = first->glyph < 0x80 && next->glyph > ' ' && next->glyph < 0x80 &&
                       memcmp(&next->style, &first->style, sizeof(Style)) == 0;
    if (!joins && next->glyph != 0) break;
  }
  fprintf(out, "<text x=\"%d\" y=\"%d\" fill=\"#%06x\"%s", x * WIDE, y * TALL + 15,
          colour_of(canvas, first, false), first->style.bold ? " font-weight=\"bold\"" : "");
  if (count > 1) fprintf(out, " textLength=\"%d\"", count * WIDE);
  fputc('>', out);
  for (int32_t i = 0; i < count; i++) {
    char text[10];
    cell_text(first + i, text);
    svg_escape(out, text);
  }
  fputs("</text>\n", out);
  return count;
}

// Neighbours on the same paper share one rectangle.
static void draw_paper(const Canvas *canvas, int32_t y, FILE *out) {
  const Cell *row = canvas_cell(canvas, 0, y);
  int32_t x = 0;
  while (x < canvas->width) {
    const Rgb paper = colour_of(canvas, &row[x], true);
    int32_t count = 1;
    while (x + count < canvas->width && colour_of(canvas, &row[x + count], true) == paper) count++;
    if (paper != look_rgb(&canvas->look, INK_TEXT, true))
      svg_rect(out, x * WIDE, y * TALL, count * WIDE, TALL, paper);
    x += count;
  }
}

static void draw_row(const Canvas *canvas, int32_t y, FILE *out) {
  const Cell *row = canvas_cell(canvas, 0, y);
  draw_paper(canvas, y, out);
  int32_t x = 0;
  while (x < canvas->width) {
    int32_t count = 1;
    if (is_shape(row[x].glyph)) {
      while (is_among(row[x].glyph, L"─━▀█") && x + count < canvas->width &&
             cells_look_alike(&row[x], &row[x + count]))
        count++;
      draw_shape(row[x].glyph, x * WIDE, y * TALL, count, colour_of(canvas, &row[x], false), out);
    } else if (row[x].glyph != ' ') {
      count = draw_word(canvas, x, y, out);
    }
    x += count;
  }
}

void picture_write_svg(const Canvas *canvas, const char *title, FILE *out) {
  svg_begin(out, canvas->width * WIDE, canvas->height * TALL,
            look_rgb(&canvas->look, INK_TEXT, true), "DejaVu Sans Mono,Menlo,Consolas,monospace",
            title);
  fputs("<g font-size=\"16.6\">\n", out);
  for (int32_t y = 0; y < canvas->height; y++) draw_row(canvas, y, out);
  fputs("</g>\n", out);
  svg_end(out);
}

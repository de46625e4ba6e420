#include "tui/draw/digits.h"

#include <string.h>

enum { DOT_ROWS = 5, STROKE_ROWS = 3 };

// A dot is half a cell in large digits, and two cells side by side in huge ones. ASCII has no half
// cells, so its large digits are made of strokes.
typedef struct {
  char character;
  const char *dots[DOT_ROWS];
  const char *strokes[STROKE_ROWS];
} Shape;

static const Shape shapes[] = {
    {'0', {"###", "# #", "# #", "# #", "###"}, {" _ ", "| |", "|_|"}},
    {'1', {" # ", "## ", " # ", " # ", "###"}, {"   ", " | ", " | "}},
    {'2', {"###", "  #", "###", "#  ", "###"}, {" _ ", " _|", "|_ "}},
    {'3', {"###", "  #", " ##", "  #", "###"}, {" _ ", " _|", " _|"}},
    {'4', {"# #", "# #", "###", "  #", "  #"}, {"   ", "|_|", "  |"}},
    {'5', {"###", "#  ", "###", "  #", "###"}, {" _ ", "|_ ", " _|"}},
    {'6', {"###", "#  ", "###", "# #", "###"}, {" _ ", "|_ ", "|_|"}},
    {'7', {"###", "  #", "  #", "  #", "  #"}, {" _ ", "  |", "  |"}},
    {'8', {"###", "# #", "###", "# #", "###"}, {" _ ", "|_|", "|_|"}},
    {'9', {"###", "# #", "###", "  #", "###"}, {" _ ", "|_|", " _|"}},
    {'.', {" ", " ", " ", " ", "#"}, {" ", " ", "."}},
    {'-', {"  ", "  ", "##", "  ", "  "}, {"  ", "__", "  "}},
    {'+', {"   ", " # ", "###", " # ", "   "}, {"   ", "_|_", " | "}},
    {'~', {"    ", " # #", "# # ", "    ", "    "}, {"    ", "  ~ ", "    "}},
    {'e', {"###", "#  ", "## ", "#  ", "###"}, {" _ ", "|_ ", "|_ "}},
};
static const Shape unknown = {'?', {"###", "  #", " ##", "   ", " # "}, {"   ", " ? ", "   "}};

static const Shape *shape_of(char character) {
  for (size_t i = 0; i < COUNT_OF(shapes); i++)
    if (shapes[i].character == character) return &shapes[i];
  return &unknown;
}

static int32_t dot_width(DigitSize size) { return size == DIGITS_HUGE ? 2 : 1; }

static int32_t shape_width(const Shape *shape, DigitSize size) {
  return (int32_t)strlen(shape->dots[0]) * dot_width(size);
}

int32_t digits_height(DigitSize size) {
  if (size == DIGITS_NONE) return 0;
  return size == DIGITS_HUGE ? DOT_ROWS : STROKE_ROWS;
}

int32_t digits_width(DigitSize size, const char *number) {
  int32_t width = 0;
  for (const char *c = number; *c != '\0'; c++)
    width += shape_width(shape_of(*c), size) + dot_width(size);
  return max_i32(width - dot_width(size), 0);
}

static bool has_dot(const Shape *shape, int32_t x, int32_t y) {
  return y >= 0 && shape->dots[y][x] == '#';
}

static uint32_t glyph_at(const Shape *shape, DigitSize size, bool ascii, int32_t x, int32_t y) {
  if (size == DIGITS_HUGE) return has_dot(shape, x / dot_width(size), y) ? L'█' : ' ';
  if (ascii) return (uint32_t)shape->strokes[y][x];
  // The spare half cell is at the top, clear of the text above.
  const bool upper = has_dot(shape, x, 2 * y - 1);
  const bool lower = has_dot(shape, x, 2 * y);
  if (upper) return lower ? L'█' : L'▀';
  return lower ? L'▄' : ' ';
}

void digits_draw(Pane pane, int32_t x, DigitSize size, Style style, const char *number) {
  for (const char *c = number; *c != '\0'; c++) {
    const Shape *shape = shape_of(*c);
    const int32_t width = shape_width(shape, size);
    for (int32_t y = 0; y < digits_height(size); y++)
      for (int32_t i = 0; i < width; i++)
        pane_put(pane, x + i, y, glyph_at(shape, size, pane.canvas->look.ascii, i, y), style);
    x += width + dot_width(size);
  }
}

bool digits_suit_tile(Pane tile) {
  enum { LEAST_WIDTH = 13 };
  const Look *look = &tile.canvas->look;
  return tile.width >= LEAST_WIDTH && tile.height > STROKE_ROWS && look->depth == COLOURS_RICH &&
         !look->ascii;
}

void digits_centre(Pane tile, Style style, const char *number) {
  // The top row stays free.
  const int32_t top = max_i32((tile.height - STROKE_ROWS) / 2, 1);
  const int32_t x = (tile.width - digits_width(DIGITS_LARGE, number)) / 2;
  digits_draw(pane_part(tile, 0, top, tile.width, STROKE_ROWS), x, DIGITS_LARGE, style, number);
}

#include "tui/draw/pane.h"

#include <ctype.h>
#include <math.h>
#include <stdarg.h>
#include <stdio.h>
#include <string.h>

#include "base/text.h"
#include "tui/draw/glyphs.h"

// Declares `name`: what the function's format and the arguments after it print.
#define FORMAT(name, format)                                                                       \
  Text formatted = {0};                                                                            \
  va_list arguments;                                                                               \
  va_start(arguments, format);                                                                     \
  text_add_list(&formatted, format, arguments);                                                    \
  va_end(arguments);                                                                               \
  const char *(name) = formatted.text

Pane pane_of(Canvas *canvas) {
  return (Pane){.canvas = canvas, .width = canvas->width, .height = canvas->height};
}

Pane pane_part(Pane pane, int32_t x, int32_t y, int32_t width, int32_t height) {
  const int32_t left = clamp_i32(x, 0, pane.width);
  const int32_t top = clamp_i32(y, 0, pane.height);
  return (Pane){.canvas = pane.canvas,
                .x = pane.x + left,
                .y = pane.y + top,
                .width = clamp_i32(x + width, left, pane.width) - left,
                .height = clamp_i32(y + height, top, pane.height) - top};
}

Pane pane_frame(Pane pane, Style style, bool heavy) {
  enum { ACROSS, DOWN, TOP_LEFT, TOP_RIGHT, BOTTOM_LEFT, BOTTOM_RIGHT };
  const wchar_t *lines = heavy ? L"━┃┏┓┗┛" : L"─│╭╮╰╯";
  const int32_t right = pane.width - 1;
  const int32_t bottom = pane.height - 1;
  pane_fill(pane, ' ', PLAIN);
  pane_spot(pane, SPOT_NONE, 0);
  pane_fill(pane_part(pane, 0, 0, pane.width, 1), (uint32_t)lines[ACROSS], style);
  pane_fill(pane_part(pane, 0, 0, 1, pane.height), (uint32_t)lines[DOWN], style);
  pane_fill(pane_part(pane, 0, bottom, pane.width, 1), (uint32_t)lines[ACROSS], style);
  pane_fill(pane_part(pane, right, 0, 1, pane.height), (uint32_t)lines[DOWN], style);
  pane_put(pane, 0, 0, (uint32_t)lines[TOP_LEFT], style);
  pane_put(pane, right, 0, (uint32_t)lines[TOP_RIGHT], style);
  pane_put(pane, 0, bottom, (uint32_t)lines[BOTTOM_LEFT], style);
  pane_put(pane, right, bottom, (uint32_t)lines[BOTTOM_RIGHT], style);
  Pane inside = pane_part(pane, 1, 1, pane.width - 2, pane.height - 2);
  inside.framed = pane.width >= 2 && pane.height >= 2;
  return inside;
}

Pane pane_border(Pane pane, bool top) {
  return (Pane){.canvas = pane.canvas,
                .x = pane.x,
                .y = top ? pane.y - 1 : pane.y + pane.height,
                .width = pane.width,
                .height = pane.framed ? 1 : 0};
}

Cell *pane_cell(Pane pane, int32_t x, int32_t y) {
  if (x < 0 || y < 0 || x >= pane.width || y >= pane.height) return NULL;
  return canvas_cell(pane.canvas, pane.x + x, pane.y + y);
}

void pane_put(Pane pane, int32_t x, int32_t y, uint32_t glyph, Style style) {
  Cell *cell = pane_cell(pane, x, y);
  if (cell == NULL) return;
  // Half of a wide character cannot stay.
  if (cell->glyph == 0 && pane.x + x > 0) cell[-1].glyph = ' ';
  if (pane.x + x + 1 < pane.canvas->width && cell[1].glyph == 0) cell[1].glyph = ' ';
  cell->glyph = glyph;
  cell->accent = 0;
  cell->style = style;
  cell->purpose = PURPOSE_TEXT;
}

static void put_for(Pane pane, int32_t x, int32_t y, uint32_t glyph, Style style, Purpose purpose) {
  pane_put(pane, x, y, glyph, style);
  Cell *cell = pane_cell(pane, x, y);
  if (cell != NULL) cell->purpose = (uint8_t)purpose;
}

void pane_mark(Pane pane, int32_t x, int32_t y, uint32_t glyph, Style style) {
  put_for(pane, x, y, glyph, style, PURPOSE_MARK);
}

void pane_key(Pane pane, int32_t x, int32_t y, uint32_t glyph, Style style) {
  put_for(pane, x, y, glyph, style, PURPOSE_KEY);
}

void pane_fill(Pane pane, uint32_t glyph, Style style) {
  for (int32_t y = 0; y < pane.height; y++)
    for (int32_t x = 0; x < pane.width; x++) pane_put(pane, x, y, glyph, style);
}

void pane_spot(Pane pane, SpotKind kind, uint32_t value) {
  for (int32_t y = 0; y < pane.height; y++) {
    for (int32_t x = 0; x < pane.width; x++) {
      Cell *cell = canvas_cell(pane.canvas, pane.x + x, pane.y + y);
      cell->spot = (uint8_t)kind;
      cell->value = value;
    }
  }
}

void pane_choose_row(Pane pane, int32_t y) {
  for (int32_t x = 0; x < pane.width; x++) {
    Cell *cell = pane_cell(pane, x, y);
    if (cell != NULL && cell->style.paper == INK_TEXT)
      cell->style = style_chosen(&pane.canvas->look, cell->style);
  }
}

static int32_t width_of(Pane pane, uint32_t glyph) {
  if (glyph == (uint32_t)EMPHASIS[0]) return 0;
  if (text_is_control(glyph)) return 1;
  if (!pane.canvas->look.ascii) return glyph_width(glyph);
  return glyph_spelled(glyph) != NULL ? (int32_t)strlen(glyph_spelled(glyph))
                                      : min_i32(glyph_width(glyph), 1);
}

// The blanks, 0 or 1, that keep "sinθ" and "sin²45" from running together when spelled in ASCII.
static int32_t gap_after(Pane pane, uint32_t glyph, const char *rest) {
  if (!pane.canvas->look.ascii || *rest == '\0') return 0;
  const uint32_t next = text_next(&rest);
  const bool is_angle = next == L'θ' || next == L'φ' || next == L'β';
  if (glyph == L'²') return is_angle || (next >= '0' && next <= '9');
  return is_angle && glyph >= 'a' && glyph <= 'z';
}

// Steps past one character, and returns the columns that it takes.
static int32_t advance(Pane pane, const char **text) {
  const uint32_t glyph = text_next(text);
  return width_of(pane, glyph) + gap_after(pane, glyph, *text);
}

static int32_t measure_part(Pane pane, const char *text, const char *end) {
  int32_t width = 0;
  while (text < end) width += advance(pane, &text);
  return width;
}

int32_t pane_measure(Pane pane, const char *text) {
  return measure_part(pane, text, text + strlen(text));
}

static bool holds_text(const Cell *cell) {
  return cell != NULL && cell->purpose == PURPOSE_TEXT && cell->glyph < 0x80 &&
         isalnum((int)cell->glyph);
}

static int32_t put_character(Pane pane, int32_t x, int32_t y, Style style, uint32_t glyph) {
  const int32_t width = width_of(pane, glyph);
  const char *spelled = pane.canvas->look.ascii ? glyph_spelled(glyph) : NULL;
  Cell *previous = pane_cell(pane, x - 1, y);
  if (width > 0 && holds_text(pane_cell(pane, x, y))) pane.canvas->texts_covered++;
  if (spelled != NULL) {
    for (int32_t i = 0; i < width; i++) pane_put(pane, x + i, y, (uint32_t)spelled[i], style);
  } else if (width == 0) { // a combining accent joins the letter before it
    if (glyph >= 0x300 && glyph < 0x1AB0 && previous != NULL && previous->glyph != 0 &&
        !pane.canvas->look.ascii)
      previous->accent = glyph;
  } else if (width == 1) {
    pane_put(pane, x, y, text_is_control(glyph) ? '?' : glyph, style);
  } else if (pane_cell(pane, x, y) != NULL && pane_cell(pane, x + 1, y) != NULL) {
    pane_put(pane, x + 1, y, ' ', style);
    pane_put(pane, x, y, glyph, style);
    canvas_cell(pane.canvas, pane.x + x + 1, pane.y + y)->glyph = 0; // its second half
  }
  return x + width;
}

static bool may_be_factor(uint32_t glyph) { return glyph != 0 && glyph != ' ' && glyph != L'·'; }

// Whether a dot stands for times. In ASCII it would pass for a decimal point.
static bool is_product(uint32_t before, uint32_t glyph, const char *after) {
  return glyph == L'·' && may_be_factor(before) && *after != '\0' &&
         may_be_factor(text_next(&after));
}

static int32_t put_part(Pane pane, int32_t x, int32_t y, Style *style, const char *text,
                        const char *end) {
  uint32_t before = 0;
  while (text < end) {
    const uint32_t glyph = text_next(&text);
    if (glyph == (uint32_t)EMPHASIS[0])
      style->bold = !style->bold;
    else if (pane.canvas->look.ascii && is_product(before, glyph, text))
      x = put_character(pane, x, y, *style, '*');
    else
      x = put_character(pane, x, y, *style, glyph);
    if (gap_after(pane, glyph, text) > 0) x = put_character(pane, x, y, *style, ' ');
    before = glyph;
  }
  return x;
}

// In ASCII a degree sign is "deg", or "d" in a line that has no room for that.
static int32_t put_line(Pane pane, int32_t x, int32_t y, Style *style, const char *text) {
  const bool is_tight = pane.canvas->look.ascii && x + pane_measure(pane, text) > pane.width;
  while (is_tight && strstr(text, "°") != NULL) {
    const char *sign = strstr(text, "°");
    x = put_character(pane, put_part(pane, x, y, style, text, sign), y, *style, 'd');
    text = sign + strlen("°");
  }
  return put_part(pane, x, y, style, text, text + strlen(text));
}

int32_t pane_text(Pane pane, int32_t x, int32_t y, Style style, const char *text) {
  const int32_t end = put_line(pane, x, y, &style, text);
  if (end > pane.width && x < pane.width) pane_put(pane, pane.width - 1, y, L'…', style);
  return end;
}

int32_t pane_print(Pane pane, int32_t x, int32_t y, Style style, const char *format, ...) {
  FORMAT(text, format);
  return pane_text(pane, x, y, style, text);
}

int32_t pane_print_right(Pane pane, int32_t right, int32_t y, Style style, const char *format,
                         ...) {
  FORMAT(text, format);
  const int32_t x = max_i32(0, right - pane_measure(pane, text));
  pane_text(pane_part(pane, 0, 0, right, pane.height), x, y, style, text);
  return x;
}

void pane_centre(Pane pane, int32_t y, Style style, const char *text) {
  pane_text(pane, max_i32(0, (pane.width - pane_measure(pane, text) + 1) / 2), y, style, text);
}

int32_t pane_title(Pane pane, const char *format, ...) {
  FORMAT(text, format);
  const Pane border = pane_border(pane, true);
  const int32_t end = pane_print(border, 0, 0, BOLD(INK_TEXT), " %s", text);
  pane_put(border, end, 0, ' ', PLAIN);
  return end + 1;
}

void pane_footer(Pane pane, const char *format, ...) {
  FORMAT(text, format);
  pane_print_right(pane_border(pane, false), pane.width, 0, INKED(INK_DIM), " %s ", text);
}

// Where the line that starts at `text` ends: at a newline, at the last blank that fits, or else
// within a word that is longer than the line. *indent is this line's, and becomes the next one's.
static const char *end_of_line(Pane pane, const char *text, int32_t *indent) {
  const char *last_blank = NULL;
  const char *at = text;
  int32_t width = *indent;
  if (strncmp(text, "• ", strlen("• ")) == 0) *indent = 2;
  while (*at != '\0' && *at != '\n') {
    const char *here = at;
    if (*here == ' ' && here > text) last_blank = here;
    width += advance(pane, &at);
    if (width > pane.width && here > text) return last_blank != NULL ? last_blank : here;
  }
  *indent = 0;
  return at;
}

static const char *next_line(const char *end) {
  return *end == '\n' ? end + 1 : end + strspn(end, " ");
}

static int32_t wrap(Pane pane, int32_t y, Style style, const char *text, bool marks_cut) {
  for (int32_t indent = 0; *text != '\0'; y++) {
    const int32_t left = indent;
    const char *end = end_of_line(pane, text, &indent);
    const int32_t x = put_part(pane, left, y, &style, text, end);
    text = next_line(end);
    if (!marks_cut) continue;
    pane.canvas->lines_lost += y >= pane.height;
    if (y == pane.height - 1 && *text != '\0')
      pane_put(pane, min_i32(x, pane.width - 1), y, L'…', style);
  }
  return y;
}

int32_t pane_wrap(Pane pane, int32_t y, Style style, const char *text) {
  return wrap(pane, y, style, text, true);
}

int32_t pane_flow(Pane pane, int32_t y, Style style, const char *text) {
  return wrap(pane, y, style, text, false);
}

int32_t pane_count_lines(Pane pane, const char *text) {
  int32_t lines = 0;
  for (int32_t indent = 0; *text != '\0'; lines++)
    text = next_line(end_of_line(pane, text, &indent));
  return lines;
}

void pane_note(Pane pane, const char *text) {
  const int32_t width = min_i32(min_i32(pane.width - 2, 60), pane_measure(pane, text));
  const Pane middle = pane_part(pane, (pane.width - width) / 2, 0, width, pane.height);
  pane_wrap(middle, max_i32(0, (pane.height - pane_count_lines(middle, text)) / 2), INKED(INK_DIM),
            text);
}

void pane_bar(Pane pane, int32_t x, int32_t y, int32_t width, double share, Style style) {
  const int32_t filled = (int32_t)lround(clamp_f64(share, 0, 1) * width);
  for (int32_t i = 0; i < width; i++)
    pane_put(pane, x + i, y, i < filled ? L'━' : L'─', i < filled ? style : INKED(INK_FAINT));
}

// A rectangle of a canvas with its own coordinates. Nothing drawn through it leaves it, and no
// control character gets through.
#pragma once

#include "tui/draw/canvas.h"

typedef struct {
  Canvas *canvas;
  int32_t x, y, width, height;
  bool framed; // a border lies round it, on which its title and footer go
} Pane;

// In wrapped text this byte switches bold on and off.
#define EMPHASIS "\x01"

Pane pane_of(Canvas *canvas);
Pane pane_part(Pane pane, int32_t x, int32_t y, int32_t width, int32_t height);
// Blanks the pane, draws a border along its edge and returns the inside.
Pane pane_frame(Pane pane, Style style, bool heavy);
// The top or the bottom border, between the corners; empty if there is none.
Pane pane_border(Pane pane, bool top);

// NULL outside the pane.
Cell *pane_cell(Pane pane, int32_t x, int32_t y);
void pane_put(Pane pane, int32_t x, int32_t y, uint32_t glyph, Style style);
// A glyph that stands for something, and the same glyph in the legend that says what.
void pane_mark(Pane pane, int32_t x, int32_t y, uint32_t glyph, Style style);
void pane_key(Pane pane, int32_t x, int32_t y, uint32_t glyph, Style style);
void pane_fill(Pane pane, uint32_t glyph, Style style);
void pane_spot(Pane pane, SpotKind kind, uint32_t value);
// Restyles a row as the chosen one of a list.
void pane_choose_row(Pane pane, int32_t y);

int32_t pane_measure(Pane pane, const char *text);
// Each returns the column after the text. Text that runs past the edge ends in an ellipsis.
int32_t pane_text(Pane pane, int32_t x, int32_t y, Style style, const char *text);
int32_t pane_print(Pane pane, int32_t x, int32_t y, Style style, const char *format, ...)
    PRINTF_LIKE(5, 6);
// Ending just before column `right`; returns where it starts.
int32_t pane_print_right(Pane pane, int32_t right, int32_t y, Style style, const char *format, ...)
    PRINTF_LIKE(5, 6);
void pane_centre(Pane pane, int32_t y, Style style, const char *text);
// On the top border; returns the column after it there.
int32_t pane_title(Pane pane, const char *format, ...) PRINTF_LIKE(2, 3);
// At the right of the bottom border.
void pane_footer(Pane pane, const char *format, ...) PRINTF_LIKE(2, 3);

// Wraps at blanks from row `y`, and returns the row after the last line.
int32_t pane_wrap(Pane pane, int32_t y, Style style, const char *text);
// The same for text that goes on in another column: its last line here is not marked as cut.
int32_t pane_flow(Pane pane, int32_t y, Style style, const char *text);
int32_t pane_count_lines(Pane pane, const char *text);
// A few wrapped lines in the middle, for a view with nothing to show yet.
void pane_note(Pane pane, const char *text);
// A bar filled to `share`.
void pane_bar(Pane pane, int32_t x, int32_t y, int32_t width, double share, Style style);

// The first of `shown` rows out of `count`, such that row `wanted` is among them.
static inline uint32_t scroll_to(uint32_t wanted, uint32_t shown, uint32_t count) {
  return count <= shown ? 0 : min_u32(wanted - min_u32(wanted, shown / 2), count - shown);
}

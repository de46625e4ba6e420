// A grid of cells, which views draw on and a terminal, an SVG or a test reads.
#pragma once

#include "tui/draw/ink.h"

// What the mouse finds in a cell.
typedef enum {
  SPOT_NONE,
  SPOT_QBIT,
  SPOT_SOLUTION,
  SPOT_INDIVIDUAL,
  SPOT_PARAM,
  SPOT_SLIDER,
  SPOT_GENERATION,
  SPOT_THREAD, // see tui/views/tapestry.h
  SPOT_SCREEN,
  SPOT_VIEW, // by its place in `views`
  SPOT_ROW,
  SPOT_KEY
} SpotKind;
enum {
  SLIDER_STEPS = 1000
}; // a slider's value is its parameter times this plus one, plus its place

// What a glyph is there for. Tests hold every mark to a key with the same glyph in its panel.
typedef enum { PURPOSE_TEXT, PURPOSE_MARK, PURPOSE_KEY } Purpose;

typedef struct {
  uint32_t glyph;  // 0 in the second half of a wide character
  uint32_t accent; // a combining mark, or 0
  Style style;
  uint8_t spot, panel; // a SpotKind; the view that it belongs to, plus 1
  uint8_t purpose;     // a Purpose
  uint32_t value;      // the spot's
} Cell;

typedef struct {
  int32_t width, height;
  Cell *cells;
  Look look;
  // What drawing found out, for the keys and the tests.
  uint32_t row_step;          // Q-bits from one row of the focused matrix to the next
  uint32_t lines_lost;        // of wrapped text that did not fit
  uint32_t texts_covered;     // letters and digits that other text was written over
  int32_t cursor_x, cursor_y; // where typing goes; negative if nowhere
} Canvas;

// Start with a zeroed canvas. Blanks it at this size; false if memory runs out.
bool canvas_reset(Canvas *canvas, int32_t width, int32_t height, Look look);
void canvas_release(Canvas *canvas);
static inline Cell *canvas_cell(const Canvas *canvas, int32_t x, int32_t y) {
  return &canvas->cells[(size_t)y * canvas->width + x];
}
// Call when all is drawn: in an ASCII look it replaces every other glyph.
void canvas_finish(Canvas *canvas);

static inline bool cells_look_alike(const Cell *a, const Cell *b) {
  return a->glyph == b->glyph && a->accent == b->accent && a->style.ink == b->style.ink &&
         a->style.paper == b->style.paper && a->style.bold == b->style.bold &&
         a->style.reverse == b->style.reverse;
}
// The cell's glyph and accent in UTF-8.
void cell_text(const Cell *cell, char out[10]);
// The whole grid as lines of plain text, which the caller frees.
char *canvas_text(const Canvas *canvas);

// Fine drawing in braille: two dots across and four down in each cell, which makes them nearly
// square. Dots never cover text.
#pragma once

#include "tui/draw/pane.h"

static inline double dots_width(Pane pane) { return 2.0 * pane.width - 1; }
static inline double dots_height(Pane pane) { return 4.0 * pane.height - 1; }
// A dot's height over its width. A cell is taken to be twice as tall as wide, unless it is known.
static inline double dots_aspect(Pane pane) {
  const double cell_aspect = pane.canvas->look.cell_aspect;
  return cell_aspect > 0 ? cell_aspect / 2 : 1;
}

void dots_point(Pane pane, double x, double y, Style style);
// With `every` above 1, only each so-many-th dot.
void dots_line(Pane pane, double x1, double y1, double x2, double y2, int32_t every, Style style);
// The same, but an unbroken line is two dots thick in a tall pane, where one would be a hair.
void dots_stroke(Pane pane, double x1, double y1, double x2, double y2, int32_t every, Style style);
// A glyph in the cell that holds this dot.
void dots_mark(Pane pane, double x, double y, uint32_t glyph, Style style);

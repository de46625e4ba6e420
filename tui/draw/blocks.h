// Solid drawing in quarters of a cell, for the few lines that must be seen from afar. Places are
// in the dots of dots.h. Blocks cover dots, and never text.
#pragma once

#include "tui/draw/pane.h"

// A set of quarters has a bit for each, in reading order.
enum { QUARTERS = 4, QUARTER_SETS = 16 };

uint32_t blocks_glyph(uint32_t quarters);
// 0 for a glyph that is not made of quarters.
uint32_t blocks_quarters(uint32_t glyph);
// Fills the quarter that holds this dot.
void blocks_point(Pane pane, double x, double y, Ink ink);

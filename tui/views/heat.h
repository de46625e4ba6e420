// A probability as a coloured cell, and the key to its colours.
#pragma once

#include "tui/draw/pane.h"

// A probability as a colour and as a number or a bar; `mark` is 0 or a glyph to go with it. A
// selected cell keeps its colour and its number, and has a pointer beside that.
void heat_draw(Pane cell, double probability, uint32_t mark, bool selected);
// The same with no marks, and by colour alone where colours are rich and the cell is narrow.
void heat_draw_quiet(Pane cell, double probability);
// "P(1) 0 ░▒▓█ 1" at the right of the top border, or what fits of it after column `from`.
void heat_legend(Pane pane, int32_t from);

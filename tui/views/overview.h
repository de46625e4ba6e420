// A matrix with too many rows for its pane, shown two rows to a line in half blocks, and in bands
// side by side where that is still too tall. What does not fit even so scrolls.
#pragma once

#include "tui/views/view.h"

// A matrix of this many rows or fewer scrolls instead, and so keeps its numbers.
enum { OVERVIEW_ROWS_ABOVE = 12 };

// Draws the Q-bits of `who`, or the mean for NO_INDEX, the key after the title, and the footer.
// Where a cell cannot have two colours, it shows only which Q-bits lean toward 1. False, with
// nothing drawn, if the pane is too narrow for a row.
bool overview_draw(const Scene *scene, Pane pane, uint32_t who, int32_t title_end);

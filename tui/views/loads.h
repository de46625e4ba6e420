// The head of the knapsack's view: a bar for each constraint's load, and one for the profit.
#pragma once

#include "tui/views/view.h"

// Returns the number of rows that it took.
int32_t loads_draw(Pane pane, const Problem *problem, const uint64_t *packed);

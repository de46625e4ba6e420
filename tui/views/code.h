// The method as pseudocode, with the current line marked and the selected Q-bit's formula.
#pragma once

#include "tui/views/view.h"

// The rows that a generation's code and a formula need. They are the same in every phase.
int32_t code_rows_wanted(const Scene *scene);

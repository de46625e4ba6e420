// The readers of the three families of layout, between which knapsack_read chooses.
#pragma once

#include "problems/knapsack/read.h"

// Pisinger's: "n 50", "c 995", "z 8373", then rows; many instances a file.
bool layout_is_series(const char *text);
Knapsack *layout_read_series(const char *text, const KnapsackOptions *options, Status *status);

// Nothing but numbers and blanks.
bool layout_is_numbers(const char *text);
Knapsack *layout_read_numbers(const char *text, const KnapsackOptions *options, Status *status);

// A table, as a person or a spreadsheet saves it.
Knapsack *layout_read_table(const char *text, const KnapsackOptions *options, Status *status);

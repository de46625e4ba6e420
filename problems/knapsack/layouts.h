// The readers of the families of layout, between which knapsack_read chooses.
#pragma once

#include "problems/knapsack/read.h"
#include "problems/sheet/sheet.h"

// Pisinger's: "n 50", "c 995", "z 8373", then rows; many instances a file.
bool layout_is_series(const char *text);
Knapsack *layout_read_series(const char *text, const KnapsackOptions *options, Status *status);

// Nothing but numbers and blanks.
bool layout_is_numbers(const char *text);
Knapsack *layout_read_numbers(const char *text, const KnapsackOptions *options, Status *status);

// The same with comments, commas or marks. NULL, with the status untouched, for any other text.
Knapsack *layout_read_annotated(const char *text, const KnapsackOptions *options, Status *status);

// OR-Library's mknap1 and mknap2. `claimed` says whether the text is in one, sound or not.
bool layout_names_library(const char *columns);
Knapsack *layout_read_library(const char *text, const KnapsackOptions *options, bool *claimed,
                              Status *status);

// One of a set of files named like p01_w.txt, p01_p.txt and p01_c.txt.
bool layout_is_sibling(const char *file);
Knapsack *layout_read_siblings(const char *file, Status *status);

// JSON, or lists in Python or MATLAB.
bool layout_is_lists(const char *text);
Knapsack *layout_read_lists(const char *text, const KnapsackOptions *options, Status *status);

// A table whose cells are known.
Knapsack *layout_read_sheet(const Sheet *sheet, const KnapsackOptions *options, Status *status);
// A table, as a person or a spreadsheet saves it.
Knapsack *layout_read_table(const char *text, const KnapsackOptions *options, Status *status);

// After a refusal: if the text is in a layout that is known but not read, the status says so
// instead.
void layout_name_unread(const char *text, Status *status);

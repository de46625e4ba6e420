// The rows that people put around a table's items: totals, a capacity, units and notes.
#pragma once

#include "problems/knapsack/columns.h"

// The first cell with a letter in it.
const char *remark_label(const Sheet *sheet, size_t row);
// A row labelled as a total or an average, whatever its numbers are.
bool remark_is_summary(const Sheet *sheet, size_t row);
// A row labelled as the capacity and nothing else, even if it has numbers where an item has.
bool remark_is_capacity(const Sheet *sheet, size_t row);
// A row that begins "W =" or "C =", however it was cut into cells.
bool remark_starts_with_symbol(const Sheet *sheet, size_t row);
// The row of units, or of dashes, right under the header.
bool remark_is_units(const Sheet *sheet, const Columns *columns, size_t row);
// A comment, the fence of a Markdown code block, a solver sheet's lone "<=", or text that is set
// apart from the items.
bool remark_is_note(const Sheet *sheet, const Columns *columns, size_t row);

typedef struct {
  char number[64];
  const char *unit; // or NULL
  bool split;       // a comma in it may have been taken for the end of its cell
} StatedCapacity;

// The number in a row such as "knapsack, ≤12 kg, ?" among the items; or NULL.
const char *remark_find_limit(const Sheet *sheet, const Columns *columns, size_t row);
// The number in a row such as "Capacity: 15 kg" or "max weight,15".
bool remark_find_capacity(const Sheet *sheet, size_t row, StatedCapacity *stated);

// Finds which columns of a sheet hold the items, from its header or from --columns.
#pragma once

#include "base/text.h"
#include "problems/knapsack/knapsack.h"
#include "problems/knapsack/title.h"
#include "problems/sheet/sheet.h"

typedef struct {
  uint32_t at[COLUMN_OTHER]; // NO_INDEX where there is none
  size_t first_row;          // of the items
  uint32_t width;            // an item's row has nothing past this
  // Where there are several constraints, their columns; the first is also at[COLUMN_WEIGHT].
  uint32_t constraints[KNAPSACK_MOST_CONSTRAINTS];
  uint32_t constraint_count; // 0 where there is one
} Columns;

// Which columns are used and which are ignored, in words.
Text columns_describe(const Sheet *sheet, const Columns *columns);
// Whether a row of the sheet is a header, or with `listed` (what --columns says), could be an item.
bool columns_appear(const Sheet *sheet, const char *listed);
// False unless the header, or `listed`, gives one profit and several constraints.
bool columns_find_several(const Sheet *sheet, const char *listed, Columns *columns);
// The title above the column; empty if it has none.
const char *columns_title(const Sheet *sheet, const Columns *columns, uint32_t column);
bool columns_find(const Sheet *sheet, const char *listed, Columns *columns, Status *status);

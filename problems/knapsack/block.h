// Finds where the items stand in a text of nothing but numbers.
#pragma once

#include "problems/knapsack/numbers.h"

typedef struct {
  uint32_t first; // the line of the first item
  uint32_t count;
  uint32_t width;
  uint32_t profit_at;
  uint32_t weight_at;
  bool across; // a line of profits and a line of weights, in place of a line an item
  double stated_count;
  double capacity;
  const Line *selection; // an optimal packing, or NULL
  uint32_t ignored_line; // 0 for none
} Block;

// Two lines of one length and no count. If `has_capacity`, that stands alone above or below them.
bool block_find_two_lines(const Numbers *numbers, bool has_capacity, Block *block);
// Whether the first lines give the number of items that follow, before or after the capacity.
bool block_find_counted(const Numbers *numbers, Block *block);
Knapsack *block_read(const Numbers *numbers, const Block *block, Status *status);

// A layout of numbers that people have added to: comments, commas, and marks after the rows.
#pragma once

#include "problems/knapsack/columns.h"

typedef struct {
  char *numbers;          // the text with all else blanked, line for line; the caller frees it
  const char *order;      // "weight,profit" or "profit,weight" where a comment names both; or NULL
  bool order_in_prose;    // that is only the order in which sentences speak of them
  ColumnRole first_named; // the weight or the profit, whichever any comment names first
  bool names_capacity;    // some comment does, without giving it
  bool capacity_leads;    // the comment above the first number calls it the capacity
  double capacity;        // from a comment such as "# capacity = 12"; or NaN
  bool items_lead;        // the comments above the first number name the columns, and no header
  uint32_t marked_line;   // the first with a mark; 0 for none
} Annotated;

// False if the text holds anything else, or memory runs out.
bool annotated_parse(const char *text, Annotated *annotated);

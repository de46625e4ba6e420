// A text of nothing but numbers, line by line.
#pragma once

#include "problems/knapsack/knapsack.h"

enum { MOST_LINES = KNAPSACK_MOST_ITEMS + 8, MOST_NUMBERS = 6 * MOST_LINES };

typedef struct {
  uint32_t number;
  uint32_t count;
  const double *values;
} Line;

typedef struct {
  uint32_t line_count;
  uint32_t value_count;
  Line lines[MOST_LINES]; // those that are not blank
  double values[MOST_NUMBERS];
} Numbers;

// The caller frees the result.
Numbers *numbers_scan(const char *text, Status *status);
// Whether the line is `count` zeros and ones.
bool numbers_is_selection(const Line *line, double count);
// Whether the lines are pairs of different nodes, numbered from 0 or 1 with none left out.
bool numbers_are_like_edges(const Numbers *numbers);
// Takes the selection's profit as the stated optimum, if it fits.
void numbers_state_optimum(Knapsack *knapsack, const double *selection);

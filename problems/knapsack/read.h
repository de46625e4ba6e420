// Recognises a knapsack file by its content. docs/problems.md shows the layouts.
#pragma once

#include "problems/knapsack/knapsack.h"

// What the user said about the file. Text is as typed after the flag of its name, or NULL.
typedef struct {
  const char *file; // its name leads to the siblings in a set of one-column files
  const char *columns;
  const char *capacity;
  const char *decimal;
  bool has_instance;
  uint64_t instance;
} KnapsackOptions;

// Reads decoded text. A capacity is NaN where the options are to supply it.
Knapsack *knapsack_read(const char *text, const KnapsackOptions *options, Status *status);

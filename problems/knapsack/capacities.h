// Where the capacities come from: --capacity, or the rows of a table with several constraints.
#pragma once

#include "problems/knapsack/columns.h"
#include "problems/knapsack/knapsack.h"

// How many capacities follow --capacity; 0 for NULL.
uint32_t capacities_listed(const char *text);
// Applies what follows --capacity, or NULL, and fails if a constraint is then left without one.
bool capacities_apply(Knapsack *knapsack, const char *text, Status *status);

// Whether the row speaks of capacities, as "Capacity,15,20" and "max volume,20" do.
bool capacities_in_row(const Sheet *sheet, const Columns *columns, size_t row);
// Takes those that such a row clearly gives.
bool capacities_read_row(const Sheet *sheet, const Columns *columns, size_t row, char mark,
                         Knapsack *knapsack, Status *status);

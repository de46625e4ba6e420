// The best profit of a knapsack, by dynamic programming over a core that widens from the item at
// which greedy packing stops (after Pisinger, 1997).
#pragma once

#include "problems/knapsack/knapsack.h"

typedef struct {
  double reached; // the profit of a real packing
  double bound;   // no packing beats this
  bool exact;     // the two are the same
  uint64_t steps; // roughly the work that it took
} KnapsackAnswer;

// With `search` off it packs greedily and bounds. With it on it gives up after about a second's
// work, counted in steps so that the answer is the same on every machine. Data with more than six
// decimals counts as solved within a billionth.
bool knapsack_solve(const Knapsack *knapsack, bool search, KnapsackAnswer *answer, Status *status);
// The same, searching for at most about so many steps.
bool knapsack_solve_within(const Knapsack *knapsack, uint64_t steps, KnapsackAnswer *answer,
                           Status *status);
// What knapsack_solve_within does for several constraints.
bool knapsack_solve_several(const Knapsack *knapsack, uint64_t steps, KnapsackAnswer *answer,
                            Status *status);

// Whether the optimum could be this; false for NaN.
static inline bool knapsack_answer_allows(const KnapsackAnswer *answer, double optimum) {
  return optimum >= answer->reached * (1 - 1e-12) && optimum <= answer->bound * (1 + 1e-12);
}

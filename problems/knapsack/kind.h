// The 0/1 knapsack problem: generated, typed out or read from a file.
#pragma once

#include "problems/interface/kind.h"
#include "problems/knapsack/knapsack.h"

extern const ProblemKind knapsack_kind;

// The problem's items; NULL if it is of another kind.
static inline const Knapsack *knapsack_of(const Problem *problem) {
  return problem->kind == &knapsack_kind ? problem->instance : NULL;
}

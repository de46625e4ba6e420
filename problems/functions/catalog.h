// The benchmark functions over real numbers, a row each.
#pragma once

#include "problems/functions/functions.h"
#include "problems/interface/problem.h"

typedef struct {
  ProblemInfo info;     // first, so that a problem's info leads to its row
  FunctionTerms *terms; // or NULL
  FunctionTotal *total;
  bool memoized; // the terms are costly, and alike for every coordinate: see memo.h

  double lower, upper;
  double (*half_width)(uint32_t n); // for a box ±this, in place of the two above
  bool confined;                    // better values than the optimum lie outside the box
  double optimum;                   // NaN: whatever the function gives at its optimal point
  double tolerance;
  double (*optimum_at)(uint32_t i, uint32_t n); // NULL: 0 in every coordinate
  double (*cost)(uint32_t n);                   // NULL: in step with n
} CatalogRow;

// NULL past the last.
const ProblemInfo *catalog_at(size_t index);

static inline const CatalogRow *catalog_row(const Problem *problem) {
  return (const CatalogRow *)problem->info;
}

// The registry of problems. Outside this folder, use problem.h.
#pragma once

#include "problems/problem.h"

typedef enum { KIND_FUNCTION, KIND_BITS, KIND_KNAPSACK, KIND_FORMULA } ProblemKind;

// A function is `total` over x and, where it has them, costly `terms` that each depend on one
// coordinate, so that a point that differs in one coordinate costs one term.
typedef struct {
  ProblemInfo info;
  ProblemKind kind;
  bool maximize;
  uint32_t least_dimensions, only_dimensions, multiple_of; // 0 for no rule

  // Fills terms[first] to terms[first + count - 1].
  void (*terms)(const double *x, double *terms, uint32_t first, uint32_t count);
  double (*total)(const double *x, const double *terms, uint32_t n);
  double (*of_bits)(const uint64_t *bits, uint32_t n);

  double lower, upper;
  double (*half_width)(uint32_t n); // for a box ±this, in place of the two above
  bool confined;                    // better values than the optimum lie outside the box
  double optimum;                   // NaN: whatever the function gives at its optimal point
  double tolerance;
  double (*optimum_at)(uint32_t i, uint32_t n); // NULL: 0 in every coordinate
  double (*cost)(uint32_t n);                   // NULL: in step with n
} CatalogRow;

extern const CatalogRow catalog[];

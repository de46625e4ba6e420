// The private part of a Problem, shared by the code that builds it and the code that evaluates it.
#pragma once

#include <stdatomic.h>

#include "problems/catalog.h"
#include "problems/formula.h"

typedef struct {
  Problem problem; // first, so that one pointer serves for both
  atomic_uint references;
  const CatalogRow *row;
  // When shifted, the function sees (x - moved_to) + moved_from, which is exact at the optimum.
  double *moved_from, *moved_to;
  Formula *formula;
  char *strings; // the text that problem.options points into
} ProblemBody;

static inline const ProblemBody *body_of(const Problem *problem) {
  return (const ProblemBody *)problem;
}

// Set the dimensions and whatever else belongs to that kind of problem, from its options.
bool body_build_real(ProblemBody *body, Status *status);
bool body_build_knapsack(ProblemBody *body, const Knapsack *items, Status *status);
// Sets the dimensions to those asked for, or else to `otherwise`, if the row allows them.
bool body_set_dimensions(ProblemBody *body, uint32_t otherwise, Status *status);

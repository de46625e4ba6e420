// A list of inequalities and equalities, and how far a point is from meeting them.
#pragma once

#include "base/expression/expression.h"

enum { CONSTRAINTS_MOST = 200 };

typedef struct {
  Expression *each[CONSTRAINTS_MOST];
  uint32_t count;
  uint32_t least_variables;
  double tolerance; // within which the sides of an equality count as equal
} Constraints;

// Adds those of a text that has ; between them. Release the list even after a failure.
bool constraints_read(Constraints *constraints, const char *text, uint32_t most_variables,
                      Status *status);
void constraints_release(Constraints *constraints);

// By how much x breaks one constraint, or all of them in sum: 0 if it does not, and NaN if a side
// has no value there.
double constraints_violation_of(const Constraints *constraints, uint32_t index,
                                const ExpressionInput *input);
double constraints_violation(const Constraints *constraints, const ExpressionInput *input);

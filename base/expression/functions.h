// The functions that an expression may call.
#pragma once

#include "base/common.h"

typedef struct {
  const char *name;
  double (*of_one)(double); // one of these two is set
  double (*of_two)(double, double);
} MathFunction;

// One by one; NULL past the last.
const MathFunction *math_function_at(size_t index);
// Also by its name in MATLAB or NumPy. NULL if there is none.
const MathFunction *math_function_named(const char *name);

double math_power(double x, double y);
// Unlike fmin and fmax, these hand a NaN on.
double math_least(double a, double b);
double math_greatest(double a, double b);

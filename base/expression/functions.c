#include "base/expression/functions.h"

#include <math.h>
#include <string.h>

#include "base/portable.h"

double math_power(double x, double y) { return y == 2 ? x * x : portable_pow(x, y); }
double math_least(double a, double b) { return b < a || isnan(b) ? b : a; }
double math_greatest(double a, double b) { return b > a || isnan(b) ? b : a; }

static double arctangent(double x) { return portable_atan2(x, 1); }
static double hypotenuse(double x, double y) { return sqrt(x * x + y * y); }
static double square(double x) { return x * x; }

static double sign(double x) {
  if (x > 0) return 1;
  return x < 0 ? -1 : x;
}

// It takes the divisor's sign, as in MATLAB and Python.
static double modulo(double x, double y) {
  const double rest = fmod(x, y);
  return rest != 0 && (rest < 0) != (y < 0) ? rest + y : rest;
}

static const MathFunction functions[] = {
    {.name = "sin", .of_one = portable_sin},
    {.name = "cos", .of_one = portable_cos},
    {.name = "tan", .of_one = portable_tan},
    {.name = "asin", .of_one = portable_asin},
    {.name = "acos", .of_one = portable_acos},
    {.name = "atan", .of_one = arctangent},
    {.name = "sinh", .of_one = portable_sinh},
    {.name = "cosh", .of_one = portable_cosh},
    {.name = "tanh", .of_one = portable_tanh},
    {.name = "exp", .of_one = portable_exp},
    {.name = "log", .of_one = portable_log},
    {.name = "log2", .of_one = portable_log2},
    {.name = "log10", .of_one = portable_log10},
    {.name = "sqrt", .of_one = sqrt},
    {.name = "abs", .of_one = fabs},
    {.name = "floor", .of_one = floor},
    {.name = "ceil", .of_one = ceil},
    {.name = "round", .of_one = round},
    {.name = "rint", .of_one = rint},
    {.name = "trunc", .of_one = trunc},
    {.name = "sign", .of_one = sign},
    {.name = "square", .of_one = square},
    {.name = "pow", .of_two = math_power},
    {.name = "atan2", .of_two = portable_atan2},
    {.name = "mod", .of_two = modulo},
    {.name = "rem", .of_two = fmod},
    {.name = "hypot", .of_two = hypotenuse},
    {.name = "min", .of_two = math_least},
    {.name = "max", .of_two = math_greatest},
};

static const char *const aliases[][2] = {
    {"ln", "log"},        {"arcsin", "asin"},  {"arccos", "acos"},  {"arctan", "atan"},
    {"arctan2", "atan2"}, {"fabs", "abs"},     {"absolute", "abs"}, {"power", "pow"},
    {"fmod", "rem"},      {"fix", "trunc"},    {"sgn", "sign"},     {"minimum", "min"},
    {"maximum", "max"},   {"ceiling", "ceil"},
};

const MathFunction *math_function_at(size_t index) {
  return index < COUNT_OF(functions) ? &functions[index] : NULL;
}

const MathFunction *math_function_named(const char *name) {
  for (size_t i = 0; i < COUNT_OF(aliases); i++)
    if (strcmp(name, aliases[i][0]) == 0) name = aliases[i][1];
  for (size_t i = 0; i < COUNT_OF(functions); i++)
    if (strcmp(name, functions[i].name) == 0) return &functions[i];
  return NULL;
}

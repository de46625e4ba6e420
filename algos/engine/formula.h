// The formula of a schedule, and a parameter's setting, which is a number or such a formula.
#pragma once

#include "base/param.h"

enum { FORMULA_MOST_BYTES = 400 };

// Immutable, and kept until the program ends, so that set-ups, states and edits stay plain bytes
// and threads may share it. Equal texts give the same pointer.
typedef struct Formula Formula;

// What a formula may name.
typedef enum {
  INPUT_GENERATION, // t or gen, from 1
  INPUT_LAST,       // T
  INPUT_EVALUATIONS,
  INPUT_CONVERGENCE,
  INPUT_STALLED,
  INPUT_FX,
  INPUT_FB,
  INPUT_COUNT
} FormulaInput;

// NULL, with the slip in `status`, if it is no formula.
const Formula *formula_parse(const char *text, Status *status);
const char *formula_text(const Formula *formula); // as it was typed
bool formula_uses(const Formula *formula, FormulaInput input);
// Whether it names fx or fb.
bool formula_compares(const Formula *formula);
// The same formula with this number in the place of T. One without T, and NULL, stay as they are.
const Formula *formula_with_last(const Formula *formula, uint64_t last);

typedef struct {
  double value; // rounded if the parameter is whole, and within its range
  bool clamped; // the formula left the range, or gave no number, which counts as the least value
} FormulaValue;
FormulaValue formula_value(const Formula *formula, const ParamSpec *spec,
                           const double inputs[INPUT_COUNT]);

// Whether the parameter is a number that may change while a run is under way.
bool formula_is_allowed(const ParamSpec *spec);
// Whether this parameter may follow this formula.
bool formula_check(const Formula *formula, const ParamSpec *spec, Status *status);

typedef struct {
  double value;           // with a formula, the parameter's default
  const Formula *formula; // or NULL
} Setting;

// What --set takes after NAME=. Arithmetic that names nothing, such as 1/3, is a plain value.
bool setting_parse(const ParamSpec *spec, const char *text, Setting *setting, Status *status);
// Text that setting_parse reads back; not quoted.
Text setting_format(const ParamSpec *spec, Setting setting);

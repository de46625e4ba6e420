// A typed formula. It is checked word by word here and computed by muparser, so it can only do
// arithmetic. docs/problems.md describes the language.
#pragma once

#include "base/status.h"

enum { FORMULA_MOST_BYTES = 4000 };

// Immutable once parsed.
typedef struct Formula Formula;

// A slip is a usage error whose message shows the text with a caret under the place.
Formula *formula_parse(const char *text, Status *status);
void formula_free(Formula *formula); // NULL is allowed
// The highest variable that it names: 3 for x3 or z.
uint32_t formula_highest_variable(const Formula *formula);
bool formula_has_sum(const Formula *formula);

// Computes a formula; each thread needs its own. It borrows the formula.
typedef struct FormulaMachine FormulaMachine;

FormulaMachine *formula_machine_new(const Formula *formula, Status *status);
void formula_machine_free(FormulaMachine *machine); // NULL is allowed
double formula_machine_run(FormulaMachine *machine, const double *x, uint32_t n);

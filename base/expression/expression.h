// Arithmetic as people write it, in MATLAB, NumPy, LaTeX or on paper. It is computed exactly as
// written, with the portable maths. docs/problems.md describes the language.
#pragma once

#include "base/status.h"
#include "base/text.h"

enum { EXPRESSION_MOST_BYTES = 4000 };

// Immutable once parsed, so threads may share it.
typedef struct Expression Expression;

// The names that the caller gives a meaning.
typedef struct {
  const char *what;           // "formula", to begin each message
  const char *const *scalars; // ends in NULL, or is NULL; case matters, so t and T may differ
  uint32_t most_variables;    // of the vector x, whose length is n; 0 if there is no vector
} ExpressionNames;

typedef struct {
  const double *scalars; // in the order of their names
  const double *x;
  uint32_t n;
} ExpressionInput;

typedef struct {
  uint32_t least_variables; // 3 if it names x3 or z
  bool runs_over_variables; // it holds a sum or another reduction
  bool counts_from_zero;
  const char *warning; // a likely slip that is still a valid expression, or NULL
} ExpressionFacts;

typedef enum {
  RELATION_NONE,
  RELATION_LESS,
  RELATION_AT_MOST,
  RELATION_GREATER,
  RELATION_AT_LEAST,
  RELATION_EQUAL,
  RELATION_UNEQUAL,
} Relation;

typedef struct {
  double left;
  double right;
} ExpressionSides;

// A slip is a usage error whose message shows the text with a caret under the place. The
// expression borrows the names of the scalars.
Expression *expression_parse(const char *text, const ExpressionNames *names, Status *status);
void expression_free(Expression *expression); // NULL is allowed
ExpressionFacts expression_facts(const Expression *expression);

// Adds it as it was understood, in a plain form that reads back to the same values.
void expression_print(Text *out, const Expression *expression);

// A variable that the input lacks is NaN.
double expression_value(const Expression *expression, const ExpressionInput *input);

// Which comparison the whole expression is, as in x + y >= 2. A chain such as 0 < x < 1 is none.
Relation expression_relation(const Expression *expression);
// Only for an expression that has a relation.
ExpressionSides expression_sides(const Expression *expression, const ExpressionInput *input);

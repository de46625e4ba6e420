// A parsed expression. Every way of writing comes down to these few kinds of node.
#pragma once

#include "base/expression/expression.h"
#include "base/expression/functions.h"

enum { MOST_LEVELS = 2 }; // of reductions within one another

// A whole number: constant + count·n + index[0]·i + index[1]·j.
typedef struct {
  int64_t constant;
  int64_t count;
  int64_t index[MOST_LEVELS];
} Linear;

typedef enum {
  TERM_NUMBER,
  TERM_SCALAR,
  TERM_COUNT,
  TERM_INDEX,
  TERM_VARIABLE,
  TERM_NEGATE,
  TERM_CALL,
  TERM_CHOICE,
  TERM_REDUCE,
  // The operators between two operands.
  TERM_ADD,
  TERM_SUBTRACT,
  TERM_MULTIPLY,
  TERM_DIVIDE,
  TERM_POWER,
  TERM_AND,
  TERM_OR,
  TERM_LESS,
  TERM_AT_MOST,
  TERM_GREATER,
  TERM_AT_LEAST,
  TERM_EQUAL,
  TERM_UNEQUAL,
} TermKind;

typedef enum { REDUCE_SUM, REDUCE_PRODUCT, REDUCE_MEAN, REDUCE_MIN, REDUCE_MAX } Reduction;

typedef struct Term Term;
struct Term {
  TermKind kind;
  uint32_t levels; // a bit for each running index that its value depends on
  const Term *a;   // the operands, as far as it has them
  const Term *b;
  const Term *test; // of a choice between a and b
  const char *name; // of a scalar, or of a number such as pi
  uint32_t fixed;   // for a variable whose place is a plain number, that number; else 0
  uint32_t weight;  // its nodes, counting a shared one each time that it is reached
  union {
    double number;
    uint32_t slot; // which scalar, or which level's index
    Linear place;  // of a variable, from 1
    const MathFunction *function;
    struct {
      Reduction how;
      uint32_t level;
      Linear from;
      Linear to;
      int64_t step;
    } reduce;
  };
};

struct Expression {
  const Term *root;
  ExpressionFacts facts;
  Term terms[];
};

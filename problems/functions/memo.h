// Remembers costly terms by the coordinate that gave them. A bee's trial, a child or a crossover
// shares most coordinates with some earlier point, though seldom with the last one evaluated.
#pragma once

#include "problems/functions/functions.h"

typedef struct TermMemo TermMemo;

// NULL without memory. Release it with free().
TermMemo *term_memo_new(void);

// The same as compute(x, terms, 0, n), where a term depends on its coordinate's value and not on
// its place. One memo serves one function.
void term_memo_fill(TermMemo *memo, FunctionTerms *compute, const double *x, double *terms,
                    uint32_t n);

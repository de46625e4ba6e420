// Computes a problem's objective. It holds the scratch space, so each thread needs its own, and
// what it remembers never changes a result. A result is finite or NaN, never infinite.
#pragma once

#include "problems/interface/problem.h"

// Where the objective is another program, how far an evaluator may go for a value.
typedef enum {
  REACH_RECORD, // only to the values that were recorded; this is how an evaluator starts
  REACH_SHARED, // to the problem's one copy of the program, whose answers are recorded
  REACH_OWN     // to a copy that no other thread is using, with nothing recorded
} Reach;

typedef struct Evaluator {
  const Problem *problem;
  void *scratch; // the kind's own, or NULL
  Reach reach;
  bool unanswered; // the last value could not be had, and its NaN means nothing
} Evaluator;

// Borrows the problem, which must outlive it.
Evaluator *evaluator_new(const Problem *problem, Status *status);
void evaluator_free(Evaluator *evaluator); // NULL is allowed

// A real problem at x, which may lie outside the box.
double evaluator_point(Evaluator *evaluator, const double *x);

// The same bits as evaluator_point, sooner when x differs in few coordinates from the point last
// given to this function.
double evaluator_nearby(Evaluator *evaluator, const double *x);

// A problem over bits (see base/bits.h). Bits that break its constraint give NaN.
double evaluator_bits(Evaluator *evaluator, const uint64_t *bits);

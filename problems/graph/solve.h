// The optimum of a small graph, or a bound for a larger one.
#pragma once

#include "problems/graph/graph.h"
#include "problems/interface/right_bits.h"

typedef struct {
  double value; // nothing beats it
  bool exact;   // and some string of bits reaches it
} GraphAnswer;

// The work is counted in steps, not timed, so every machine gives the same answer.
bool graph_solve(const Graph *graph, GraphAnswer *answer, Status *status);
// See problem_find_right_bits. Not for a cut, which is as good with every bit flipped.
void graph_find_right_bits(const Graph *qubo, RightBit *right);

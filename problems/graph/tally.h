// The objective of a graph, kept up from one string of bits to the next. Each bit that differs
// costs its node's edges. The sum is whole, so it is graph_value's, whatever strings came before.
#pragma once

#include "problems/graph/graph.h"

typedef struct GraphTally GraphTally;

// Borrows the graph, which must be finished.
GraphTally *graph_tally_new(const Graph *graph, Status *status);
void graph_tally_free(GraphTally *tally); // NULL is allowed
double graph_tally_at(GraphTally *tally, const uint64_t *bits);

// Reads a graph or a QUBO by the shape of its file. docs/problems.md shows the layouts.
#pragma once

#include "problems/graph/graph.h"
#include "problems/graph/rows.h"

typedef enum {
  GRAPH_FILE_PLAIN,   // an edge list or a matrix
  GRAPH_FILE_COUNTED, // "n m", then m lines "i j w": rudy, Gset and Biq Mac
  GRAPH_FILE_SERIES,  // a count, then so many of those: OR-Library
  GRAPH_FILE_QBSOLV
} GraphFile;

GraphFile graph_file_of(const NumberRows *rows);

// `instance` counts from 1. The graph is not yet finished.
Graph *graph_from_rows(const NumberRows *rows, GraphGoal goal, uint64_t instance, Status *status);
Graph *graph_read(const char *text, GraphGoal goal, uint64_t instance, Status *status);

// A weighted graph with a bit on each node. It serves two problems: in max-cut an edge counts when
// its ends differ, and in a QUBO when both are 1, so that there an edge from a node to itself is a
// linear term.
#pragma once

#include "base/status.h"

enum { GRAPH_MOST_NODES = 100000, GRAPH_MOST_EDGES = 1000000 };
#define GRAPH_MOST_WEIGHT 1e15

typedef enum { GRAPH_CUT, GRAPH_QUBO } GraphGoal;

typedef struct {
  uint32_t from, to; // counted from 0
  double weight;
} Edge;

// What is added when the bits of a node and of this neighbour are both 1.
typedef struct {
  uint32_t node;
  int64_t units;
} Link;

typedef struct {
  char text[64];
} NodeName;

typedef struct {
  GraphGoal goal;
  bool maximize;
  uint32_t nodes;
  NodeName *names; // NULL if the nodes go by their numbers
  Edge *edges;
  size_t edge_count, edge_room;
  const char *layout; // how its file was read, for people; NULL if it came from none

  // From graph_finish. Sums are kept in whole units, so that their order cannot change them.
  double units_per_one;
  int64_t *linear;      // for each node, what its bit adds alone
  uint32_t *first_link; // node i has links first_link[i] up to first_link[i + 1]
  Link *links;
  uint32_t repeats; // edges between two nodes that an earlier edge joins too
} Graph;

Graph *graph_new(GraphGoal goal, Status *status);
void graph_free(Graph *graph); // NULL is allowed
// Refuses an edge that is past the limits or the nodes, and a loop in a graph to cut.
bool graph_add(Graph *graph, Edge edge, Status *status);
// Once, after the last edge.
bool graph_finish(Graph *graph, Status *status);
// A ring with a chord from most nodes. It is not yet finished.
Graph *graph_generate(GraphGoal goal, uint32_t nodes, uint64_t instance, Status *status);

int64_t graph_units(const Graph *graph, double weight);
static inline double graph_amount(const Graph *graph, int64_t units) {
  return (double)units / graph->units_per_one;
}

bool graph_counts(const Graph *graph, Edge edge, const uint64_t *bits);
uint32_t graph_count_edges(const Graph *graph, const uint64_t *bits);
// The objective, summed over every edge. tally.h has the quick way to the same number.
double graph_value(const Graph *graph, const uint64_t *bits);

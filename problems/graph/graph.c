#include "problems/graph/graph.h"

#include <math.h>

#include "base/array.h"
#include "base/bits.h"

Graph *graph_new(GraphGoal goal, Status *status) {
  Graph *graph = calloc(1, sizeof *graph);
  if (graph == NULL) {
    (void)STATUS_NO_MEMORY(status);
    return NULL;
  }
  graph->goal = goal;
  graph->maximize = goal == GRAPH_CUT;
  return graph;
}

void graph_free(Graph *graph) {
  if (graph == NULL) return;
  free(graph->names);
  free(graph->edges);
  free(graph->linear);
  free(graph->first_link);
  free(graph->links);
  free(graph);
}

bool graph_add(Graph *graph, Edge edge, Status *status) {
  if (edge.from >= graph->nodes || edge.to >= graph->nodes)
    return STATUS_FAIL(status, "there are only %u nodes", graph->nodes);
  if (!(fabs(edge.weight) <= GRAPH_MOST_WEIGHT))
    return STATUS_FAIL(status, "a weight must lie between -1e15 and 1e15");
  if (edge.from == edge.to && graph->goal == GRAPH_CUT)
    return STATUS_FAIL(status, "an edge from a node to itself cannot be cut; if this is a QUBO's "
                               "diagonal, give -p qubo");
  if (edge.weight == 0) return true;
  if (graph->edge_count == GRAPH_MOST_EDGES)
    return STATUS_FAIL(status, "there are more than 1,000,000 edges or terms");
  if (!ARRAY_RESERVE(graph->edges, graph->edge_room, graph->edge_count + 1))
    return STATUS_NO_MEMORY(status);
  graph->edges[graph->edge_count++] = edge;
  return true;
}

static bool all_are_whole(const Graph *graph, double units_per_one) {
  for (size_t e = 0; e < graph->edge_count; e++) {
    const double weight = graph->edges[e].weight;
    if (round(weight * units_per_one) / units_per_one != weight) return false;
  }
  return true;
}

// A power of ten makes decimal data exact. Failing that, a power of two keeps 59 bits of the total,
// which is more than a double shows, and leaves room for the doubled weights of a cut.
static double choose_units(const Graph *graph) {
  enum { MOST_DECIMALS = 15, KEPT_BITS = 59, LEAST_EXPONENT = -900 };
  double total = 0;
  for (size_t e = 0; e < graph->edge_count; e++) total += fabs(graph->edges[e].weight);
  double power = 1;
  for (int32_t decimals = 0; decimals <= MOST_DECIMALS && total * power < 0x1p53; decimals++) {
    if (all_are_whole(graph, power)) return power;
    power *= 10;
  }
  int exponent = 0;
  (void)frexp(total, &exponent);
  return ldexp(1, KEPT_BITS - max_i32(exponent, LEAST_EXPONENT));
}

int64_t graph_units(const Graph *graph, double weight) {
  return llround(weight * graph->units_per_one);
}

// Leaves each node's entry at the end of its links; adding them counts it down to their start.
static void reserve_links(Graph *graph) {
  for (size_t e = 0; e < graph->edge_count; e++) {
    const Edge edge = graph->edges[e];
    if (edge.from == edge.to) continue;
    graph->first_link[edge.from]++;
    graph->first_link[edge.to]++;
  }
  for (uint32_t i = 0; i < graph->nodes; i++) graph->first_link[i + 1] += graph->first_link[i];
}

static void link_edge(Graph *graph, Edge edge) {
  int64_t units = graph_units(graph, edge.weight);
  if (edge.from == edge.to) {
    graph->linear[edge.from] += units;
    return;
  }
  if (graph->goal == GRAPH_CUT) { // a + b - 2ab is 1 just when the bits a and b differ
    graph->linear[edge.from] += units;
    graph->linear[edge.to] += units;
    units *= -2;
  }
  graph->links[--graph->first_link[edge.from]] = (Link){.node = edge.to, .units = units};
  graph->links[--graph->first_link[edge.to]] = (Link){.node = edge.from, .units = units};
}

static bool count_repeats(Graph *graph, Status *status) {
  uint32_t *reached_from = calloc(graph->nodes, sizeof *reached_from); // a node, counted from 1
  if (reached_from == NULL) return STATUS_NO_MEMORY(status);
  for (uint32_t i = 0; i < graph->nodes; i++)
    for (uint32_t k = graph->first_link[i]; k < graph->first_link[i + 1]; k++) {
      const uint32_t other = graph->links[k].node;
      if (other > i && reached_from[other] == i + 1) graph->repeats++;
      reached_from[other] = i + 1;
    }
  free(reached_from);
  return true;
}

bool graph_finish(Graph *graph, Status *status) {
  graph->units_per_one = choose_units(graph);
  graph->linear = calloc(graph->nodes, sizeof *graph->linear);
  graph->first_link = calloc(graph->nodes + 1, sizeof *graph->first_link);
  graph->links = calloc(2 * graph->edge_count + 1, sizeof *graph->links);
  if (graph->linear == NULL || graph->first_link == NULL || graph->links == NULL)
    return STATUS_NO_MEMORY(status);
  reserve_links(graph);
  for (size_t e = 0; e < graph->edge_count; e++) link_edge(graph, graph->edges[e]);
  return count_repeats(graph, status);
}

bool graph_counts(const Graph *graph, Edge edge, const uint64_t *bits) {
  const bool from = bits_get(bits, edge.from);
  const bool to = bits_get(bits, edge.to);
  return graph->goal == GRAPH_CUT ? from != to : from && to;
}

uint32_t graph_count_edges(const Graph *graph, const uint64_t *bits) {
  uint32_t count = 0;
  for (size_t e = 0; e < graph->edge_count; e++)
    if (graph_counts(graph, graph->edges[e], bits)) count++;
  return count;
}

double graph_value(const Graph *graph, const uint64_t *bits) {
  int64_t sum = 0;
  for (size_t e = 0; e < graph->edge_count; e++)
    if (graph_counts(graph, graph->edges[e], bits))
      sum += graph_units(graph, graph->edges[e].weight);
  return graph_amount(graph, sum);
}

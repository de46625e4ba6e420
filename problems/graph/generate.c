// Generated graphs: a ring, and chords that pair the nodes at random, so most have three edges.
#include <stdlib.h>

#include "base/random.h"
#include "problems/graph/graph.h"

enum { MOST_COEFFICIENT = 10 };

static bool join(Graph *graph, uint32_t from, uint32_t to, Random *random, Status *status) {
  Edge edge = {.from = from, .to = to, .weight = 1};
  if (graph->goal == GRAPH_QUBO) {
    edge.weight += random_below(random, MOST_COEFFICIENT);
    if (random_coin(random)) edge.weight = -edge.weight;
  }
  return graph_add(graph, edge, status);
}

static bool add_ring(Graph *graph, Random *random, Status *status) {
  const uint32_t nodes = graph->nodes;
  for (uint32_t i = 0; i < nodes; i++) {
    if (graph->goal == GRAPH_QUBO && !join(graph, i, i, random, status)) return false;
    if (i + 1 < nodes && !join(graph, i, i + 1, random, status)) return false;
  }
  return nodes < 3 || join(graph, 0, nodes - 1, random, status);
}

static bool add_chords(Graph *graph, Random *random, Status *status) {
  uint32_t *order = calloc(graph->nodes, sizeof *order);
  if (order == NULL) return STATUS_NO_MEMORY(status);
  for (uint32_t i = 0; i < graph->nodes; i++) {
    const uint32_t place = random_below(random, i + 1);
    order[i] = order[place];
    order[place] = i;
  }
  bool added = true;
  for (uint32_t i = 0; added && i + 1 < graph->nodes; i += 2) {
    const uint32_t low = min_u32(order[i], order[i + 1]);
    const uint32_t high = max_u32(order[i], order[i + 1]);
    const bool on_ring = high - low == 1 || high - low == graph->nodes - 1;
    if (!on_ring) added = join(graph, low, high, random, status);
  }
  free(order);
  return added;
}

Graph *graph_generate(GraphGoal goal, uint32_t nodes, uint64_t instance, Status *status) {
  Graph *graph = graph_new(goal, status);
  if (graph == NULL) return NULL;
  graph->nodes = nodes;
  Random random;
  random_seed(&random, ~instance); // not the stream of the run whose seed is the same number
  if (add_ring(graph, &random, status) && add_chords(graph, &random, status)) return graph;
  graph_free(graph);
  return NULL;
}

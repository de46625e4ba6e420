#include "problems/graph/tally.h"

#include <stdlib.h>

#include "base/bits.h"

// It starts at all zeros, where no edge counts.
struct GraphTally {
  const Graph *graph;
  int64_t sum;
  uint64_t *bits;
  int8_t *masks; // the same bits as 0 or -1, to pick a link's units without a branch
};

GraphTally *graph_tally_new(const Graph *graph, Status *status) {
  GraphTally *tally = calloc(1, sizeof *tally);
  if (tally != NULL) {
    tally->graph = graph;
    tally->bits = calloc(bits_words(graph->nodes), sizeof *tally->bits);
    tally->masks = calloc(graph->nodes, sizeof *tally->masks);
    if (tally->bits != NULL && tally->masks != NULL) return tally;
  }
  graph_tally_free(tally);
  (void)STATUS_NO_MEMORY(status);
  return NULL;
}

void graph_tally_free(GraphTally *tally) {
  if (tally == NULL) return;
  free(tally->bits);
  free(tally->masks);
  free(tally);
}

// Returns the change in the sum.
static int64_t flip(const Graph *graph, int8_t *masks, uint32_t node) {
  int64_t worth = graph->linear[node];
  for (uint32_t k = graph->first_link[node]; k < graph->first_link[node + 1]; k++)
    worth += graph->links[k].units & masks[graph->links[k].node];
  masks[node] = (int8_t)~masks[node];
  return masks[node] != 0 ? worth : -worth;
}

double graph_tally_at(GraphTally *tally, const uint64_t *bits) {
  const Graph graph = *tally->graph; // a copy, which the stores to the masks cannot alias
  int64_t sum = tally->sum;
  for (uint32_t w = 0; w < bits_words(graph.nodes); w++) {
    uint64_t differ = bits[w] ^ tally->bits[w];
    tally->bits[w] = bits[w];
    while (differ != 0) sum += flip(&graph, tally->masks, 64 * w + bits_take_first(&differ));
  }
  tally->sum = sum;
  return graph_amount(&graph, sum);
}

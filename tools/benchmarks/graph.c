// Evaluations of a cut: on the file given, such as Gset's G11, or else on a torus of G11's shape.
#include <math.h>
#include <stdlib.h>

#include "base/bits.h"
#include "base/clock.h"
#include "base/file.h"
#include "base/random.h"
#include "problems/graph/read.h"
#include "problems/graph/tally.h"

enum { REPEATS = 5, TORUS_WIDTH = 8, TORUS_NODES = 800 };

static Graph *make_torus(Random *random, Status *status) {
  Graph *graph = graph_new(GRAPH_CUT, status);
  if (graph == NULL) abort();
  graph->nodes = TORUS_NODES;
  for (uint32_t i = 0; i < TORUS_NODES; i++) {
    const uint32_t neighbours[] = {i - i % TORUS_WIDTH + (i + 1) % TORUS_WIDTH,
                                   (i + TORUS_WIDTH) % TORUS_NODES};
    for (size_t k = 0; k < COUNT_OF(neighbours); k++) {
      const Edge edge = {.from = i, .to = neighbours[k], .weight = random_coin(random) ? 1 : -1};
      if (!graph_add(graph, edge, status)) abort();
    }
  }
  return graph;
}

static Graph *read_file(const char *path, Status *status) {
  char *text = file_read_text(path, status);
  Graph *graph = text != NULL ? graph_read(text, GRAPH_CUT, 1, status) : NULL;
  free(text);
  return graph;
}

// Evaluations a second, each after so many flips of random bits.
static double rate(const Graph *graph, uint32_t flips, Random *random) {
  static uint64_t bits[GRAPH_MOST_NODES / 64 + 1];
  const uint32_t rounds = 1000000 / flips;
  Status status;
  GraphTally *tally = graph_tally_new(graph, &status);
  if (tally == NULL) abort();
  double seconds = INFINITY;
  for (int32_t repeat = 0; repeat < REPEATS; repeat++) {
    const double start = clock_now();
    for (uint32_t round = 0; round < rounds; round++) {
      for (uint32_t i = 0; i < flips; i++) bits_flip(bits, random_below(random, graph->nodes));
      (void)graph_tally_at(tally, bits);
    }
    seconds = fmin(seconds, clock_now() - start);
  }
  graph_tally_free(tally);
  return rounds / seconds;
}

int main(int argc, char **argv) {
  Status status;
  Random random;
  random_seed(&random, 1);
  Graph *graph = argc > 1 ? read_file(argv[1], &status) : make_torus(&random, &status);
  if (graph == NULL || !graph_finish(graph, &status)) {
    fprintf(stderr, "%s\n", status.message);
    graph_free(graph);
    return 1;
  }
  printf("a cut of %u nodes and %zu edges:\n", graph->nodes, graph->edge_count);
  static const uint32_t flips[] = {1, 10, 400};
  for (size_t i = 0; i < COUNT_OF(flips); i++)
    printf("%3u flips apart: %.2f million evaluations/s\n", flips[i],
           rate(graph, flips[i], &random) / 1e6);
  graph_free(graph);
  return 0;
}

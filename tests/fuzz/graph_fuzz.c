#include "base/bits.h"
#include "problems/graph/read.h"
#include "problems/graph/solve.h"
#include "problems/graph/tally.h"
#include "tests/fuzz/fuzz.h"

// The quick sum is the plain one, and no solution beats the bound.
static void check(Graph *graph) {
  static uint64_t bits[GRAPH_MOST_NODES / 64 + 1];
  Status status;
  GraphAnswer answer;
  if (!graph_finish(graph, &status) || !graph_solve(graph, &answer, &status)) abort();
  GraphTally *tally = graph_tally_new(graph, &status);
  if (tally == NULL) abort();
  for (uint32_t period = 1; period <= 3; period++) {
    for (uint32_t i = 0; i < 64 * bits_words(graph->nodes); i++)
      bits_set(bits, i, i < graph->nodes && i % period == 0);
    const double value = graph_tally_at(tally, bits);
    if (value != graph_value(graph, bits)) abort();
    if (graph->maximize ? value > answer.value : value < answer.value) abort();
  }
  graph_tally_free(tally);
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size) {
  Status status;
  char *text = file_decode_text(data, size, &status);
  if (text == NULL) return 0;
  for (GraphGoal goal = GRAPH_CUT; goal <= GRAPH_QUBO; goal++)
    for (uint64_t instance = 1; instance <= 2; instance++) {
      Graph *graph = graph_read(text, goal, instance, &status);
      if (graph == NULL)
        require_clean_message(&status);
      else
        check(graph);
      graph_free(graph);
    }
  free(text);
  return 0;
}

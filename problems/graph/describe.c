// A graph and a cut of it, in words and figures.
#include <math.h>
#include <string.h>

#include "base/number.h"
#include "problems/graph/parts.h"

static bool is_cut(const Problem *problem) { return graph_goal_of(problem) == GRAPH_CUT; }

static double total_weight(const Graph *graph) {
  int64_t total = 0;
  for (size_t e = 0; e < graph->edge_count; e++)
    total += graph_units(graph, graph->edges[e].weight);
  return graph_amount(graph, total);
}

Text graph_name_of(const Problem *problem, uint32_t node) {
  return text_of("%s%u", is_cut(problem) ? "node " : "x", node + 1);
}

void graph_tell_input(const Problem *problem, InputReport *report) {
  const Graph *graph = graph_of(problem);
  if (graph->layout != NULL) text_add(&report->read, "%s", graph->layout);
  if (graph->edge_count == 0) text_add(&report->warning, "every weight is 0");
  if (graph->repeats > 0)
    text_add(&report->warning,
             "a pair of nodes is listed again on %u of the lines, and the "
             "weights were added",
             graph->repeats);
}

void graph_print_instance(const Problem *problem, FILE *out) {
  const Graph *graph = graph_of(problem);
  fprintf(out, "%-13s %u\n", problem_units(problem), graph->nodes);
  fprintf(out, "%-13s %zu\n", is_cut(problem) ? "edges" : "terms", graph->edge_count);
  fprintf(out, "%-13s %s\n", "total weight", number_short(total_weight(graph), 15).text);
}

void graph_write_instance(const Problem *problem, Json *json) {
  const Graph *graph = graph_of(problem);
  json_whole(json, is_cut(problem) ? "edges" : "terms", graph->edge_count);
  json_number(json, "total_weight", total_weight(graph));
}

void graph_print_cut(const Problem *problem, Solution solution, FILE *out) {
  const Graph *graph = graph_of(problem);
  fprintf(out, "%-13s %u of %zu edges\n", "cut", graph_count_edges(graph, solution.bits),
          graph->edge_count);
}

double graph_fact(const Problem *problem, const char *name, Solution solution) {
  (void)solution;
  return strcmp(name, "edges") == 0 ? (double)graph_of(problem)->edge_count : NAN;
}

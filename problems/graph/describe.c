// A graph and a cut of it, in words and figures.
#include <math.h>
#include <stdlib.h>
#include <string.h>
#include <strings.h>

#include "base/bits.h"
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
  const Graph *graph = graph_of(problem);
  if (graph->names != NULL) return text_of("%s", graph->names[node].text);
  return text_of("%s%u", is_cut(problem) ? "node " : "x", node + 1);
}

static size_t length_without_stop(const char *name) {
  const size_t length = strlen(name);
  return length > 0 && name[length - 1] == '.' ? length - 1 : length;
}

// Letter case and a full stop at the end make no difference.
static int compare_loosely(const void *one, const void *other) {
  const NodeName *a = one;
  const NodeName *b = other;
  const size_t length = length_without_stop(a->text);
  if (length != length_without_stop(b->text)) return length < length_without_stop(b->text) ? -1 : 1;
  return strncasecmp(a->text, b->text, length);
}

// A slip in typing a name makes another node.
static void warn_of_like_names(const Graph *graph, Text *warning) {
  NodeName *sorted = calloc(graph->nodes, sizeof *sorted);
  if (sorted == NULL) return;
  memcpy(sorted, graph->names, graph->nodes * sizeof *sorted);
  qsort(sorted, graph->nodes, sizeof *sorted, compare_loosely);
  for (uint32_t i = 1; i < graph->nodes; i++) {
    if (compare_loosely(&sorted[i - 1], &sorted[i]) != 0) continue;
    if (warning->text[0] != '\0') text_add(warning, "; ");
    text_add(warning, "'%s' and '%s' are two nodes", sorted[i - 1].text, sorted[i].text);
    break;
  }
  free(sorted);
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
  if (graph->names != NULL) warn_of_like_names(graph, &report->warning);
}

void graph_print_instance(const Problem *problem, FILE *out) {
  const Graph *graph = graph_of(problem);
  fprintf(out, "%-13s %u\n", problem_units(problem), graph->nodes);
  fprintf(out, "%-13s %zu\n", is_cut(problem) ? "edges" : "terms", graph->edge_count);
  fprintf(out, "%-13s %s\n", "total weight", number_short(total_weight(graph), 15).text);
}

void graph_write_names(const Graph *graph, const char *key, Json *json) {
  if (graph->names == NULL) return;
  json_open_flat(json, key, '[');
  for (uint32_t node = 0; node < graph->nodes; node++)
    json_text(json, NULL, graph->names[node].text);
  json_close(json, ']');
}

void graph_write_instance(const Problem *problem, Json *json) {
  const Graph *graph = graph_of(problem);
  json_whole(json, is_cut(problem) ? "edges" : "terms", graph->edge_count);
  json_number(json, "total_weight", total_weight(graph));
  graph_write_names(graph, "node_names", json);
}

static void print_names_with(const Graph *graph, const uint64_t *bits, bool bit, FILE *out) {
  fprintf(out, "%-13s", bit ? "with bit 1" : "with bit 0");
  uint32_t count = 0;
  for (uint32_t node = 0; node < graph->nodes; node++) {
    if (bits_get(bits, node) != bit) continue;
    fprintf(out, "%s %s", count > 0 ? "," : "", graph->names[node].text);
    count++;
  }
  fputs(count > 0 ? "\n" : " none\n", out);
}

void graph_print_named(const Problem *problem, Solution solution, FILE *out) {
  const Graph *graph = graph_of(problem);
  if (graph->names == NULL) return;
  print_names_with(graph, solution.bits, false, out);
  print_names_with(graph, solution.bits, true, out);
}

void graph_print_cut(const Problem *problem, Solution solution, FILE *out) {
  const Graph *graph = graph_of(problem);
  fprintf(out, "%-13s %u of %zu edges\n", "cut", graph_count_edges(graph, solution.bits),
          graph->edge_count);
  graph_print_named(problem, solution, out);
}

double graph_fact(const Problem *problem, const char *name, Solution solution) {
  (void)solution;
  return strcmp(name, "edges") == 0 ? (double)graph_of(problem)->edge_count : NAN;
}

// A graph inside a session. It brings its edges: the file that it names is never opened.
#include <stdlib.h>

#include "problems/graph/parts.h"

void graph_save(const Problem *problem, Json *json) {
  const Graph *graph = graph_of(problem);
  json_open(json, "graph", '{');
  json_whole(json, "nodes", graph->nodes);
  json_bool(json, "maximize", graph->maximize);
  graph_write_names(graph, "names", json);
  json_open_flat(json, "edges", '[');
  for (size_t e = 0; e < graph->edge_count; e++) {
    const Edge edge = graph->edges[e];
    json_open(json, NULL, '[');
    json_whole(json, NULL, edge.from + 1);
    json_whole(json, NULL, edge.to + 1);
    json_number(json, NULL, edge.weight);
    json_close(json, ']');
  }
  json_close(json, ']');
  json_close(json, '}');
}

static uint32_t read_count(Node node, uint32_t most) {
  const uint32_t count = (uint32_t)node_whole(node, most);
  if (count == 0) node_fault(node, "must be at least 1");
  return count;
}

static void read_edge(Node triple, Graph *graph) {
  if (node_length(triple, 3, 3) == 0) return;
  const cJSON *first = node_first(triple);
  const uint32_t from = read_count(node_item(triple, first, 0), graph->nodes);
  const uint32_t to = read_count(node_item(triple, first->next, 1), graph->nodes);
  const double weight = node_real(node_item(triple, first->next->next, 2));
  if (node_failed(triple)) return;
  Status cause;
  if (!graph_add(graph, (Edge){.from = from - 1, .to = to - 1, .weight = weight}, &cause))
    node_blame(triple, &cause);
}

static void read_names(Node array, Graph *graph) {
  if (graph->nodes == 0 || node_is_absent(array)) return;
  if (node_length(array, graph->nodes, graph->nodes) == 0) return;
  graph->names = calloc(graph->nodes, sizeof *graph->names);
  if (graph->names == NULL) {
    (void)STATUS_NO_MEMORY(array.status);
    return;
  }
  size_t node = 0;
  for (const cJSON *item = node_first(array); item != NULL; item = item->next) {
    const char *name = node_text(node_item(array, item, node), sizeof(NodeName) - 1);
    text_clean(graph->names[node++].text, sizeof(NodeName), name);
  }
}

void graph_restore(Problem *problem, Node node) {
  const Node saved = node_at(node, "graph");
  const Node edges = node_at(saved, "edges");
  Graph *graph = graph_new(graph_goal_of(problem), node.status);
  if (graph == NULL) return;
  problem->instance = graph;
  graph->nodes = read_count(node_at(saved, "nodes"), GRAPH_MOST_NODES);
  graph->maximize |= node_bool(node_at(saved, "maximize"));
  read_names(node_at(saved, "names"), graph);
  (void)node_length(edges, 0, GRAPH_MOST_EDGES);
  size_t i = 0;
  for (const cJSON *item = node_first(edges); item != NULL; item = item->next)
    read_edge(node_item(edges, item, i++), graph);
}

// Values are exact, so a difference means an edited file.
bool graph_check_best(const Problem *problem, Solution best, double value, Status *status) {
  if (graph_value(graph_of(problem), best.bits) == value) return true;
  return STATUS_FAIL(status, "is not the graph that the saved best was found on; start a new run "
                             "to change it");
}

#include "problems/graph/read.h"

#include <inttypes.h>
#include <math.h>
#include <stdlib.h>
#include <string.h>

// A run of rows "i j" or "i j w", and what they mean.
typedef struct {
  size_t first, count;
  uint32_t width;
  uint32_t origin;    // the number of the first node
  bool counted_twice; // a row off the diagonal stands for both halves of a symmetric matrix
} EdgeRows;

static bool is_whole(double value, double least, double most) {
  return value >= least && value <= most && value == floor(value);
}

static bool blame(const NumberRows *rows, size_t row, Status *status) {
  status_prefix(status, "line %u", rows->rows[row].line);
  return false;
}

static bool set_nodes(Graph *graph, double nodes, Status *status) {
  if (!is_whole(nodes, 1, GRAPH_MOST_NODES))
    return STATUS_FAIL(status, "there must be from 1 to 100,000 nodes, not %g", nodes);
  graph->nodes = (uint32_t)nodes;
  return true;
}

static bool read_edge(const NumberRows *rows, size_t row, EdgeRows run, Graph *graph,
                      Status *status) {
  if (number_row_width(rows, row) != run.width)
    return STATUS_FAIL(status, "expected %s, but there are %u numbers",
                       run.width == 3 ? "two nodes and a weight" : "two nodes",
                       number_row_width(rows, row));
  const double *numbers = number_row(rows, row);
  const uint32_t last = run.origin + graph->nodes - 1;
  for (size_t end = 0; end < 2; end++)
    if (!is_whole(numbers[end], run.origin, last))
      return STATUS_FAIL(status, "%g is not a node from %u to %u", numbers[end], run.origin, last);
  Edge edge = {.from = (uint32_t)numbers[0] - run.origin,
               .to = (uint32_t)numbers[1] - run.origin,
               .weight = run.width == 3 ? numbers[2] : 1};
  if (run.counted_twice && edge.from != edge.to) edge.weight *= 2;
  return graph_add(graph, edge, status);
}

static bool read_edges(const NumberRows *rows, EdgeRows run, Graph *graph, Status *status) {
  for (size_t row = run.first; row < run.first + run.count; row++)
    if (!read_edge(rows, row, run, graph, status)) return blame(rows, row, status);
  return true;
}

static bool count_agrees(const NumberRows *rows, size_t head, double stated, size_t found,
                         Status *status) {
  if (stated == (double)found) return true;
  return STATUS_FAIL(status, "line %u announces %.15g lines of numbers, but %zu follow",
                     rows->rows[head].line, stated, found);
}

// A row "n m", and the rows from there to `end`.
static bool read_counted(const NumberRows *rows, size_t head, size_t end, Graph *graph,
                         Status *status) {
  const EdgeRows run = {.first = head + 1,
                        .count = end - head - 1,
                        .width = 3,
                        .origin = 1,
                        .counted_twice = graph->goal == GRAPH_QUBO};
  if (!set_nodes(graph, number_row(rows, head)[0], status)) return blame(rows, head, status);
  return read_edges(rows, run, graph, status) &&
         count_agrees(rows, head, number_row(rows, head)[1], run.count, status);
}

// The next row "n m", or the end.
static size_t next_head(const NumberRows *rows, size_t row) {
  while (row < rows->count && number_row_width(rows, row) != 2) row++;
  return row;
}

static bool read_series(const NumberRows *rows, uint64_t instance, Graph *graph, Status *status) {
  uint64_t found = 0;
  size_t chosen = 0;
  for (size_t head = 1; head < rows->count; head = next_head(rows, head + 1))
    if (++found == instance) chosen = head;
  if (chosen == 0)
    return STATUS_MISUSE(status, "--instance must be from 1 to %" PRIu64 " for this file", found);
  graph->maximize = true;
  graph->layout = graph->goal == GRAPH_CUT
                      ? "one of a series of graphs"
                      : "OR-Library: maximised, and a line off the diagonal counts twice";
  return read_counted(rows, chosen, next_head(rows, chosen + 1), graph, status);
}

static bool read_qbsolv(const NumberRows *rows, Graph *graph, Status *status) {
  if (graph->goal == GRAPH_CUT) return STATUS_MISUSE(status, "this is a QUBO; give -p qubo");
  if (number_row_width(rows, 0) != 3)
    return STATUS_FAIL(status, "line %u should read: p qubo 0 NODES DIAGONALS COUPLERS",
                       rows->rows[0].line);
  const double *head = number_row(rows, 0);
  const EdgeRows run = {.first = 1, .count = rows->count - 1, .width = 3};
  graph->layout = "qbsolv: each line counts once, and its variable 0 is x1";
  if (!set_nodes(graph, head[0], status)) return blame(rows, 0, status);
  return read_edges(rows, run, graph, status) &&
         count_agrees(rows, 0, head[1] + head[2], run.count, status);
}

// Rows "i j" under a first row "n m" that fits them.
static bool may_be_counted(const NumberRows *rows) {
  if (rows->titled || number_row_width(rows, 0) != 2) return false;
  const double *head = number_row(rows, 0);
  for (size_t i = 2; i < rows->number_count; i++)
    if (rows->numbers[i] > head[0]) return false;
  return head[1] == (double)(rows->count - 1) && rows->count > 1;
}

static bool copy_names(const NumberRows *rows, Graph *graph, Status *status) {
  graph->names = calloc(rows->name_count, sizeof *graph->names);
  if (graph->names == NULL) return STATUS_NO_MEMORY(status);
  memcpy(graph->names, rows->names, rows->name_count * sizeof *graph->names);
  graph->layout = "a list of named nodes, numbered as they first appear; each line counts once";
  return true;
}

static bool read_list(const NumberRows *rows, Graph *graph, Status *status) {
  const bool unweighted = graph->goal == GRAPH_CUT && number_row_width(rows, 0) == 2;
  EdgeRows run = {.count = rows->count, .width = unweighted ? 2 : 3, .origin = 1};
  if (unweighted && may_be_counted(rows))
    return STATUS_FAIL(status,
                       "line %u could be an edge, or the counts of nodes and edges; put "
                       "the titles 'from to' above an edge, or remove the counts",
                       rows->rows[0].line);
  double highest = 1;
  for (size_t row = 0; row < rows->count; row++)
    for (uint32_t end = 0; end < min_u32(2, number_row_width(rows, row)); end++) {
      const double node = number_row(rows, row)[end];
      if (node == 0) run.origin = 0;
      highest = fmax(highest, floor(node));
    }
  graph->layout = run.origin == 0 ? "a list whose lines count once each; its node 0 is shown as 1"
                                  : "a list whose lines count once each";
  if (rows->names != NULL && !copy_names(rows, graph, status)) return false;
  return set_nodes(graph, highest + 1 - run.origin, status) && read_edges(rows, run, graph, status);
}

// The size of the square that the rows from `first` make; 0 if they make none.
static uint32_t square_size(const NumberRows *rows, size_t first) {
  const uint32_t size = number_row_width(rows, first);
  if (rows->titled || rows->count - first != size) return 0;
  for (size_t row = first; row < rows->count; row++)
    if (number_row_width(rows, row) != size) return 0;
  return size;
}

// The entries (i, j) and (j, i), where i is at most j.
static bool add_pair(Graph *graph, Edge edge, double mirrored, Status *status) {
  if (edge.from == edge.to) return edge.weight == 0 || graph_add(graph, edge, status);
  if (graph->goal == GRAPH_QUBO)
    edge.weight += mirrored;
  else if (edge.weight == 0)
    edge.weight = mirrored;
  else if (mirrored != 0 && mirrored != edge.weight)
    return STATUS_FAIL(status, "the matrix gives two weights to the edge from %u to %u",
                       edge.from + 1, edge.to + 1);
  return graph_add(graph, edge, status);
}

static bool read_matrix(const NumberRows *rows, size_t first, Graph *graph, Status *status) {
  if (!set_nodes(graph, number_row_width(rows, first), status)) return false;
  graph->layout = graph->goal == GRAPH_CUT ? "a matrix of weights, each edge counted once"
                                           : "a matrix Q, every entry counted once";
  for (uint32_t i = 0; i < graph->nodes; i++)
    for (uint32_t j = i; j < graph->nodes; j++) {
      const Edge edge = {.from = i, .to = j, .weight = number_row(rows, first + i)[j]};
      if (!add_pair(graph, edge, number_row(rows, first + j)[i], status))
        return blame(rows, first + i, status);
    }
  return true;
}

// Two rows of two numbers, or three of three, may be either a list or a matrix.
static bool read_small_square(const NumberRows *rows, Graph *graph, Status *status) {
  Graph *trial = graph_new(graph->goal, status);
  if (trial == NULL) return false;
  const bool is_list = read_list(rows, trial, status);
  trial->edge_count = 0;
  const bool is_matrix = read_matrix(rows, 0, trial, status);
  graph_free(trial);
  if (is_list && is_matrix)
    return STATUS_FAIL(status,
                       "this could be a matrix or a list; put a line with %zu above a "
                       "matrix, or the titles 'from to weight' above a list",
                       rows->count);
  return is_list ? read_list(rows, graph, status) : read_matrix(rows, 0, graph, status);
}

static bool read_plain(const NumberRows *rows, Graph *graph, Status *status) {
  const bool sized = number_row_width(rows, 0) == 1 && rows->count > 1;
  if (sized && number_row(rows, 0)[0] == square_size(rows, 1) && square_size(rows, 1) > 0)
    return read_matrix(rows, 1, graph, status);
  if (square_size(rows, 0) > 3) return read_matrix(rows, 0, graph, status);
  if (square_size(rows, 0) > 1) return read_small_square(rows, graph, status);
  if (number_row_width(rows, 0) > 3)
    return STATUS_FAIL(status,
                       "line %u has %u numbers: too many for an edge, and the %zu rows "
                       "make no square matrix",
                       rows->rows[0].line, rows->rows[0].width, rows->count);
  return read_list(rows, graph, status);
}

GraphFile graph_file_of(const NumberRows *rows) {
  if (rows->qbsolv) return GRAPH_FILE_QBSOLV;
  if (rows->titled) return GRAPH_FILE_PLAIN;
  if (number_row_width(rows, 0) == 2 && number_row_width(rows, 1) == 3) return GRAPH_FILE_COUNTED;
  const bool series = number_row_width(rows, 0) == 1 && number_row_width(rows, 1) == 2 &&
                      number_row_width(rows, 2) == 3;
  return series ? GRAPH_FILE_SERIES : GRAPH_FILE_PLAIN;
}

static bool read_any(const NumberRows *rows, uint64_t instance, Graph *graph, Status *status) {
  const GraphFile file = graph_file_of(rows);
  if (file == GRAPH_FILE_SERIES) return read_series(rows, instance, graph, status);
  if (instance != 1)
    return STATUS_MISUSE(status, "the file holds one instance; leave out --instance");
  if (file == GRAPH_FILE_QBSOLV) return read_qbsolv(rows, graph, status);
  if (file == GRAPH_FILE_PLAIN) return read_plain(rows, graph, status);
  graph->layout = graph->goal == GRAPH_CUT ? "rudy or Gset: the counts, then an edge a line"
                                           : "Biq Mac: a line off the diagonal counts twice";
  return read_counted(rows, 0, rows->count, graph, status);
}

Graph *graph_from_rows(const NumberRows *rows, GraphGoal goal, uint64_t instance, Status *status) {
  Graph *graph = graph_new(goal, status);
  if (graph == NULL || read_any(rows, instance, graph, status)) return graph;
  graph_free(graph);
  return NULL;
}

Graph *graph_read(const char *text, GraphGoal goal, uint64_t instance, Status *status) {
  NumberRows rows = {0};
  Graph *graph = NULL;
  if (number_rows_read(text, &rows, status)) graph = graph_from_rows(&rows, goal, instance, status);
  number_rows_free(&rows);
  return graph;
}

// Whether a file is a graph to cut or a QUBO, as far as its layout says.
#include <string.h>

#include "problems/graph/parts.h"
#include "problems/graph/read.h"

typedef struct {
  GraphFile file;
  bool titled, named;
  bool is_cut, is_qubo; // it can be read as one
} Shape;

static bool reads_as(const NumberRows *rows, GraphGoal goal) {
  Status ignored;
  Graph *graph = graph_from_rows(rows, goal, 1, &ignored);
  const bool read = graph != NULL;
  graph_free(graph);
  return read;
}

static Shape shape_of(const char *text) {
  NumberRows rows = {0};
  Status ignored;
  const bool read = number_rows_read(text, &rows, &ignored);
  const Shape shape = {.file = graph_file_of(&rows),
                       .named = rows.names != NULL,
                       .titled = rows.titled,
                       .is_cut = read && reads_as(&rows, GRAPH_CUT),
                       .is_qubo = read && reads_as(&rows, GRAPH_QUBO)};
  number_rows_free(&rows);
  return shape;
}

// Biq Mac's QUBOs, which are minimised, have this ending.
static bool is_named_sparse(const ProblemOptions *options) {
  const char *ending = strrchr(problem_setting_text(options, "file"), '.');
  return ending != NULL && strcmp(ending, ".sparse") == 0;
}

Recognition graph_recognise_cut(const char *text, const ProblemOptions *options) {
  const Shape shape = shape_of(text);
  const bool counted = shape.file == GRAPH_FILE_COUNTED;
  // A damaged file is offered too, so that its reader can say what is wrong.
  const bool damaged = (counted || shape.titled) && !shape.is_cut && !shape.is_qubo;
  if (shape.file == GRAPH_FILE_SERIES || !(shape.is_cut || damaged)) return (Recognition){0};
  // Pairs of names, with no weights, can be nothing else.
  const bool only_cut = shape.named ? !shape.is_qubo : counted && !is_named_sparse(options);
  return (Recognition){.as = "for a graph to cut", .sure = shape.is_cut && only_cut};
}

Recognition graph_recognise_qubo(const char *text, const ProblemOptions *options) {
  const Shape shape = shape_of(text);
  Recognition seen = {.as = "for a QUBO to minimise; add --maximize for the greatest value"};
  switch (shape.file) {
  case GRAPH_FILE_QBSOLV: seen.sure = true; break;
  case GRAPH_FILE_SERIES:
    seen = (Recognition){.as = "for OR-Library's QUBOs", .sure = shape.is_qubo};
    break;
  case GRAPH_FILE_COUNTED:
    // Only a diagonal tells it from a graph, and the layout is published in both senses.
    if (shape.is_cut && !is_named_sparse(options)) return (Recognition){0};
    seen.sure =
        shape.is_qubo && (is_named_sparse(options) || problem_setting(options, "maximize") != NULL);
    break;
  case GRAPH_FILE_PLAIN:
    if (!shape.is_qubo) return (Recognition){0};
    break;
  }
  return seen;
}

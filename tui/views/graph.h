// What the two pictures of a graph share: nodes and lines in graph.c, a matrix in graph_matrix.c.
#pragma once

#include "problems/graph/graph.h"
#include "tui/draw/legend.h"
#include "tui/views/view.h"

typedef struct {
  const Scene *scene;
  const Graph *graph;
  const uint64_t *bits; // the solution on show
  uint32_t owner;       // the individual that observed it
} Cut;

typedef enum { EDGE_IDLE, EDGE_GAINS, EDGE_LOSES } EdgeState;

EdgeState cut_edge_state(const Cut *cut, Edge edge);
const char *cut_state_name(const Cut *cut, EdgeState state);
// Only for a run with Q-bits.
double cut_probability(const Cut *cut, uint32_t node);

// Draws its legend too. Where there are more nodes than cells, a cell stands for several.
void graph_matrix_draw(const Cut *cut, Pane pane);

enum { GRAPH_MOST_PLACED = 100 };
typedef struct {
  double x, y; // from 0 to 1
} NodePlace;
// Places so many nodes at most, so that distances in the plane are like those along the edges.
void graph_place_nodes(const Graph *graph, NodePlace places[GRAPH_MOST_PLACED]);

// The cells that the longest name is given; 0 if the nodes have none.
int32_t graph_name_width(const Graph *graph, Pane pane);

// A dense or large graph as a matrix, with each node's P(1) along the top.
#include <stdlib.h>

#include "tui/views/graph.h"
#include "tui/views/heat.h"
#include "tui/views/matrix.h"

enum { HEADING_ROWS = 2, MOST_CELL_WIDTH = 6 };

// The edges that fall into one cell.
typedef struct {
  uint32_t edges, counting;
  double gain;
} Bin;

typedef struct {
  uint32_t per_column, per_row; // nodes
  uint32_t columns, rows;
  int32_t left, cell_width;
  int32_t name_width; // of the names before the rows' numbers; 0 for none
} Grid;

typedef enum { MARK_IDLE, MARK_GAINS, MARK_LOSES, MARK_FEW, MARKS } BinMark;
static const struct {
  uint32_t glyph;
  Ink ink;
} marks[MARKS] = {[MARK_IDLE] = {.glyph = L'·', .ink = INK_DIM},
                  [MARK_GAINS] = {.glyph = L'■', .ink = INK_GOOD},
                  [MARK_LOSES] = {.glyph = L'×', .ink = INK_BAD},
                  [MARK_FEW] = {.glyph = L'+', .ink = INK_GOOD}};

static Grid grid_for(const Graph *graph, Pane pane) {
  const uint32_t nodes = graph->nodes;
  Grid grid = {.left = max_i32(5, pane_measure(pane, number_exact(nodes).text) + 1)};
  // Names are shown where each node still has a row and a column to itself.
  if ((int32_t)nodes <= pane.height - HEADING_ROWS) {
    const int32_t wanted = graph_name_width(graph, pane);
    if (wanted + grid.left + (int32_t)nodes <= pane.width) grid.name_width = wanted;
  }
  grid.left += grid.name_width;
  const int32_t width = max_i32(pane.width - grid.left, 1);
  grid.per_column = matrix_groups(nodes, (uint32_t)width);
  grid.per_row = matrix_groups(nodes, (uint32_t)max_i32(pane.height - HEADING_ROWS, 1));
  grid.columns = matrix_groups(nodes, grid.per_column);
  grid.rows = matrix_groups(nodes, grid.per_row);
  grid.cell_width = min_i32(width / (int32_t)grid.columns, MOST_CELL_WIDTH);
  return grid;
}

static void add_edge(const Cut *cut, Edge edge, Bin *bin) {
  bin->edges++;
  if (cut_edge_state(cut, edge) == EDGE_IDLE) return;
  bin->counting++;
  bin->gain += cut->graph->maximize ? edge.weight : -edge.weight;
}

static BinMark mark_of(Bin bin) {
  if (bin.counting == 0) return MARK_IDLE;
  if (bin.gain < 0) return MARK_LOSES;
  return 2 * bin.counting > bin.edges ? MARK_GAINS : MARK_FEW;
}

// A term that counts fills its cell, but for a gap, so that their pattern shows from afar.
static void draw_bin(Pane cell, BinMark mark) {
  const int32_t width = mark == MARK_IDLE ? 1 : max_i32(cell.width - 1, 1);
  for (int32_t x = 0; x < width; x++)
    pane_mark(cell, x, 0, marks[mark].glyph, INKED(marks[mark].ink));
}

static void draw_axes(const Cut *cut, Pane pane, Grid grid) {
  const bool has_qbits = scene_has_qbits(cut->scene);
  if (has_qbits) pane_text(pane, 0, 1, INKED(INK_DIM), "P(1)");
  int32_t free_from = 0;
  for (uint32_t column = 0; column < grid.columns; column++) {
    const uint32_t first = column * grid.per_column;
    const uint32_t end = min_u32(first + grid.per_column, cut->graph->nodes);
    const int32_t x = grid.left + (int32_t)column * grid.cell_width;
    const NumberText number = number_exact(first + 1);
    if (x >= free_from && x + pane_measure(pane, number.text) <= pane.width)
      free_from = pane_text(pane, x, 0, INKED(INK_DIM), number.text) + 2;
    if (!has_qbits) continue;
    double sum = 0;
    for (uint32_t node = first; node < end; node++) sum += cut_probability(cut, node);
    const Pane cell = pane_part(pane, x, 1, grid.cell_width, 1);
    heat_draw(cell, sum / (end - first), 0, false);
    pane_spot(cell, SPOT_QBIT, first);
  }
  for (uint32_t row = 0; row < grid.rows; row++)
    pane_print_right(pane, grid.left - 1, HEADING_ROWS + (int32_t)row, INKED(INK_DIM), "%u",
                     row * grid.per_row + 1);
  for (uint32_t row = 0; grid.name_width > 0 && row < grid.rows; row++)
    pane_text(pane_part(pane, 0, HEADING_ROWS + (int32_t)row, grid.name_width, 1), 0, 0, PLAIN,
              cut->graph->names[row].text);
}

static Pane draw_legend(const Cut *cut, Pane pane) {
  Legend legend = {0};
  for (EdgeState state = EDGE_IDLE; state <= EDGE_LOSES; state++)
    legend_list(&legend, marks[state].glyph, INKED(marks[state].ink), cut_state_name(cut, state));
  const Grid grid = grid_for(cut->graph, pane_part(pane, 0, 1, pane.width, pane.height - 1));
  const bool shares_cells = grid.per_column > 1 || grid.per_row > 1 || cut->graph->repeats > 0;
  if (shares_cells)
    legend_list(&legend, marks[MARK_FEW].glyph, INKED(marks[MARK_FEW].ink),
                cut->graph->goal == GRAPH_CUT ? "at most half cut" : "at most half on");
  return legend_draw(&legend, pane, 0);
}

void graph_matrix_draw(const Cut *cut, Pane pane) {
  pane = draw_legend(cut, pane);
  const Graph *graph = cut->graph;
  const Grid grid = grid_for(graph, pane);
  Bin *bins = calloc((size_t)grid.rows * grid.columns, sizeof *bins);
  if (bins == NULL) return;
  for (size_t e = 0; e < graph->edge_count; e++) {
    const Edge edge = graph->edges[e];
    Bin *one = &bins[edge.from / grid.per_row * grid.columns + edge.to / grid.per_column];
    Bin *mirrored = &bins[edge.to / grid.per_row * grid.columns + edge.from / grid.per_column];
    add_edge(cut, edge, one);
    if (mirrored != one) add_edge(cut, edge, mirrored);
  }
  draw_axes(cut, pane, grid);
  for (uint32_t i = 0; i < grid.rows * grid.columns; i++) {
    if (bins[i].edges == 0) continue;
    const int32_t x = grid.left + (int32_t)(i % grid.columns) * grid.cell_width;
    const int32_t y = HEADING_ROWS + (int32_t)(i / grid.columns);
    draw_bin(pane_part(pane, x, y, grid.cell_width, 1), mark_of(bins[i]));
  }
  free(bins);
}

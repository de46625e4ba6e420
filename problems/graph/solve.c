// Russian doll search (Verfaillie, Lemaître and Schiex, 1996): branch and bound on the last node
// alone, then on the last two, and so on. Each optimum bounds the free nodes of the later searches.
// Weights are in units, and signed so that more is better.
#include "problems/graph/solve.h"

#include <stdlib.h>
#include <string.h>

#include "base/task.h"

enum { MOST_NODES = 100, MOST_STEPS = 30000000 };
enum { STEPS_FOR_A_BIT = 3000000, STEPS_FOR_ALL_BITS = 100000000 };

typedef struct {
  const Graph *graph;
  int64_t steps_left;
  int64_t best;
  int64_t weights[MOST_NODES][MOST_NODES]; // the lower node first
  int64_t optimum_from[MOST_NODES + 1];    // of the graph on this node and those after it
  // gains[i][b][j]: what node j gains by the bit b from its edges to the chosen nodes before i.
  int64_t gains[MOST_NODES + 1][2][MOST_NODES];
} Search;

static int64_t larger(int64_t a, int64_t b) { return a > b ? a : b; }

static int64_t worth_of(const Graph *graph, Edge edge) {
  const int64_t units = graph_units(graph, edge.weight);
  return graph->maximize ? units : -units;
}

// Gives a node its bit, and returns the most that the nodes after it can add.
static int64_t choose(Search *search, uint32_t node, bool bit) {
  const bool cut = search->graph->goal == GRAPH_CUT;
  const bool counts_with_zero = cut && bit;
  const bool counts_with_one = cut ? !bit : bit;
  int64_t most = search->optimum_from[node + 1];
  for (uint32_t j = node + 1; j < search->graph->nodes; j++) {
    const int64_t weight = search->weights[node][j];
    const int64_t zero = search->gains[node][0][j] + (counts_with_zero ? weight : 0);
    const int64_t one = search->gains[node][1][j] + (counts_with_one ? weight : 0);
    search->gains[node + 1][0][j] = zero;
    search->gains[node + 1][1][j] = one;
    most += larger(zero, one);
  }
  search->steps_left -= search->graph->nodes - node;
  return most;
}

static int64_t gain_of(const Search *search, uint32_t node, bool bit) {
  return search->gains[node][bit][node] + (bit ? search->weights[node][node] : 0);
}

// `sum` is what the nodes before this one have made.
// NOLINTNEXTLINE(misc-no-recursion): at most MOST_NODES deep
static void branch(Search *search, uint32_t node, bool bit, int64_t sum) {
  sum += gain_of(search, node, bit);
  if (search->steps_left < 0 || sum + choose(search, node, bit) <= search->best) return;
  const uint32_t next = node + 1;
  if (next == search->graph->nodes) {
    search->best = sum;
    return;
  }
  const bool likelier = gain_of(search, next, true) > gain_of(search, next, false);
  branch(search, next, likelier, sum);
  branch(search, next, !likelier, sum);
}

// Returns the first node of the part that was solved. Its optimum goes to `optimum`.
static uint32_t solve_last_nodes(Search *search, int64_t *optimum) {
  const Graph *graph = search->graph;
  for (size_t e = 0; e < graph->edge_count; e++) {
    const Edge edge = graph->edges[e];
    search->weights[min_u32(edge.from, edge.to)][max_u32(edge.from, edge.to)] +=
        worth_of(graph, edge);
  }
  uint32_t first = graph->nodes;
  for (; first > 0; first--) {
    // The new node's bit is 1. A cut is the same with all its bits flipped, and in a QUBO a 0
    // adds nothing to the optimum of the rest.
    search->best = graph->goal == GRAPH_CUT ? INT64_MIN : search->optimum_from[first];
    branch(search, first - 1, true, 0);
    if (search->steps_left < 0) break;
    search->optimum_from[first - 1] = search->best;
  }
  *optimum = search->optimum_from[first];
  return first;
}

bool graph_solve(const Graph *graph, GraphAnswer *answer, Status *status) {
  int64_t bound = 0;
  uint32_t first_solved = graph->nodes;
  if (graph->nodes <= MOST_NODES) {
    Search *search = calloc(1, sizeof *search);
    if (search == NULL) return STATUS_NO_MEMORY(status);
    search->graph = graph;
    search->steps_left = MOST_STEPS;
    first_solved = solve_last_nodes(search, &bound);
    free(search);
  }
  // At best, every other edge counts if it helps.
  for (size_t e = 0; e < graph->edge_count; e++) {
    const Edge edge = graph->edges[e];
    if (min_u32(edge.from, edge.to) < first_solved) bound += larger(worth_of(graph, edge), 0);
  }
  *answer = (GraphAnswer){.value = graph_amount(graph, graph->maximize ? bound : -bound),
                          .exact = first_solved == 0};
  return true;
}

// Solves the QUBO with `bonus` added for a 1 at the node, and counts the steps. False if it gave
// up.
static bool solve_with_bonus(Search *search, uint32_t node, int64_t bonus, int64_t *steps) {
  const Graph *qubo = search->graph;
  memset(search, 0, sizeof *search);
  search->graph = qubo;
  search->steps_left = STEPS_FOR_A_BIT;
  search->weights[node][node] = bonus;
  int64_t optimum = 0;
  const bool solved = solve_last_nodes(search, &optimum) == 0;
  *steps += STEPS_FOR_A_BIT - search->steps_left;
  return solved;
}

// Sums are whole, so one unit more for a 1 raises the optimum just if some optimal string has that
// 1, and one unit less lowers it just if they all have.
void graph_find_right_bits(const Graph *qubo, RightBit *right) {
  Search *search = qubo->nodes <= MOST_NODES ? malloc(sizeof *search) : NULL;
  if (search == NULL) return;
  search->graph = qubo;
  int64_t steps = 0;
  const bool solved = solve_with_bonus(search, 0, 0, &steps);
  const int64_t optimum = search->optimum_from[0];
  for (uint32_t node = 0; solved && node < qubo->nodes; node++) {
    if (steps > STEPS_FOR_ALL_BITS || task_is_abandoned()) break;
    if (!solve_with_bonus(search, node, 1, &steps)) continue;
    if (search->optimum_from[0] == optimum)
      right[node] = RIGHT_ZERO;
    else if (solve_with_bonus(search, node, -1, &steps))
      right[node] = search->optimum_from[0] < optimum ? RIGHT_ONE : RIGHT_EITHER;
  }
  free(search);
}

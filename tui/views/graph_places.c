// Lays a graph out by stress majorization (Gansner, Koren and North, 2004), starting from a circle.
#include <math.h>

#include "tui/views/graph.h"

enum { ROUNDS = 60 };

// The fewest edges from one node to each other; 0 where no path leads.
static void count_hops(const Graph *graph, uint32_t start, uint8_t hops[GRAPH_MOST_PLACED]) {
  uint32_t queue[GRAPH_MOST_PLACED] = {start};
  uint32_t queued = 1;
  for (uint32_t next = 0; next < queued; next++) {
    const uint32_t node = queue[next];
    for (uint32_t k = graph->first_link[node]; k < graph->first_link[node + 1]; k++) {
      const uint32_t other = graph->links[k].node;
      if (other == start || hops[other] != 0) continue;
      hops[other] = (uint8_t)(hops[node] + 1);
      queue[queued++] = other;
    }
  }
}

// The weighted mean of where each other node would have this one.
static NodePlace better_place(const NodePlace *places, uint32_t count, uint32_t node,
                              const uint8_t *hops) {
  const double unconnected = sqrt(count);
  NodePlace sum = {0};
  double weights = 0;
  for (uint32_t other = 0; other < count; other++) {
    if (other == node) continue;
    const double wanted = hops[other] != 0 ? hops[other] : unconnected;
    const double dx = places[node].x - places[other].x;
    const double dy = places[node].y - places[other].y;
    const double stretch = wanted / (sqrt(dx * dx + dy * dy) + 1e-9);
    const double weight = 1 / (wanted * wanted);
    sum.x += weight * (places[other].x + stretch * dx);
    sum.y += weight * (places[other].y + stretch * dy);
    weights += weight;
  }
  return (NodePlace){.x = sum.x / weights, .y = sum.y / weights};
}

static double share_of(double value, double low, double high) {
  return high - low > 1e-6 ? (value - low) / (high - low) : 0.5;
}

static void fit_to_square(NodePlace *places, uint32_t count) {
  NodePlace low = places[0];
  NodePlace high = places[0];
  for (uint32_t i = 1; i < count; i++) {
    low = (NodePlace){.x = fmin(low.x, places[i].x), .y = fmin(low.y, places[i].y)};
    high = (NodePlace){.x = fmax(high.x, places[i].x), .y = fmax(high.y, places[i].y)};
  }
  for (uint32_t i = 0; i < count; i++)
    places[i] = (NodePlace){.x = share_of(places[i].x, low.x, high.x),
                            .y = share_of(places[i].y, low.y, high.y)};
}

void graph_place_nodes(const Graph *graph, NodePlace places[GRAPH_MOST_PLACED]) {
  const uint32_t count = graph->nodes;
  uint8_t hops[GRAPH_MOST_PLACED][GRAPH_MOST_PLACED] = {{0}};
  for (uint32_t i = 0; i < count; i++) {
    count_hops(graph, i, hops[i]);
    const double angle = 2 * M_PI * i / count;
    places[i] = (NodePlace){.x = sin(angle), .y = -cos(angle)};
  }
  for (int32_t round = 0; round < ROUNDS && count > 1; round++)
    for (uint32_t i = 0; i < count; i++) places[i] = better_place(places, count, i, hops[i]);
  fit_to_square(places, count);
}

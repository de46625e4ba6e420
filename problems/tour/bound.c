// A lower bound from 1-trees (Held and Karp, 1970). A tour is a tree over all cities but the first,
// with two edges to the first, so it is no shorter than the least such graph. A toll at each city
// adds the same to every tour, and is adjusted to push that graph toward two edges a city.
#include <math.h>

#include "problems/tour/solve.h"

enum { MOST_ROUNDS = 1000, MOST_EDGES_SEEN = 60000000, HALVINGS = 12 };

typedef struct {
  const Tour *tour;
  double tolls[TOUR_MOST_CITIES];
  int32_t excess[TOUR_MOST_CITIES]; // each city's edges in the last 1-tree, less two
} Ascent;

// Where distances are one-way, the shorter direction keeps it a bound.
static double cost_of(const Ascent *ascent, uint32_t a, uint32_t b) {
  const Tour *tour = ascent->tour;
  double distance = tour_distance(tour, a, b);
  if (!tour->symmetric) distance = fmin(distance, tour_distance(tour, b, a));
  return distance + ascent->tolls[a] + ascent->tolls[b];
}

static double join(Ascent *ascent, uint32_t a, uint32_t b) {
  ascent->excess[a]++;
  ascent->excess[b]++;
  return cost_of(ascent, a, b);
}

// A city outside the tree, and its cheapest edge into it.
typedef struct {
  uint32_t city;
  uint32_t link;
  double cost;
} Outsider;

// Prim's method, over the cities from 1 on.
static double span(Ascent *ascent) {
  Outsider outside[TOUR_MOST_CITIES] = {{0}};
  uint32_t left = 0;
  for (uint32_t city = 2; city < ascent->tour->count; city++)
    outside[left++] = (Outsider){.city = city, .cost = INFINITY};
  double total = 0;
  uint32_t newest = 1;
  while (left > 0) {
    uint32_t nearest = 0;
    for (uint32_t i = 0; i < left; i++) {
      const double cost = cost_of(ascent, newest, outside[i].city);
      if (cost < outside[i].cost) {
        outside[i].cost = cost;
        outside[i].link = newest;
      }
      if (outside[i].cost < outside[nearest].cost) nearest = i;
    }
    newest = outside[nearest].city;
    total += join(ascent, newest, outside[nearest].link);
    outside[nearest] = outside[--left];
  }
  return total;
}

static uint32_t nearest_to_first(const Ascent *ascent, uint32_t except) {
  uint32_t nearest = except == 1 ? 2 : 1;
  for (uint32_t city = 1; city < ascent->tour->count; city++)
    if (city != except && cost_of(ascent, 0, city) < cost_of(ascent, 0, nearest)) nearest = city;
  return nearest;
}

static double least_one_tree(Ascent *ascent) {
  double total = 0;
  for (uint32_t city = 0; city < ascent->tour->count; city++) {
    ascent->excess[city] = -2;
    total -= 2 * ascent->tolls[city];
  }
  total += span(ascent);
  const uint32_t nearest = nearest_to_first(ascent, NO_INDEX);
  total += join(ascent, 0, nearest);
  return total + join(ascent, 0, nearest_to_first(ascent, nearest));
}

double tour_bound(const Tour *tour, double reached) {
  const uint32_t n = tour->count;
  const uint32_t rounds = min_u32(MOST_ROUNDS, MOST_EDGES_SEEN / (n * n));
  Ascent ascent = {.tour = tour};
  double bound = 0;
  double boldness = 1;
  for (uint32_t round = 1; round <= rounds && bound < reached; round++) {
    const double length = least_one_tree(&ascent);
    bound = fmax(bound, length);
    double squares = 0;
    for (uint32_t city = 0; city < n; city++) squares += ascent.excess[city] * ascent.excess[city];
    if (squares == 0) break; // the 1-tree is a tour
    const double step = boldness * (reached - length) / squares;
    for (uint32_t city = 0; city < n; city++) ascent.tolls[city] += step * ascent.excess[city];
    if (round % (rounds / HALVINGS) == 0) boldness /= 2;
  }
  // Whole distances make a whole length. The margin covers rounding in the sums.
  return tour->whole ? ceil(bound * (1 - 1e-10)) : bound;
}

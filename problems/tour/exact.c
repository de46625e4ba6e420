// The shortest tour, by dynamic programming over sets of cities (Held and Karp, 1962). Every path
// starts at the last city, which is in no set.
#include <math.h>
#include <stdlib.h>

#include "problems/tour/solve.h"

typedef struct {
  double length;
  uint32_t through; // the city visited last before the goal
} Way;

// The shortest way through all of `set` and on to `goal`, which is outside it. `paths` holds that
// length for every smaller set and goal.
static Way shortest_way(const Tour *tour, const double *paths, uint32_t set, uint32_t goal) {
  const uint32_t home = tour->count - 1;
  if (set == 0) return (Way){.length = tour_distance(tour, home, goal), .through = home};
  Way best = {.length = INFINITY};
  for (uint32_t rest = set; rest != 0; rest &= rest - 1) {
    const uint32_t city = (uint32_t)__builtin_ctz(rest);
    const double length =
        paths[(size_t)(set ^ (1U << city)) * home + city] + tour_distance(tour, city, goal);
    if (length < best.length) best = (Way){.length = length, .through = city};
  }
  return best;
}

bool tour_exact(const Tour *tour, Order *optimal, Status *status) {
  const uint32_t home = tour->count - 1;
  const uint32_t all = (1U << home) - 1;
  double *paths = calloc((size_t)all * home, sizeof *paths);
  if (paths == NULL) return STATUS_NO_MEMORY(status);
  for (uint32_t set = 0; set < all; set++)
    for (uint32_t goal = 0; goal < home; goal++)
      if ((set >> goal & 1) == 0)
        paths[(size_t)set * home + goal] = shortest_way(tour, paths, set, goal).length;

  optimal->cities[home] = (uint16_t)home;
  uint32_t set = all;
  for (uint32_t place = home; place > 0; place--) {
    const uint32_t city = shortest_way(tour, paths, set, optimal->cities[place]).through;
    optimal->cities[place - 1] = (uint16_t)city;
    set ^= 1U << city;
  }
  free(paths);
  return true;
}

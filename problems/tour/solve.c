#include "problems/tour/solve.h"

#include <math.h>

#include "base/random.h"

// Each is odd, so that the median is one of them.
enum { MANY_STARTS = 31, FEW_STARTS = 5, MOST_FOR_MANY_STARTS = 200 };

// Lengths that differ by less than this share may differ by rounding alone.
static const double ROUNDING = 1e-12;

static void reverse(uint16_t *cities, uint32_t first, uint32_t last) {
  while (first < last) {
    const uint16_t city = cities[first];
    cities[first++] = cities[last];
    cities[last--] = city;
  }
}

// Makes the first reversal that starts at place `first` and gains more than `least`.
static bool improve_from(const Tour *tour, uint16_t *cities, uint32_t first, double least,
                         uint64_t *moves) {
  const uint32_t before = cities[first - 1];
  double turning = 0; // what walking the stretch backward adds, where distances are one-way
  for (uint32_t last = first + 1; last < tour->count; last++) {
    const uint32_t after = cities[(last + 1) % tour->count];
    if (!tour->symmetric)
      turning += tour_distance(tour, cities[last], cities[last - 1]) -
                 tour_distance(tour, cities[last - 1], cities[last]);
    const double cut =
        tour_distance(tour, before, cities[first]) + tour_distance(tour, cities[last], after);
    const double joined =
        tour_distance(tour, before, cities[last]) + tour_distance(tour, cities[first], after);
    ++*moves;
    if (cut - joined - turning > least) {
      reverse(cities, first, last);
      return true;
    }
  }
  return false;
}

uint64_t tour_two_opt(const Tour *tour, Order *order) {
  uint64_t moves = 0;
  for (bool improved = true; improved;) {
    improved = false;
    const double least = tour->whole ? 0 : ROUNDING * tour_length(tour, order);
    for (uint32_t first = 1; first + 1 < tour->count; first++)
      while (improve_from(tour, order->cities, first, least, &moves)) improved = true;
  }
  return moves;
}

static double median_of(const double *values, uint32_t count) {
  Order ranked;
  order_of_keys(values, count, &ranked);
  return values[ranked.cities[count / 2]];
}

static TwoOpt try_two_opt(const Tour *tour, Order *shortest) {
  TwoOpt result = {.starts = tour->count <= MOST_FOR_MANY_STARTS ? MANY_STARTS : FEW_STARTS,
                   .shortest = INFINITY};
  double lengths[MANY_STARTS];
  double moves[MANY_STARTS];
  Random random;
  random_seed(&random, 1);
  for (uint32_t start = 0; start < result.starts; start++) {
    double keys[TOUR_MOST_CITIES];
    random_fill(&random, keys, tour->count);
    Order order;
    order_of_keys(keys, tour->count, &order);
    moves[start] = (double)tour_two_opt(tour, &order);
    lengths[start] = tour_length(tour, &order);
    if (lengths[start] >= result.shortest) continue;
    result.shortest = lengths[start];
    *shortest = order;
  }
  result.median = median_of(lengths, result.starts);
  result.moves = median_of(moves, result.starts);
  return result;
}

// A supplied tour is believed unless 2-opt beats it, from it or from a random order.
static bool believes_supplied(const Tour *tour) {
  if (!tour->has_supplied) return false;
  Order polished = tour->supplied;
  tour_two_opt(tour, &polished);
  const double rival = fmin(tour->two_opt.shortest, tour_length(tour, &polished));
  return tour_length(tour, &tour->supplied) <= rival * (1 + ROUNDING);
}

bool tour_solve(Tour *tour, Status *status) {
  tour->two_opt = try_two_opt(tour, &tour->optimal);
  if (tour->count <= TOUR_MOST_EXACT) {
    if (!tour_exact(tour, &tour->optimal, status)) return false;
    tour->proof = PROOF_HELD_KARP;
    tour->bound = tour_length(tour, &tour->optimal);
    return true;
  }
  tour->proof = PROOF_NONE;
  if (believes_supplied(tour)) {
    tour->optimal = tour->supplied;
    tour->proof = PROOF_SUPPLIED;
  }
  const double reached = tour_length(tour, &tour->optimal);
  tour->bound = fmin(tour_bound(tour, reached), reached);
  if (tour->bound >= reached * (1 - ROUNDING)) tour->proof = PROOF_BOUND_MET;
  return true;
}

// A travelling salesman's cities, and the random keys that put them in order. Cities count from 0.
#pragma once

#include "base/status.h"

enum { TOUR_LEAST_CITIES = 3, TOUR_MOST_CITIES = 1000 };
// No coordinate or distance is larger, so that whole lengths are summed exactly.
#define TOUR_MOST_AMOUNT 1e12

// Those up to METRIC_GEO are TSPLIB's.
typedef enum {
  METRIC_EXPLICIT,
  METRIC_EUC_2D,
  METRIC_CEIL_2D,
  METRIC_MAN_2D,
  METRIC_MAX_2D,
  METRIC_ATT,
  METRIC_GEO,   // x is the latitude and y the longitude, as DDD.MM
  METRIC_PLANE, // straight lines, not rounded
  METRIC_GLOBE, // x is the latitude and y the longitude, in degrees; great circles in km
  METRIC_COUNT
} Metric;

typedef struct {
  char text[48];
} CityName;

// Its first `count` places hold each city once.
typedef struct {
  uint16_t cities[TOUR_MOST_CITIES];
} Order;

// How the optimum is known.
typedef enum { PROOF_NONE, PROOF_SUPPLIED, PROOF_BOUND_MET, PROOF_HELD_KARP } Proof;

// What plain 2-opt makes of the instance, from random orders.
typedef struct {
  uint32_t starts;
  double median;   // of the lengths that it ends at
  double shortest; // likewise
  double moves;    // the median number that a start tried
} TwoOpt;

typedef struct {
  uint32_t count;
  Metric metric;
  bool placed; // x and y are known; with METRIC_EXPLICIT they serve only for drawing
  double x[TOUR_MOST_CITIES];
  double y[TOUR_MOST_CITIES];
  bool named;
  CityName names[TOUR_MOST_CITIES];
  double *distances; // from a to b at [a * count + b]
  bool has_supplied; // a tour came with the instance
  Order supplied;

  // From tour_measure.
  bool symmetric;
  bool whole; // every distance is a whole number

  // From tour_solve.
  Proof proof;
  Order optimal; // unless the proof is PROOF_NONE
  double bound;  // no tour is shorter
  TwoOpt two_opt;
} Tour;

// Refuses a count outside the limits.
Tour *tour_new(size_t count, Status *status);
void tour_free(Tour *tour); // NULL is allowed
// Whole coordinates from 0 to 999, with rounded distances. It is yet to be measured.
Tour *tour_generate(uint32_t count, uint64_t instance, Status *status);

const char *tour_metric_name(Metric metric);
// METRIC_COUNT if there is none of that name.
Metric tour_metric_named(const char *name);
// Works out the distances from the coordinates, or checks those that were given.
bool tour_measure(Tour *tour, Status *status);

static inline double tour_distance(const Tour *tour, uint32_t from, uint32_t to) {
  return tour->distances[(size_t)from * tour->count + to];
}
// Of the round trip. It has the same bits wherever the order starts.
double tour_length(const Tour *tour, const Order *order);

// The cities from the least key to the greatest; equal keys keep the cities' own order.
void order_of_keys(const double *keys, uint32_t count, Order *order);
// From city numbers that count from 1, of which each must come once.
bool order_of_numbers(const double *numbers, uint32_t count, Order *order, Status *status);

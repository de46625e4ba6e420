// Where a tour's cities lie in a pane, and the drawing of edges between them.
#pragma once

#include "problems/tour/kind.h"
#include "tui/draw/dots.h"

#define CITY_MARK L'•'

typedef struct {
  const Tour *tour;
  Pane pane;
  double x[TOUR_MOST_CITIES]; // in dots
  double y[TOUR_MOST_CITIES];
} TourMap;

// To scale, with north up. Cities without coordinates stand on a ring, in the optimal order if
// that is known.
void tour_map_fit(TourMap *map, const Tour *tour, Pane pane);
// With `every` above 1, only each so-many-th dot.
void tour_map_edge(const TourMap *map, uint32_t a, uint32_t b, int32_t every, Style style);
void tour_map_route(const TourMap *map, const Order *order, Style style);
// Marks every city, and labels those that have room.
void tour_map_cities(const TourMap *map, Style style);

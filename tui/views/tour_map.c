#include "tui/views/tour_map.h"

#include <math.h>

#include "base/portable.h"
#include "tui/draw/glyphs.h"

enum { CELLS_FOR_A_LABEL = 14, CELLS_FOR_A_NAME = 36, LONGEST_NAME = 12 };

static void place_on_ring(TourMap *map) {
  const Tour *tour = map->tour;
  for (uint32_t place = 0; place < tour->count; place++) {
    const uint32_t city = tour->proof != PROOF_NONE ? tour->optimal.cities[place] : place;
    map->x[city] = portable_sin(2 * PI * place / tour->count);
    map->y[city] = portable_cos(2 * PI * place / tour->count);
  }
}

// A degree of longitude is shorter away from the equator.
static void place_by_coordinates(TourMap *map) {
  const Tour *tour = map->tour;
  const bool on_globe = tour->metric == METRIC_GEO || tour->metric == METRIC_GLOBE;
  double latitude = 0;
  for (uint32_t city = 0; city < tour->count; city++) latitude += tour->x[city] / tour->count;
  const double shrink = fabs(portable_cos(latitude * PI / 180));
  for (uint32_t city = 0; city < tour->count; city++) {
    map->x[city] = on_globe ? tour->y[city] * shrink : tour->x[city];
    map->y[city] = on_globe ? tour->x[city] : tour->y[city];
  }
}

typedef struct {
  double middle;
  double size; // above 0
} Spread;

static Spread spread_of(const double *values, uint32_t count) {
  double least = INFINITY;
  double most = -INFINITY;
  for (uint32_t i = 0; i < count; i++) {
    least = fmin(least, values[i]);
    most = fmax(most, values[i]);
  }
  return (Spread){.middle = (least + most) / 2, .size = fmax(most - least, 1e-100)};
}

void tour_map_fit(TourMap *map, const Tour *tour, Pane pane) {
  map->tour = tour;
  map->pane = pane;
  if (tour->placed)
    place_by_coordinates(map);
  else
    place_on_ring(map);
  const Spread across = spread_of(map->x, tour->count);
  const Spread up = spread_of(map->y, tour->count);
  const double width = fmax(dots_width(pane), 0);
  const double height = fmax(dots_height(pane), 0);
  const double aspect = dots_aspect(pane);
  const double scale = fmin(width / across.size, height * aspect / up.size);
  for (uint32_t city = 0; city < tour->count; city++) {
    map->x[city] = width / 2 + (map->x[city] - across.middle) * scale;
    map->y[city] = height / 2 - (map->y[city] - up.middle) * scale / aspect;
  }
}

void tour_map_edge(const TourMap *map, uint32_t a, uint32_t b, int32_t every, Style style) {
  dots_stroke(map->pane, map->x[a], map->y[a], map->x[b], map->y[b], every, style);
}

void tour_map_route(const TourMap *map, const Order *order, Style style) {
  const uint32_t n = map->tour->count;
  for (uint32_t place = 0; place < n; place++)
    tour_map_edge(map, order->cities[place], order->cities[(place + 1) % n], 1, style);
}

// How many cells of lines a label from `first` to `last` would hide; -1 if it would hide, or run
// into, a city or another label.
static int32_t hidden_by(Pane pane, int32_t first, int32_t last, int32_t y, int32_t own) {
  if (first < 0 || last >= pane.width) return -1;
  int32_t hidden = 0;
  for (int32_t x = first - 1; x <= last + 1; x++) {
    const Cell *cell = pane_cell(pane, x, y);
    if (x == own || cell == NULL || cell->glyph == ' ') continue;
    if (!glyph_is_braille(cell->glyph)) return -1;
    hidden += x >= first && x <= last;
  }
  return hidden;
}

// On whichever side hides less. False if neither has room.
static bool draw_label(const TourMap *map, uint32_t city, const char *label) {
  const int32_t x = (int32_t)(map->x[city] + 0.5) / 2;
  const int32_t y = (int32_t)(map->y[city] + 0.5) / 4;
  const int32_t width = min_i32(pane_measure(map->pane, label), LONGEST_NAME);
  const int32_t right = hidden_by(map->pane, x + 1, x + width, y, x);
  const int32_t left = hidden_by(map->pane, x - width, x - 1, y, x);
  if (left < 0 && right < 0) return false;
  const bool on_left = right < 0 || (left >= 0 && left < right);
  pane_text(pane_part(map->pane, on_left ? x - width : x + 1, y, width, 1), 0, 0, PLAIN, label);
  return true;
}

void tour_map_cities(const TourMap *map, Style style) {
  const Tour *tour = map->tour;
  for (uint32_t city = 0; city < tour->count; city++)
    dots_mark(map->pane, map->x[city], map->y[city], CITY_MARK, style);
  const int32_t room = map->pane.width * map->pane.height / max_i32((int32_t)tour->count, 1);
  for (uint32_t city = 0; room >= CELLS_FOR_A_LABEL && city < tour->count; city++)
    if (room < CELLS_FOR_A_NAME || !draw_label(map, city, tour_city_label(tour, city).text))
      draw_label(map, city, text_of("%u", city + 1).text);
}

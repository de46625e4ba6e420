#include "problems/tour/tour.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>
#include <strings.h>

#include "base/number.h"
#include "base/portable.h"
#include "base/random.h"

Tour *tour_new(size_t count, Status *status) {
  if (count < TOUR_LEAST_CITIES || count > TOUR_MOST_CITIES) {
    (void)STATUS_FAIL(status, "a tour takes %d to %d cities, not %zu", TOUR_LEAST_CITIES,
                      TOUR_MOST_CITIES, count);
    return NULL;
  }
  Tour *tour = calloc(1, sizeof *tour);
  double *distances = calloc(count * count, sizeof *distances);
  if (tour == NULL || distances == NULL) {
    free(tour);
    free(distances);
    (void)STATUS_NO_MEMORY(status);
    return NULL;
  }
  tour->count = (uint32_t)count;
  tour->distances = distances;
  return tour;
}

void tour_free(Tour *tour) {
  if (tour != NULL) free(tour->distances);
  free(tour);
}

Tour *tour_generate(uint32_t count, uint64_t instance, Status *status) {
  Tour *tour = tour_new(count, status);
  if (tour == NULL) return NULL;
  Random random;
  random_seed(&random, instance ^ UINT64_C(0x544F5552)); // apart from a run's seed
  for (uint32_t city = 0; city < count; city++) {
    tour->x[city] = random_below(&random, 1000);
    tour->y[city] = random_below(&random, 1000);
  }
  tour->metric = METRIC_EUC_2D;
  tour->placed = true;
  return tour;
}

const char *tour_metric_name(Metric metric) {
  static const char *const names[METRIC_COUNT] = {
      [METRIC_EXPLICIT] = "EXPLICIT", [METRIC_EUC_2D] = "EUC_2D", [METRIC_CEIL_2D] = "CEIL_2D",
      [METRIC_MAN_2D] = "MAN_2D",     [METRIC_MAX_2D] = "MAX_2D", [METRIC_ATT] = "ATT",
      [METRIC_GEO] = "GEO",           [METRIC_PLANE] = "plane",   [METRIC_GLOBE] = "globe"};
  return names[metric];
}

Metric tour_metric_named(const char *name) {
  Metric metric = METRIC_EXPLICIT;
  while (metric < METRIC_COUNT && strcasecmp(tour_metric_name(metric), name) != 0) metric++;
  return metric;
}

// The angle between two places on a sphere, by the haversine formula. All are in radians.
static double arc(double latitude_a, double latitude_b, double longitudes_apart) {
  const double north = portable_sin((latitude_a - latitude_b) / 2);
  const double east = portable_sin(longitudes_apart / 2);
  const double shrink = portable_cos(latitude_a) * portable_cos(latitude_b);
  return 2 * portable_asin(sqrt(clamp_f64(north * north + shrink * east * east, 0, 1)));
}

// TSPLIB's optima rest on this short π, and on degrees that are truncated and not rounded.
static double geo_radians(double degrees_and_minutes) {
  const double whole = trunc(degrees_and_minutes);
  return 3.141592 * (whole + 5 * (degrees_and_minutes - whole) / 3) / 180;
}

static double distance_between(const Tour *tour, uint32_t a, uint32_t b) {
  const double *x = tour->x;
  const double *y = tour->y;
  const double dx = fabs(x[a] - x[b]);
  const double dy = fabs(y[a] - y[b]);
  const double squared = dx * dx + dy * dy;
  switch (tour->metric) {
  case METRIC_EUC_2D: return round(sqrt(squared));
  case METRIC_CEIL_2D: return ceil(sqrt(squared));
  case METRIC_MAN_2D: return round(dx + dy);
  case METRIC_MAX_2D: return round(fmax(dx, dy));
  case METRIC_ATT: return ceil(sqrt(squared / 10));
  case METRIC_GEO: {
    const double apart = geo_radians(y[a]) - geo_radians(y[b]);
    return trunc(6378.388 * arc(geo_radians(x[a]), geo_radians(x[b]), apart) + 1);
  }
  case METRIC_GLOBE: return 6371 * arc(x[a] * PI / 180, x[b] * PI / 180, dy * PI / 180);
  default: return sqrt(squared);
  }
}

static bool check_places(const Tour *tour, Status *status) {
  if (!tour->placed && tour->metric != METRIC_EXPLICIT)
    return STATUS_FAIL(status, "%s distances need coordinates, and there are none",
                       tour_metric_name(tour->metric));
  for (uint32_t city = 0; city < tour->count; city++) {
    const double x = fabs(tour->x[city]);
    const double y = fabs(tour->y[city]);
    if (!(x <= TOUR_MOST_AMOUNT && y <= TOUR_MOST_AMOUNT))
      return STATUS_FAIL(status, "city %u has a coordinate outside ±1e12", city + 1);
    if (tour->metric == METRIC_GLOBE && (x > 90 || y > 360))
      return STATUS_FAIL(status, "city %u is not on the globe: latitude %s, longitude %s", city + 1,
                         number_short(tour->x[city], 6).text, number_short(tour->y[city], 6).text);
  }
  return true;
}

bool tour_measure(Tour *tour, Status *status) {
  if (!check_places(tour, status)) return false;
  const size_t n = tour->count;
  tour->symmetric = true;
  tour->whole = true;
  for (uint32_t a = 0; a < n; a++) {
    tour->distances[a * n + a] = 0; // files put a large number there
    for (uint32_t b = 0; b < a; b++) {
      double *there = &tour->distances[a * n + b];
      double *back = &tour->distances[b * n + a];
      if (tour->metric != METRIC_EXPLICIT) {
        *there = distance_between(tour, a, b);
        *back = *there;
      }
      if (!(*there >= 0 && *back >= 0 && fmax(*there, *back) <= TOUR_MOST_AMOUNT))
        return STATUS_FAIL(status, "the distance between cities %u and %u must be from 0 to 1e12",
                           b + 1, a + 1);
      tour->symmetric &= *there == *back;
      tour->whole &= *there == floor(*there) && *back == floor(*back);
    }
  }
  return true;
}

// The sum starts at city 0, and goes the same way round where that is free. Otherwise rounding
// could make a tour seem to improve on itself.
double tour_length(const Tour *tour, const Order *order) {
  const uint32_t n = tour->count;
  const uint16_t *cities = order->cities;
  uint32_t place = 0;
  while (cities[place] != 0) place++;
  const bool backward = tour->symmetric && cities[(place + n - 1) % n] < cities[(place + 1) % n];
  const uint32_t step = backward ? n - 1 : 1;
  double length = 0;
  for (uint32_t leg = 0; leg < n; leg++) {
    const uint32_t next = place + step < n ? place + step : place + step - n;
    length += tour_distance(tour, cities[place], cities[next]);
    place = next;
  }
  return length;
}

// Joins the sorted runs of `width` cities that begin at `start`.
static void merge_runs(const double *keys, uint32_t count, uint32_t start, uint32_t width,
                       const uint16_t *from, uint16_t *to) {
  const uint32_t middle = min_u32(start + width, count);
  const uint32_t end = min_u32(middle + width, count);
  uint32_t left = start;
  uint32_t right = middle;
  for (uint32_t place = start; place < end; place++) {
    const bool take_right = left == middle || (right < end && keys[from[right]] < keys[from[left]]);
    to[place] = take_right ? from[right++] : from[left++];
  }
}

void order_of_keys(const double *keys, uint32_t count, Order *order) {
  Order merged;
  for (uint32_t city = 0; city < count; city++) order->cities[city] = (uint16_t)city;
  for (uint32_t width = 1; width < count; width *= 2) {
    for (uint32_t start = 0; start < count; start += 2 * width)
      merge_runs(keys, count, start, width, order->cities, merged.cities);
    memcpy(order->cities, merged.cities, count * sizeof *order->cities);
  }
}

bool order_of_numbers(const double *numbers, uint32_t count, Order *order, Status *status) {
  bool visited[TOUR_MOST_CITIES] = {false};
  for (uint32_t place = 0; place < count; place++) {
    const double number = numbers[place];
    if (!(number >= 1 && number <= count) || number != floor(number))
      return STATUS_MISUSE(status, "a tour lists city numbers from 1 to %u, and %s is not one",
                           count, number_short(number, 9).text);
    const uint16_t city = (uint16_t)(number - 1);
    if (visited[city])
      return STATUS_MISUSE(status, "a tour lists each city once, but %d comes twice", city + 1);
    visited[city] = true;
    order->cities[place] = city;
  }
  return true;
}

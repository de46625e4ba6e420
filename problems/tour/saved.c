// The cities inside a session. The file that it names is never opened.
#include "problems/tour/parts.h"

enum { MOST_TEXT_BYTES = 1 << 17 }; // what is accepted; a long name is then shortened

void tour_save(const Problem *problem, Json *json) {
  const Tour *tour = tour_of(problem);
  const size_t n = tour->count;
  json_open(json, "cities", '{');
  json_text(json, "metric", tour_metric_name(tour->metric));
  if (tour->placed) {
    json_numbers(json, "x", tour->x, n);
    json_numbers(json, "y", tour->y, n);
  }
  if (tour->metric == METRIC_EXPLICIT) json_numbers(json, "distances", tour->distances, n * n);
  if (tour->named) {
    json_open_flat(json, "names", '[');
    for (size_t city = 0; city < n; city++) json_text(json, NULL, tour->names[city].text);
    json_close(json, ']');
  }
  if (tour->has_supplied) {
    json_open_flat(json, "supplied_tour", '[');
    for (size_t place = 0; place < n; place++)
      json_whole(json, NULL, tour->supplied.cities[place] + 1U);
    json_close(json, ']');
  }
  json_close(json, '}');
}

static void read_names(Node array, Tour *tour) {
  if (node_is_absent(array) || node_length(array, tour->count, tour->count) == 0) return;
  size_t city = 0;
  for (const cJSON *item = node_first(array); item != NULL; item = item->next) {
    const char *name = node_text(node_item(array, item, city), MOST_TEXT_BYTES);
    text_clean(tour->names[city].text, sizeof tour->names[city].text, name);
    city++;
  }
  tour->named = true;
}

static void read_supplied(Node array, Tour *tour) {
  if (node_is_absent(array)) return;
  double numbers[TOUR_MOST_CITIES] = {0};
  node_reals(array, numbers, tour->count);
  Status cause;
  tour->has_supplied = order_of_numbers(numbers, tour->count, &tour->supplied, &cause);
  if (!tour->has_supplied) node_blame(array, &cause);
}

void tour_restore(Problem *problem, Node node) {
  const Node cities = node_at(node, "cities");
  const Node metric = node_at(cities, "metric");
  const size_t n = problem->options.dimensions;
  Status cause;
  Tour *tour = tour_new(n, &cause);
  if (tour == NULL) {
    node_blame(node, &cause);
    return;
  }
  problem->instance = tour;
  tour->metric = tour_metric_named(node_text(metric, MOST_TEXT_BYTES));
  if (tour->metric == METRIC_COUNT) node_fault(metric, "names no way of measuring distances");
  tour->placed = !node_is_absent(node_at(cities, "x"));
  if (tour->placed) {
    node_reals(node_at(cities, "x"), tour->x, n);
    node_reals(node_at(cities, "y"), tour->y, n);
  }
  if (tour->metric == METRIC_EXPLICIT)
    node_reals(node_at(cities, "distances"), tour->distances, n * n);
  read_names(node_at(cities, "names"), tour);
  read_supplied(node_at(cities, "supplied_tour"), tour);
  if (!node_failed(cities) && !tour_measure(tour, &cause)) node_blame(cities, &cause);
}

// What is said of the cities and of a tour, with plain 2-opt as the yardstick.
#include <math.h>
#include <string.h>

#include "base/number.h"
#include "problems/tour/parts.h"

enum { LENGTH_DIGITS = 12 };

Text tour_city_label(const Tour *tour, uint32_t city) {
  if (tour->names[city].text[0] != '\0') return text_of("%s", tour->names[city].text);
  return text_of("%u", city + 1);
}

Text tour_name_of(const Problem *problem, uint32_t index) {
  const Tour *tour = tour_of(problem);
  return tour->named ? tour_city_label(tour, index) : text_of("city %u", index + 1);
}

static Text distances_of(const Tour *tour) {
  if (tour->metric == METRIC_PLANE) return text_of("straight lines between x and y");
  if (tour->metric == METRIC_GLOBE) return text_of("great circles, in km");
  return text_of("%s distances%s", tour_metric_name(tour->metric),
                 tour->symmetric ? "" : " that depend on the direction");
}

void tour_tell_input(const Problem *problem, InputReport *report) {
  const Tour *tour = tour_of(problem);
  if (problem->file == NULL) return;
  text_add(&report->read, "%u cities; %s", tour->count, distances_of(tour).text);
  if (!tour->has_supplied) return;
  const double length = tour_length(tour, &tour->supplied);
  const NumberText shown = number_short(length, LENGTH_DIGITS);
  text_add(&report->read, "; an .opt.tour of length %s", shown.text);
  if (tour->proof == PROOF_NONE || length > problem->optimum.value + problem->optimum.tolerance)
    text_add(&report->warning, "the .opt.tour is not optimal: there is a tour shorter than %s",
             shown.text);
}

static const char *proof_of(const Tour *tour) {
  switch (tour->proof) {
  case PROOF_HELD_KARP: return "exact, by Held and Karp's dynamic programme";
  case PROOF_BOUND_MET: return "exact: a tour meets the 1-tree bound";
  case PROOF_SUPPLIED: return "as the .opt.tour states; not proved here";
  default: return "none: only a 1-tree bound is known";
  }
}

static void print_two_opt(const Tour *tour, FILE *out) {
  const TwoOpt *two_opt = &tour->two_opt;
  fprintf(out, "%-13s %s after trying %s moves (medians of %u random starts; shortest %s)\n",
          "plain 2-opt", number_short(two_opt->median, 9).text,
          number_grouped((uint64_t)two_opt->moves).text, two_opt->starts,
          number_short(two_opt->shortest, 9).text);
}

void tour_print_instance(const Problem *problem, FILE *out) {
  const Tour *tour = tour_of(problem);
  fprintf(out, "%-13s %u\n", "cities", tour->count);
  print_two_opt(tour, out);
  if (tour->proof != PROOF_NONE) {
    fprintf(out, "%-13s", "optimal tour");
    for (uint32_t place = 0; place < tour->count; place++)
      fprintf(out, " %d", tour->optimal.cities[place] + 1);
    fputc('\n', out);
  }
  fprintf(out, "%-13s %s\n", "proof", proof_of(tour));
}

void tour_write_instance(const Problem *problem, Json *json) {
  const Tour *tour = tour_of(problem);
  json_whole(json, "cities", tour->count);
  json_text(json, "metric", tour_metric_name(tour->metric));
  json_bool(json, "symmetric", tour->symmetric);
  json_text(json, "proof", proof_of(tour));
  if (tour->proof != PROOF_NONE) {
    json_open_flat(json, "optimal_tour", '[');
    for (uint32_t place = 0; place < tour->count; place++)
      json_whole(json, NULL, tour->optimal.cities[place] + 1U);
    json_close(json, ']');
  }
  json_open_flat(json, "two_opt", '{');
  json_whole(json, "starts", tour->two_opt.starts);
  json_number(json, "median", tour->two_opt.median);
  json_number(json, "shortest", tour->two_opt.shortest);
  json_number(json, "moves", tour->two_opt.moves);
  json_close(json, '}');
}

void tour_print_solution(const Problem *problem, Solution solution, FILE *out) {
  const Tour *tour = tour_of(problem);
  if (tour->named) {
    Order order;
    order_of_keys(solution.x, tour->count, &order);
    fprintf(out, "%-13s ", "route");
    for (uint32_t place = 0; place < tour->count; place++)
      fprintf(out, "%s → ", tour_city_label(tour, order.cities[place]).text);
    fprintf(out, "%s\n", tour_city_label(tour, order.cities[0]).text);
  }
  print_two_opt(tour, out);
}

double tour_fact(const Problem *problem, const char *name, Solution solution) {
  (void)solution;
  const TwoOpt *two_opt = &tour_of(problem)->two_opt;
  if (strcmp(name, "two_opt.length") == 0) return two_opt->median;
  return strcmp(name, "two_opt.moves") == 0 ? two_opt->moves : NAN;
}

// The travelling salesman: keys, distances, readers, optima and the saved instance.
#include <math.h>
#include <stdlib.h>

#include "problems/interface/answer.h"
#include "problems/registry.h"
#include "problems/saved.h"
#include "problems/tour/kind.h"
#include "problems/tour/read.h"
#include "problems/tour/solve.h"
#include "tests/support/suite.h"

#define PLACES(metric) "DIMENSION: 3\nEDGE_WEIGHT_TYPE: " metric "\nNODE_COORD_SECTION\n"
#define WEIGHTS(format)                                                                            \
  "DIMENSION : 4\nEDGE_WEIGHT_TYPE : EXPLICIT\nEDGE_WEIGHT_FORMAT : " format                       \
  "\nEDGE_WEIGHT_SECTION\n"

static Tour *read_or_fail(const char *text) {
  Status status;
  Tour *tour = tour_read(text, &status);
  ASSERT_OK(tour != NULL, status);
  return tour;
}

START_TEST(keys_sort_and_ties_keep_their_order) {
  const double keys[] = {0.7, 0.2, 0.9, 0.2, 0.4};
  const uint16_t expected[] = {1, 3, 4, 0, 2};
  Order order;
  order_of_keys(keys, 5, &order);
  ck_assert_mem_eq(order.cities, expected, sizeof expected);
}

// From the first city to the second.
static const struct {
  const char *text;
  double distance;
} distances[] = {
    {PLACES("EUC_2D") "1 0 0\n2 2 3\n3 9 9", 4},
    {PLACES("EUC_2D") "2 1 2\n1 0 0\n3 9 9", 2},
    {PLACES("CEIL_2D") "1 0 0\n2 1 2\n3 9 9", 3},
    {PLACES("MAN_2D") "1 0 0\n2 -2 3\n3 9 9", 5},
    {PLACES("MAX_2D") "1 0 0\n2 2 3\n3 9 9", 3},
    {PLACES("ATT") "1 0 0\n2 6 8\n3 9 9", 4},
    {PLACES("GEO") "1 0 -0.50\n2 0 0.40\n3 9 9", 167}, // 1.5° of the equator is 166.99 km
    {"y,x,name\n0,0,a\n1.5,2,b\n9,9,c", 2.5},
    {"Trip\nTown;X;Y\n\"a; b\";0;0\nb;1,5;2\nc;9;9", 2.5},
    {"a 0 0\nb 3 4\nc 9 9", 5},
    {"name,lon,lat\na,0,60\nb,180,60\nc,9,9", 6671.695599}, // 60° over the pole
};

START_TEST(distances_follow_their_metric) {
  Tour *tour = read_or_fail(distances[_i].text);
  ck_assert_uint_eq(tour->count, 3);
  ck_assert_double_eq_tol(tour_distance(tour, 0, 1), distances[_i].distance, 1e-5);
  tour_free(tour);
}

static const char *const matrices[] = {
    WEIGHTS("FULL_MATRIX") "99 12 13 14 12 99\n23 24 13 23 99 34 14 24 34 99",
    WEIGHTS("UPPER_ROW") "12 13 14 23 24 34\nEOF",
    WEIGHTS("LOWER_COL") "12 13 14 23 24 34",
    WEIGHTS("LOWER_ROW") "12 13 23 14 24 34",
    WEIGHTS("UPPER_COL") "12 13 23 14 24 34",
    WEIGHTS("UPPER_DIAG_ROW") "0 12 13 14 0 23 24 0 34 0",
    WEIGHTS("LOWER_DIAG_COL") "0 12 13 14 0 23 24 0 34 0",
    WEIGHTS("LOWER_DIAG_ROW") "0 12 0 13 23 0 14 24 34 0",
    WEIGHTS("UPPER_DIAG_COL") "0 12 0 13 23 0 14 24 34 0",
};

START_TEST(every_format_gives_the_same_matrix) {
  Tour *tour = read_or_fail(matrices[_i]);
  ck_assert(tour->symmetric);
  for (uint32_t a = 1; a <= 4; a++)
    for (uint32_t b = a + 1; b <= 4; b++)
      ck_assert_double_eq(tour_distance(tour, a - 1, b - 1), 10 * a + b);
  tour_free(tour);
}

static const struct {
  const char *text;
  const char *message;
} refusals[] = {
    {PLACES("EUC_2D") "1 0 0\n2 1 1\nEOF", "line 6: the file ends"},
    {PLACES("EUC_2D") "1 0 0\n2 1 1\n2 3 3", "city 2 comes twice"},
    {PLACES("EUC_2D") "1 0 0\n2 1 1\n3 3 3\n4 5 5", "DIMENSION too small"},
    {PLACES("EUC_3D"), "'EUC_3D' is none of"},
    {"TYPE: CVRP\n" PLACES("EUC_2D"), "only TSP and ATSP"},
    {"DIMENSION: 1001\nNODE_COORD_SECTION", "3 to 1000 cities, not 1001"},
    {WEIGHTS("UPPER_ROW") "1 2 3 4 5 -6", "cities 3 and 4"},
    {"name,x,y\na,0,0\nb,1,\nc,2,2", "line 3: the coordinates"},
    {"name,x,y\na,0,0\nb,1,5,2,5\nc,2,2", "line 3 has more than 3 cells"},
    {"name,lat,lon\na,0,0\nb,100,1\nc,2,2", "city 2 is not on the globe"},
    {"name,x,y\na,0,0\nb,1,1\nc,2,2\nTotal,3,3", "'Total' is no city"},
    {"words", "found no cities"},
};

START_TEST(bad_files_are_refused_with_the_cause) {
  Status status;
  ck_assert_ptr_null(tour_read(refusals[_i].text, &status));
  ASSERT_CONTAINS(status.message, refusals[_i].message);
}

// Tries every order of the cities from `place` on.
// NOLINTNEXTLINE(misc-no-recursion): as deep as the few cities
static double shortest_by_trial(const Tour *tour, Order order, uint32_t place) {
  if (place == tour->count) return tour_length(tour, &order);
  double shortest = INFINITY;
  for (uint32_t other = place; other < tour->count; other++) {
    const uint16_t city = order.cities[other];
    order.cities[other] = order.cities[place];
    order.cities[place] = city;
    shortest = fmin(shortest, shortest_by_trial(tour, order, place + 1));
  }
  return shortest;
}

START_TEST(the_optimum_is_the_shortest_of_all_orders) {
  Status status;
  Tour *tour = tour_generate(3 + (uint32_t)_i / 2, (uint64_t)_i, &status);
  ASSERT_OK(tour_measure(tour, &status), status);
  if (_i % 2 == 1) { // one-way distances
    tour->metric = METRIC_EXPLICIT;
    for (uint32_t i = 0; i < tour->count * tour->count; i++) tour->distances[i] += i * i % 7 * 100;
    ASSERT_OK(tour_measure(tour, &status), status);
  }
  ASSERT_OK(tour_solve(tour, &status), status);
  const double shortest = shortest_by_trial(tour, tour->optimal, 1);
  ck_assert_double_eq(tour_length(tour, &tour->optimal), shortest);
  ck_assert_double_ge(tour->two_opt.shortest, shortest);
  const double bound = tour_bound(tour, 1.2 * shortest);
  ck_assert_double_le(bound, shortest);
  if (tour->symmetric) ck_assert_double_ge(bound, 0.97 * shortest);
  tour_free(tour);
}

static Problem *problem_of_file(const char *path) {
  ProblemOptions options = {.name = "tsp"};
  problem_set(&options, (ProblemSetting){.flag = "file", .text = path});
  Status status;
  Problem *problem = problem_create(&options, &status);
  ASSERT_OK(problem != NULL, status);
  return problem;
}

static Problem *saved_and_loaded(const Problem *problem) {
  char *text = NULL;
  size_t size = 0;
  Json json = {.out = open_memstream(&text, &size)};
  json_open(&json, NULL, '{');
  problem_save(problem, &json);
  json_close(&json, '}');
  fclose(json.out);
  Status status = {0};
  cJSON *root = node_parse(text, &status);
  Problem *loaded = problem_load(node_at((Node){.json = root, .status = &status}, "problem"));
  ASSERT_OK(loaded != NULL, status);
  cJSON_Delete(root);
  free(text);
  return loaded;
}

// Twenty cities round a 9 by 1 strip, with the tour round it or one that crosses itself.
START_TEST(a_supplied_tour_is_checked_and_travels_with_the_session) {
  const bool crossed = _i == 1;
  Text cities = text_of("name,x,y\n");
  Text order = text_of("TOUR_SECTION\n%s", crossed ? "2 1" : "1 2");
  for (int32_t i = 0; i < 20; i++) text_add(&cities, "c%d,%d,%d\n", i, min_i32(i, 19 - i), i / 10);
  for (int32_t i = 3; i <= 20; i++) text_add(&order, " %d", i);
  scratch_file("strip.opt.tour", order.text);
  const ScratchPath path = scratch_file("strip.csv", cities.text);
  Problem *read = problem_of_file(path.text);
  remove(path.text);
  Problem *problem = saved_and_loaded(read);
  ck_assert_int_eq(problem->optimum.kind, OPTIMUM_EXACT);
  ck_assert_double_eq(problem->optimum.value, 20);
  ck_assert_str_eq(problem_name_of(problem, 19).text, "c19");
  ck_assert(tour_of(problem)->has_supplied);
  ck_assert_int_eq(strstr(problem_tell_input(problem).warning.text, "not optimal") != NULL,
                   crossed);
  problem_release(read);
  problem_release(problem);
}

START_TEST(users_give_and_get_city_numbers) {
  Problem *read = problem_of_file(
      scratch_file("way.atsp", WEIGHTS("FULL_MATRIX") "0 9 1 9 9 0 9 1 9 1 0 9 1 9 9 0").text);
  Problem *problem = saved_and_loaded(read);
  const double typed[] = {3, 2, 4, 1};
  double point[4];
  double answer[4];
  memcpy(point, typed, sizeof typed);
  Status status;
  ASSERT_OK(problem_point_of(problem, point, &status), status);
  problem_answer_of(problem, point, answer);
  ck_assert_mem_eq(answer, typed, sizeof typed);
  ck_assert_double_eq(problem->optimum.value, 4);
  ASSERT_OK(problem_check_best(problem, (Solution){.x = point}, 4, &status), status);
  ck_assert(!problem_check_best(problem, (Solution){.x = point}, 36, &status));
  answer[0] = 2;
  ck_assert(!problem_point_of(problem, answer, &status));
  ASSERT_CONTAINS(status.message, "2 comes twice");
  problem_release(read);
  problem_release(problem);
}

SUITE(ONCE(keys_sort_and_ties_keep_their_order),
      EACH(distances_follow_their_metric, COUNT_OF(distances)),
      EACH(every_format_gives_the_same_matrix, COUNT_OF(matrices)),
      EACH(bad_files_are_refused_with_the_cause, COUNT_OF(refusals)),
      EACH(the_optimum_is_the_shortest_of_all_orders, 12),
      EACH(a_supplied_tour_is_checked_and_travels_with_the_session, 2),
      ONCE(users_give_and_get_city_numbers))

#include "problems/tour/kind.h"

#include <math.h>

#include "problems/interface/box.h"
#include "problems/interface/shared_options.h"
#include "problems/tour/parts.h"
#include "problems/tour/read.h"
#include "problems/tour/solve.h"

_Static_assert((int)TOUR_MOST_CITIES <= (int)PROBLEM_MOST_VARIABLES, "each city has a variable");

static const ProblemInfo info = {
    .kind = &tour_kind,
    .name = "tsp",
    .title = "Travelling salesman",
    .family = "Combinatorial problems",
    .formula = "the length of the round trip that visits the cities by rising key",
    .summary = "A shortest tour, generated or read from your file",
    .domain = DOMAIN_REAL,
    .default_dimensions = 12,
    .least_dimensions = TOUR_LEAST_CITIES,
};

static const ProblemInfo *only_problem(size_t index) { return index == 0 ? &info : NULL; }

static const ProblemOption *const options[] = {&file_option, &instance_option, NULL};

static const ProblemField fields[] = {
    {.option = &file_option,
     .label = "File",
     .help = "A TSPLIB file, or a table with name, x and y columns. Left empty, the cities are "
             "generated."},
    {0},
};

static Recognition recognise(const char *text, const ProblemOptions *given) {
  (void)given;
  if (!tsplib_is(text) && !places_are_titled(text)) return (Recognition){0};
  return (Recognition){.as = "for cities to visit", .sure = true};
}

static Tour *get_cities(Problem *problem, Status *status) {
  const uint64_t instance = problem_instance_number(&problem->options);
  if (problem->file != NULL && instance != 1) {
    (void)STATUS_MISUSE(status, "a file of cities holds one instance; leave out --instance");
    return NULL;
  }
  if (problem->file != NULL) return tour_read_file(problem->file, status);
  if (!problem_set_dimensions(problem, info.default_dimensions, status)) return NULL;
  Tour *tour = tour_generate(problem->dimensions, instance, status);
  if (tour == NULL || tour_measure(tour, status)) return tour;
  tour_free(tour);
  return NULL;
}

static Optimum optimum_of(const Tour *tour) {
  if (tour->proof == PROOF_NONE) return (Optimum){.kind = OPTIMUM_BOUND, .value = tour->bound};
  // Many keys give the optimal order, so no one point is the optimum.
  const double length = tour_length(tour, &tour->optimal);
  return (Optimum){
      .kind = OPTIMUM_EXACT, .value = length, .tolerance = tour->whole ? 0 : 1e-12 * length};
}

static bool build(Problem *problem, Status *status) {
  if (problem->instance == NULL) problem->instance = get_cities(problem, status);
  Tour *tour = problem->instance;
  if (tour == NULL) return false;
  const uint32_t asked = problem->options.dimensions;
  if (asked != 0 && asked != tour->count)
    return STATUS_MISUSE(status, "there are %u cities, not %u", tour->count, asked);
  problem->dimensions = tour->count;
  if (!box_build(problem, 0, 1, status) || !tour_solve(tour, status)) return false;
  text_copy(problem->title, sizeof problem->title, text_of("Tour of %u cities", tour->count).text);
  problem->optimum = optimum_of(tour);
  problem->cost = 20 + 40.0 * tour->count;
  return true;
}

static void free_instance(void *instance) { tour_free(instance); }

static double length_of_keys(const Tour *tour, const double *keys) {
  Order order;
  order_of_keys(keys, tour->count, &order);
  return tour_length(tour, &order);
}

static double at_point(Evaluator *evaluator, const double *x) {
  return length_of_keys(tour_of(evaluator->problem), x);
}

static void answer_of(const Problem *problem, const double *x, double *answer) {
  Order order;
  order_of_keys(x, problem->dimensions, &order);
  for (uint32_t place = 0; place < problem->dimensions; place++)
    answer[place] = order.cities[place] + 1;
}

static bool point_of(const Problem *problem, double *numbers, Status *status) {
  const uint32_t n = problem->dimensions;
  Order order;
  if (!order_of_numbers(numbers, n, &order, status)) return false;
  for (uint32_t place = 0; place < n; place++) numbers[order.cities[place]] = (double)place / n;
  return true;
}

// No release can change a tour's length, so a difference means an edited file.
static bool check_best(const Problem *problem, Solution best, double value, Status *status) {
  if (fabs(length_of_keys(tour_of(problem), best.x) - value) <= 1e-9 * value) return true;
  return STATUS_FAIL(status, "does not hold the cities that the saved best visited; start a new "
                             "run to change them");
}

const ProblemKind tour_kind = {
    .problem_at = only_problem,
    .units = "cities",
    .options = options,
    .fields = fields,
    .recognise = recognise,
    .build = build,
    .free_instance = free_instance,
    .save = tour_save,
    .load = tour_restore,
    .at_point = at_point,
    .answer_of = answer_of,
    .point_of = point_of,
    .name_of = tour_name_of,
    .tell_input = tour_tell_input,
    .print_instance = tour_print_instance,
    .write_instance = tour_write_instance,
    .print_solution = tour_print_solution,
    .fact = tour_fact,
    .check_best = check_best,
};

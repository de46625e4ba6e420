// Builds a problem over real numbers: its box, its shift and what is known of its optimum.
#include <math.h>
#include <stdlib.h>
#include <string.h>

#include "base/number.h"
#include "base/random.h"
#include "base/text.h"
#include "problems/body.h"

static uint32_t count_pairs(const char *bounds) {
  uint32_t pairs = bounds != NULL;
  for (; bounds != NULL && *bounds != '\0'; bounds++) pairs += *bounds == ',';
  return pairs;
}

static bool parse_edge(char *text, double *value) {
  text = text_trim(text);
  if (number_parse_angle(text, value)) return true;
  if (text[0] != '-' || text[1] == '-' || !number_parse_angle(text + 1, value)) return false;
  *value = -*value;
  return true;
}

static bool parse_pair(const char *text, size_t length, double *lower, double *upper,
                       Status *status) {
  char pair[128];
  text_copy_part(pair, sizeof pair, text, length);
  char *colon = strchr(pair, ':');
  if (colon != NULL) *colon = '\0';
  const int shown = (int)min_u64(length, 60);
  if (length >= sizeof pair || colon == NULL || !parse_edge(pair, lower) ||
      !parse_edge(colon + 1, upper))
    return STATUS_MISUSE(status, "--bounds takes LO:HI, such as -5:5, not '%.*s'", shown, text);
  if (*lower >= *upper)
    return STATUS_MISUSE(status, "--bounds %.*s: LO must be below HI", shown, text);
  if (*lower < -1e100 || *upper > 1e100 || *upper - *lower < 1e-100)
    return STATUS_MISUSE(status,
                         "--bounds %.*s: a box must lie within ±1e100 and be at least 1e-100 wide",
                         shown, text);
  return true;
}

static bool set_box(ProblemBody *body, Status *status) {
  Problem *problem = &body->problem;
  const CatalogRow *row = body->row;
  const uint32_t n = problem->dimensions;
  const char *next = problem->options.bounds;
  const uint32_t pairs = count_pairs(next);
  if (pairs > 1 && pairs != n)
    return STATUS_MISUSE(
        status, "--bounds has %u pairs for %u variables; give one, or one for each", pairs, n);
  double upper = row->half_width != NULL ? row->half_width(n) : row->upper;
  double lower = row->half_width != NULL ? -upper : row->lower;
  for (uint32_t i = 0; i < n; i++) {
    if (i < pairs) {
      const size_t length = strcspn(next, ",");
      if (!parse_pair(next, length, &lower, &upper, status)) return false;
      next += length + 1;
    }
    problem->lower[i] = lower;
    problem->upper[i] = upper;
  }
  return true;
}

// The optimum of the bare function; for a formula, the box's centre stands in for its place.
static void place_optimum(ProblemBody *body, double *point, double *terms) {
  Problem *problem = &body->problem;
  const CatalogRow *row = body->row;
  const uint32_t n = problem->dimensions;
  for (uint32_t i = 0; i < n; i++) {
    if (body->formula != NULL)
      point[i] = (problem->lower[i] + problem->upper[i]) / 2;
    else
      point[i] = row->optimum_at != NULL ? row->optimum_at(i, n) : 0;
  }
  if (body->formula != NULL) return;
  problem->optimum = (Optimum){
      .kind = OPTIMUM_EXACT, .value = row->optimum, .tolerance = row->tolerance, .point = point};
  if (!isnan(row->optimum)) return;
  row->terms(point, terms, 0, n);
  problem->optimum.value = row->total(point, terms, n);
}

// The new place is drawn from the central 80% of the box.
static void shift_optimum(ProblemBody *body, double *point, double *moved_from) {
  const Problem *problem = &body->problem;
  Random random;
  random_seed(&random, problem->options.shift ^ UINT64_C(0x5348494654)); // apart from a run's seed
  for (uint32_t i = 0; i < problem->dimensions; i++) {
    moved_from[i] = point[i];
    point[i] = problem->lower[i] +
               (problem->upper[i] - problem->lower[i]) * (0.1 + 0.8 * random_uniform(&random));
  }
  body->moved_from = moved_from;
  body->moved_to = point;
}

static void judge_optimum(ProblemBody *body) {
  Problem *problem = &body->problem;
  Optimum *optimum = &problem->optimum;
  if (optimum->point == NULL) return;
  bool inside = true, overreaches = false, uniform = true;
  for (uint32_t i = 0; i < problem->dimensions; i++) {
    inside &= optimum->point[i] >= problem->lower[i] && optimum->point[i] <= problem->upper[i];
    overreaches |= problem->lower[i] < body->row->lower || problem->upper[i] > body->row->upper;
    uniform &= optimum->point[i] == optimum->point[0];
  }
  optimum->uniform = uniform && !problem->options.shifted;
  if (body->row->confined && overreaches && !problem->options.shifted)
    *optimum = (Optimum){.value = NAN};
  else if (!inside)
    *optimum = (Optimum){.kind = OPTIMUM_BOUND, .value = optimum->value};
}

static bool read_formula(ProblemBody *body, Status *status) {
  const ProblemOptions *options = &body->problem.options;
  if (options->formula == NULL)
    return STATUS_MISUSE(status, "-p formula needs --formula TEXT, such as --formula 'x^2 + y^2'");
  body->formula = formula_parse(options->formula, status);
  if (body->formula == NULL) return false;
  const uint32_t named = formula_highest_variable(body->formula);
  const uint32_t least = max_u32(named, formula_has_sum(body->formula) ? 2 : 1);
  if (!body_set_dimensions(body, max_u32(least, count_pairs(options->bounds)), status))
    return false;
  if (named > body->problem.dimensions)
    return STATUS_MISUSE(status, "the formula uses x%u, but there are only %u dimensions", named,
                         body->problem.dimensions);
  return true;
}

bool body_build_real(ProblemBody *body, Status *status) {
  Problem *problem = &body->problem;
  const CatalogRow *row = body->row;
  if (row->kind == KIND_FORMULA) {
    if (!read_formula(body, status)) return false;
    if (problem->options.bounds == NULL)
      return STATUS_MISUSE(status, "a formula needs --bounds LO:HI, such as --bounds -5:5");
  } else if (!body_set_dimensions(body, row->info.default_dimensions, status)) {
    return false;
  }
  const size_t n = problem->dimensions;
  problem->lower = calloc(4 * n, sizeof(double));
  if (problem->lower == NULL) return STATUS_NO_MEMORY(status);
  problem->upper = problem->lower + n;
  double *point = problem->upper + n, *spare = point + n;
  if (!set_box(body, status)) return false;
  place_optimum(body, point, spare);
  if (problem->options.shifted) shift_optimum(body, point, spare);
  judge_optimum(body);
  problem->cost = row->cost != NULL ? row->cost((uint32_t)n)
                                    : 20 + (body->formula != NULL ? 40.0 : 4.0) * (double)n;
  text_append(problem->title, sizeof problem->title, "%s %zu-D%s", row->info.title, n,
              problem->options.shifted ? ", shifted" : "");
  return true;
}

#include <math.h>
#include <stdlib.h>
#include <string.h>

#include "base/text.h"
#include "problems/body.h"

static bool check_options(const CatalogRow *row, const ProblemOptions *options, Status *status) {
  const bool real = row->info.domain == DOMAIN_REAL;
  const bool formula = row->kind == KIND_FORMULA, knapsack = row->kind == KIND_KNAPSACK;
  const bool from_file = knapsack && options->file != NULL;
  const struct {
    bool misplaced;
    const char *flag, *needs;
  } rules[] = {
      {options->bounds != NULL && !real, "--bounds", "a problem over real numbers"},
      {options->shifted && !real, "--shift", "a problem over real numbers"},
      {options->formula != NULL && !formula, "--formula", "-p formula"},
      {options->maximize && !formula, "--maximize", "-p formula"},
      {options->file != NULL && !knapsack, "--file", "-p knapsack"},
      {options->items != NULL && !knapsack, "a list of items", "-p knapsack"},
      {options->listed != NULL && (!knapsack || from_file), "--items",
       "-p knapsack without --file"},
      {options->capacity != NULL && !knapsack, "--capacity", "-p knapsack"},
      {options->has_instance && !knapsack, "--instance", "-p knapsack"},
      {options->columns != NULL && !from_file, "--columns", "-p knapsack with --file"},
      {options->decimal != NULL && !from_file, "--decimal", "-p knapsack with --file"},
  };
  for (size_t i = 0; i < COUNT_OF(rules); i++)
    if (rules[i].misplaced)
      return STATUS_MISUSE(status, "%s does not apply to %s; it needs %s", rules[i].flag,
                           row->info.name, rules[i].needs);
  return true;
}

static bool own_strings(ProblemBody *body, Status *status) {
  ProblemOptions *options = &body->problem.options;
  const char **strings[] = {&options->bounds,  &options->formula,  &options->file,
                            &options->columns, &options->capacity, &options->decimal,
                            &options->listed};
  size_t size = 1;
  for (size_t i = 0; i < COUNT_OF(strings); i++)
    size += *strings[i] != NULL ? strlen(*strings[i]) + 1 : 0;
  char *next = body->strings = malloc(size);
  if (next == NULL) return STATUS_NO_MEMORY(status);
  for (size_t i = 0; i < COUNT_OF(strings); i++) {
    if (*strings[i] == NULL) continue;
    const size_t length = strlen(*strings[i]) + 1;
    *strings[i] = memcpy(next, *strings[i], length);
    next += length;
  }
  options->name = body->row->info.name;
  return true;
}

bool body_set_dimensions(ProblemBody *body, uint32_t otherwise, Status *status) {
  const CatalogRow *row = body->row;
  const uint32_t asked = body->problem.options.dimensions;
  const uint32_t n = asked != 0 ? asked : otherwise;
  const uint32_t most =
      row->info.domain == DOMAIN_REAL ? PROBLEM_MOST_VARIABLES : PROBLEM_MOST_BITS;
  const char *name = row->info.name;
  if (n > most)
    return STATUS_MISUSE(status, "%s takes at most %u dimensions, not %u", name, most, n);
  if (n < row->least_dimensions)
    return STATUS_MISUSE(status, "%s needs at least %u dimensions", name, row->least_dimensions);
  if (row->only_dimensions != 0 && n != row->only_dimensions)
    return STATUS_MISUSE(status, "%s has exactly %u dimensions, not %u", name, row->only_dimensions,
                         n);
  if (row->multiple_of != 0 && n % row->multiple_of != 0)
    return STATUS_MISUSE(status, "%s needs dimensions that are a multiple of %u, not %u", name,
                         row->multiple_of, n);
  body->problem.dimensions = n;
  return true;
}

static bool build_bits(ProblemBody *body, Status *status) {
  Problem *problem = &body->problem;
  if (!body_set_dimensions(body, problem->info->default_dimensions, status)) return false;
  problem->optimum = (Optimum){.kind = OPTIMUM_EXACT, .value = problem->dimensions};
  problem->block = body->row->multiple_of;
  problem->cost = 10 + problem->dimensions / 2.0;
  text_append(problem->title, sizeof problem->title, "%s, %u bits", problem->info->title,
              problem->dimensions);
  return true;
}

static bool build(ProblemBody *body, const Knapsack *items, Status *status) {
  if (body->row->kind == KIND_KNAPSACK) return body_build_knapsack(body, items, status);
  return body->row->kind == KIND_BITS ? build_bits(body, status) : body_build_real(body, status);
}

Problem *problem_create(const ProblemOptions *options, Status *status) {
  const CatalogRow *row = (const CatalogRow *)problem_find(options->name, status);
  if (row == NULL || !check_options(row, options, status)) return NULL;
  ProblemBody *body = calloc(1, sizeof *body);
  if (body == NULL) return (void)STATUS_NO_MEMORY(status), NULL;
  atomic_init(&body->references, 1);
  body->row = row;
  body->problem = (Problem){.info = &row->info,
                            .options = *options,
                            .domain = row->info.domain,
                            .maximize = row->maximize || options->maximize,
                            .optimum = {.value = NAN}};
  if (own_strings(body, status) && build(body, options->items, status)) return &body->problem;
  problem_release(&body->problem);
  return NULL;
}

Problem *problem_retain(Problem *problem) {
  atomic_fetch_add(&((ProblemBody *)problem)->references, 1);
  return problem;
}

void problem_release(Problem *problem) {
  ProblemBody *body = (ProblemBody *)problem;
  if (body == NULL || atomic_fetch_sub(&body->references, 1) != 1) return;
  free(problem->lower); // the first of the arrays that body_build_real allocates together
  knapsack_free(problem->knapsack);
  formula_free(body->formula);
  free(body->strings);
  free(body);
}

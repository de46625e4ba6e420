#include "problems/evaluator.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

#include "problems/body.h"

enum { MOST_REUSED_CHANGES = 3 }; // with more, whole vectors of terms are quicker

struct Evaluator {
  const ProblemBody *body;
  FormulaMachine *machine;
  double *moved, *terms;     // scratch
  double *last, *last_terms; // what evaluator_nearby remembers
  bool remembers;
  double space[];
};

Evaluator *evaluator_new(const Problem *problem, Status *status) {
  const size_t n = problem->domain == DOMAIN_REAL ? problem->dimensions : 0;
  Evaluator *evaluator = calloc(1, sizeof *evaluator + 4 * n * sizeof(double));
  if (evaluator == NULL) return (void)STATUS_NO_MEMORY(status), NULL;
  evaluator->body = body_of(problem);
  evaluator->moved = evaluator->space;
  evaluator->terms = evaluator->space + n;
  evaluator->last = evaluator->space + 2 * n;
  evaluator->last_terms = evaluator->space + 3 * n;
  if (evaluator->body->formula == NULL) return evaluator;
  evaluator->machine = formula_machine_new(evaluator->body->formula, status);
  if (evaluator->machine != NULL) return evaluator;
  free(evaluator);
  return NULL;
}

void evaluator_free(Evaluator *evaluator) {
  if (evaluator != NULL) formula_machine_free(evaluator->machine);
  free(evaluator);
}

static double finite_or_nan(double value) { return isfinite(value) ? value + 0.0 : NAN; }

// A confined function wraps around, so that a shift uncovers nothing from outside its box.
static const double *unshift(Evaluator *evaluator, const double *x) {
  const ProblemBody *body = evaluator->body;
  if (body->moved_to == NULL) return x;
  const size_t n = body->problem.dimensions;
  double *z = evaluator->moved;
  for (size_t i = 0; i < n; i++) z[i] = (x[i] - body->moved_to[i]) + body->moved_from[i];
  const double lower = body->row->lower, width = body->row->upper - lower;
  for (size_t i = 0; body->row->confined && i < n; i++)
    if (z[i] < lower || z[i] > lower + width)
      z[i] = clamp_f64(z[i] - width * floor((z[i] - lower) / width), lower, lower + width);
  return z;
}

double evaluator_point(Evaluator *evaluator, const double *x) {
  const CatalogRow *row = evaluator->body->row;
  const uint32_t n = evaluator->body->problem.dimensions;
  const double *z = unshift(evaluator, x);
  if (evaluator->machine != NULL)
    return finite_or_nan(formula_machine_run(evaluator->machine, z, n));
  if (row->terms != NULL) row->terms(z, evaluator->terms, 0, n);
  return finite_or_nan(row->total(z, evaluator->terms, n));
}

double evaluator_nearby(Evaluator *evaluator, const double *x) {
  const CatalogRow *row = evaluator->body->row;
  if (row->terms == NULL) return evaluator_point(evaluator, x);
  const uint32_t n = evaluator->body->problem.dimensions;
  const double *z = unshift(evaluator, x);
  uint32_t changed[MOST_REUSED_CHANGES + 1] = {0};
  uint32_t changes = evaluator->remembers ? 0 : MOST_REUSED_CHANGES + 1;
  for (uint32_t i = 0; i < n && changes <= MOST_REUSED_CHANGES; i++) {
    changed[changes] = i;
    changes += z[i] != evaluator->last[i];
  }
  if (changes > MOST_REUSED_CHANGES) {
    memcpy(evaluator->last, z, n * sizeof *z);
    row->terms(z, evaluator->last_terms, 0, n);
    evaluator->remembers = true;
  } else {
    for (uint32_t k = 0; k < changes; k++) {
      evaluator->last[changed[k]] = z[changed[k]];
      row->terms(z, evaluator->last_terms, changed[k], 1);
    }
  }
  return finite_or_nan(row->total(z, evaluator->last_terms, n));
}

double evaluator_bits(Evaluator *evaluator, const uint64_t *bits) {
  const Problem *problem = &evaluator->body->problem;
  const Knapsack *knapsack = problem->knapsack;
  if (knapsack == NULL) return evaluator->body->row->of_bits(bits, problem->dimensions);
  return knapsack_load(knapsack, bits) <= knapsack_limit(knapsack) ? knapsack_profit(knapsack, bits)
                                                                   : NAN;
}

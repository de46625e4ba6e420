#include "problems/interface/evaluator.h"

#include <math.h>
#include <stdlib.h>

#include "problems/interface/kind.h"

Evaluator *evaluator_new(const Problem *problem, Status *status) {
  Evaluator *evaluator = calloc(1, sizeof *evaluator);
  if (evaluator == NULL) {
    (void)STATUS_NO_MEMORY(status);
    return NULL;
  }
  evaluator->problem = problem;
  if (problem->kind->new_scratch == NULL) return evaluator;
  evaluator->scratch = problem->kind->new_scratch(problem, status);
  if (evaluator->scratch != NULL) return evaluator;
  free(evaluator);
  return NULL;
}

void evaluator_free(Evaluator *evaluator) {
  if (evaluator == NULL) return;
  if (evaluator->scratch != NULL) evaluator->problem->kind->free_scratch(evaluator->scratch);
  free(evaluator);
}

// Adding zero turns -0 into 0.
static double finite_or_nan(double value) { return isfinite(value) ? value + 0.0 : NAN; }

double evaluator_point(Evaluator *evaluator, const double *x) {
  return finite_or_nan(evaluator->problem->kind->at_point(evaluator, x));
}

double evaluator_nearby(Evaluator *evaluator, const double *x) {
  const ProblemKind *kind = evaluator->problem->kind;
  if (kind->at_nearby_point == NULL) return evaluator_point(evaluator, x);
  return finite_or_nan(kind->at_nearby_point(evaluator, x));
}

double evaluator_bits(Evaluator *evaluator, const uint64_t *bits) {
  return evaluator->problem->kind->at_bits(evaluator, bits);
}

#include "problems/interface/answer.h"

#include <string.h>

#include "problems/interface/kind.h"

void problem_answer_of(const Problem *problem, const double *x, double *answer) {
  if (problem->kind->answer_of != NULL)
    problem->kind->answer_of(problem, x, answer);
  else
    memcpy(answer, x, problem->dimensions * sizeof *x);
}

bool problem_point_of(const Problem *problem, double *numbers, Status *status) {
  return problem->kind->point_of == NULL || problem->kind->point_of(problem, numbers, status);
}

#include "problems/interface/outside.h"

#include "problems/interface/kind.h"

bool problem_is_outside(const Problem *problem) { return problem->kind->can_answer != NULL; }

bool problem_can_answer(const Problem *problem, Status *status) {
  return !problem_is_outside(problem) || problem->kind->can_answer(problem, status);
}

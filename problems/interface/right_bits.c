#include "problems/interface/right_bits.h"

#include "problems/interface/kind.h"

void problem_find_right_bits(const Problem *problem, RightBit *right) {
  const ProblemKind *kind = problem->info->kind;
  if (kind->find_right_bits != NULL) kind->find_right_bits(problem, right);
}

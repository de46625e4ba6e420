#include "algos/operators/one_vector.h"

#include <string.h>

bool vector_plan(const Setup *setup, Plan *plan, Status *status) {
  (void)status;
  plan->extents[EXTENT_POPULATION] = (uint32_t)setup->params[VECTOR_POPULATION];
  plan->extents[EXTENT_SAMPLES] = (uint32_t)setup->params[VECTOR_POPULATION];
  plan->encoding = ENCODING_GRAY;
  plan->bits = (uint32_t)setup->params[VECTOR_BITS];
  return true;
}

void vector_start(Run *run) { qbits_superpose(run, 0); }

void vector_follow(Run *run, const uint64_t *bits, double value) {
  double *guide_value = run_reals(run, VECTOR_GUIDE_VALUE, 0);
  const double before = *guide_value;
  memcpy(run_bits(run, VECTOR_GUIDE, 0), bits, run->encoding.words * sizeof *bits);
  *guide_value = value;
  RUN_TELL(run, EVENT_GUIDE, .who = NO_INDEX, .guide = {.before = before, .after = value});
}

void vector_shun(Run *run, uint32_t solution) {
  memcpy(run->roles[ROLE_WORST_BITS]->words, run_bits(run, VECTOR_SOLUTIONS, solution),
         run->encoding.words * sizeof(uint64_t));
}

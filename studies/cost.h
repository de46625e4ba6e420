// What a study would cost where the objective is a user's program, and whether it may be spent.
#pragma once

#include "algos/engine/setup.h"

typedef struct {
  const Problem *problem; // the one that has a program; NULL if none has, and nothing is owed
  uint64_t runs;
  double calls;
  bool is_estimate; // a run has no limit on evaluations that it is sure to meet
} StudyCost;

StudyCost study_cost(const Setup *setups, size_t count, uint64_t runs_of_each);
// "30 runs make up to 30,000 calls of the program (about 3 s of its time), one copy a thread"
Text study_cost_text(const StudyCost *cost);
// Fails, saying the cost, unless the user has allowed a study of that size.
bool study_cost_is_allowed(const StudyCost *cost, Status *status);

// An objective that is computed outside this process. Each new value costs a call, which may fail
// or lack leave; the values that it has given are recorded. See Reach in evaluator.h.
#pragma once

#include "problems/interface/problem.h"

bool problem_is_outside(const Problem *problem);
// Fails, saying why, while no new value can be had.
bool problem_can_answer(const Problem *problem, Status *status);

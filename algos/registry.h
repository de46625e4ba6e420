// Every algorithm.
#pragma once

#include "algos/engine/algorithm.h"

size_t algorithm_count(void);
const Algorithm *algorithm_at(size_t index);
const Algorithm *algorithm_find(const char *name, Status *status);

// The kinds of event that its pseudocode names.
EventSet algorithm_events(const Algorithm *algorithm);
// A refusal gives the reason, and the methods that do fit.
bool algorithm_check_fit(const Algorithm *algorithm, const Problem *problem, Status *status);

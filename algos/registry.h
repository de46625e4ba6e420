// Every algorithm.
#pragma once

#include "algos/engine/algorithm.h"

#define ALGORITHM_DEFAULT "eqts"

size_t algorithm_count(void);
const Algorithm *algorithm_at(size_t index);
const Algorithm *algorithm_find(const char *name, Status *status);

// The kinds of event that its pseudocode names.
EventSet algorithm_events(const Algorithm *algorithm);
// As run_check, but where the method does not fit the problem it also names those that do.
bool setup_check(const Setup *setup, Status *status);

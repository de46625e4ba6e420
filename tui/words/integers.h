// A method searches an integer variable as a real one, and the objective sees it rounded.
#pragma once

#include "base/text.h"
#include "problems/interface/problem.h"

// What the objective sees of x.
double integer_as_seen(const Problem *problem, uint32_t variable, double x);
// " (rounded to 3)" to follow x in a sentence; empty if the objective sees x as it is.
Text integer_aside(const Problem *problem, uint32_t variable, double x);

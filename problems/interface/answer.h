// A real problem's point as users write it, where that is not what the methods search: they move a
// key for each city, but people read and type a tour.
#pragma once

#include "problems/interface/problem.h"

// Both arrays have a number for each dimension.
void problem_answer_of(const Problem *problem, const double *x, double *answer);
// Turns an answer, in place, into a point that gives it. Fails, saying why, if it is no answer.
bool problem_point_of(const Problem *problem, double *numbers, Status *status);

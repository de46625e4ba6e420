// The travelling salesman, over random keys: a real variable from 0 to 1 for each city.
#pragma once

#include "problems/interface/kind.h"
#include "problems/tour/tour.h"

extern const ProblemKind tour_kind;

// The problem must be of this kind.
static inline const Tour *tour_of(const Problem *problem) { return problem->instance; }
// The city's name, or else its number from 1.
Text tour_city_label(const Tour *tour, uint32_t city);

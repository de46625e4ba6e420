// What can be known of the shortest tour, and what plain 2-opt finds. Work is counted and not
// timed, so every machine gets the same answers.
#pragma once

#include "problems/tour/tour.h"

enum { TOUR_MOST_EXACT = 18 }; // cities that are always solved exactly

// Sets the proof, the optimal order, the bound and the 2-opt figures of a measured tour.
bool tour_solve(Tour *tour, Status *status);

// Its parts.

// Held and Karp's dynamic programme, for up to TOUR_MOST_EXACT cities.
bool tour_exact(const Tour *tour, Order *optimal, Status *status);
// A length that no tour is below. `reached` is that of some tour, and only steers the search.
double tour_bound(const Tour *tour, double reached);
// Reverses stretches of the order until none shortens it. Returns how many moves were tried.
uint64_t tour_two_opt(const Tour *tour, Order *order);

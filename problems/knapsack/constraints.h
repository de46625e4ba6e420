// A knapsack's constraints, counted from 0, whether it has one or several.
#pragma once

#include "problems/knapsack/knapsack.h"

// Gives a knapsack of one constraint `count` in all; the new ones have zero weights, no capacity.
bool constraints_grow(Knapsack *knapsack, uint32_t count, Status *status);
// Whole weights from 1 to 100, and profits 1 to 50 above an item's mean weight.
Knapsack *constraints_generate(uint32_t items, uint32_t count, uint64_t instance, Status *status);

static inline uint32_t constraints_count(const Knapsack *knapsack) {
  return 1 + knapsack->further_count;
}

static inline double *constraint_weights(const Knapsack *knapsack, uint32_t which) {
  return which == 0 ? knapsack->weights : knapsack->further[which - 1].weights;
}

static inline double constraint_capacity(const Knapsack *knapsack, uint32_t which) {
  return which == 0 ? knapsack->capacity : knapsack->further[which - 1].capacity;
}

// As knapsack_limit.
static inline double constraint_limit(const Knapsack *knapsack, uint32_t which) {
  return constraint_capacity(knapsack, which) * (1 + 1e-13);
}

void constraint_set_capacity(Knapsack *knapsack, uint32_t which, double capacity);
void constraint_set_name(Knapsack *knapsack, uint32_t which, const char *name);
// Its column's title, or else "load 2".
ItemName constraint_name(const Knapsack *knapsack, uint32_t which);

double constraint_total(const Knapsack *knapsack, uint32_t which);
double constraint_load(const Knapsack *knapsack, uint32_t which, const uint64_t *packed);
// An amount over the capacity. Of a capacity of 0, nothing is 0 and anything else infinite.
double constraint_share(const Knapsack *knapsack, uint32_t which, double amount);
// The mean of the item's shares of the capacities.
double constraints_mean_share(const Knapsack *knapsack, uint32_t item);
// The first constraint that the packing breaks; NO_INDEX if it fits.
uint32_t constraints_first_broken(const Knapsack *knapsack, const uint64_t *packed);

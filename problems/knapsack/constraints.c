#include "problems/knapsack/constraints.h"

#include <math.h>
#include <stdlib.h>

#include "base/bits.h"
#include "base/random.h"
#include "problems/knapsack/packed_sum.h"

bool constraints_grow(Knapsack *knapsack, uint32_t count, Status *status) {
  if (count <= 1) return true;
  if (count > KNAPSACK_MOST_CONSTRAINTS)
    return STATUS_FAIL(status, "a knapsack has at most %d constraints, not %u",
                       KNAPSACK_MOST_CONSTRAINTS, count);
  if ((uint64_t)count * knapsack->count > KNAPSACK_MOST_WEIGHTS)
    return STATUS_FAIL(status, "%u items with %u constraints have more than the %d weights allowed",
                       knapsack->count, count, KNAPSACK_MOST_WEIGHTS);
  knapsack->further = calloc(count - 1, sizeof *knapsack->further);
  if (knapsack->further == NULL) return STATUS_NO_MEMORY(status);
  knapsack->further_count = count - 1;
  for (uint32_t i = 0; i < knapsack->further_count; i++) {
    FurtherConstraint *further = &knapsack->further[i];
    further->capacity = NAN;
    further->weights = calloc((size_t)bits_words(knapsack->count) * 64, sizeof(double));
    if (further->weights == NULL) return STATUS_NO_MEMORY(status);
  }
  return true;
}

Knapsack *constraints_generate(uint32_t items, uint32_t count, uint64_t instance, Status *status) {
  Knapsack *knapsack = knapsack_new(items, false, status);
  if (knapsack == NULL || !constraints_grow(knapsack, count, status)) {
    knapsack_free(knapsack);
    return NULL;
  }
  Random random;
  random_seed(&random, instance ^ UINT64_C(0x4C4F414453)); // apart from a run's seed
  for (uint32_t i = 0; i < items; i++) {
    double sum = 0;
    for (uint32_t c = 0; c < count; c++) {
      constraint_weights(knapsack, c)[i] = 1 + random_below(&random, 100);
      sum += constraint_weights(knapsack, c)[i];
    }
    knapsack->profits[i] = floor(sum / count) + 1 + random_below(&random, 50);
  }
  return knapsack;
}

void constraint_set_capacity(Knapsack *knapsack, uint32_t which, double capacity) {
  if (which == 0)
    knapsack->capacity = capacity;
  else
    knapsack->further[which - 1].capacity = capacity;
}

void constraint_set_name(Knapsack *knapsack, uint32_t which, const char *name) {
  ItemName *kept = which == 0 ? &knapsack->first_name : &knapsack->further[which - 1].name;
  text_clean(kept->text, sizeof kept->text, name);
}

ItemName constraint_name(const Knapsack *knapsack, uint32_t which) {
  ItemName name = which == 0 ? knapsack->first_name : knapsack->further[which - 1].name;
  if (name.text[0] == '\0') text_append(name.text, sizeof name.text, "load %u", which + 1);
  return name;
}

double constraint_total(const Knapsack *knapsack, uint32_t which) {
  return knapsack_sum(constraint_weights(knapsack, which), knapsack->count);
}

double constraint_load(const Knapsack *knapsack, uint32_t which, const uint64_t *packed) {
  return packed_sum(constraint_weights(knapsack, which), packed, bits_words(knapsack->count));
}

double constraint_share(const Knapsack *knapsack, uint32_t which, double amount) {
  const double capacity = constraint_capacity(knapsack, which);
  if (capacity > 0) return amount / capacity;
  return amount > 0 ? INFINITY : 0;
}

double constraints_mean_share(const Knapsack *knapsack, uint32_t item) {
  double sum = 0;
  for (uint32_t c = 0; c < constraints_count(knapsack); c++)
    sum += constraint_share(knapsack, c, constraint_weights(knapsack, c)[item]);
  return sum / constraints_count(knapsack);
}

uint32_t constraints_first_broken(const Knapsack *knapsack, const uint64_t *packed) {
  for (uint32_t c = 0; c < constraints_count(knapsack); c++)
    if (constraint_load(knapsack, c, packed) > constraint_limit(knapsack, c)) return c;
  return NO_INDEX;
}

#include "problems/knapsack/knapsack.h"

#include <math.h>
#include <stdlib.h>

#include "base/bits.h"
#include "base/number.h"
#include "base/random.h"
#include "problems/knapsack/constraints.h"
#include "problems/knapsack/packed_sum.h"

Knapsack *knapsack_new(uint32_t count, bool named, Status *status) {
  if (count == 0 || count > KNAPSACK_MOST_ITEMS) {
    (void)STATUS_FAIL(status, "a knapsack has 1 to %d items, not %u", KNAPSACK_MOST_ITEMS, count);
    return NULL;
  }
  const size_t padded = (size_t)bits_words(count) * 64;
  Knapsack *knapsack = calloc(1, sizeof *knapsack);
  if (knapsack != NULL) {
    *knapsack = (Knapsack){.count = count,
                           .capacity = NAN,
                           .stated_optimum = NAN,
                           .weights = calloc(padded, sizeof(double)),
                           .profits = calloc(padded, sizeof(double)),
                           .names = named ? calloc(count, sizeof(ItemName)) : NULL};
    if (knapsack->weights != NULL && knapsack->profits != NULL &&
        (!named || knapsack->names != NULL))
      return knapsack;
  }
  knapsack_free(knapsack);
  (void)STATUS_NO_MEMORY(status);
  return NULL;
}

void knapsack_free(Knapsack *knapsack) {
  if (knapsack == NULL) return;
  free(knapsack->weights);
  free(knapsack->profits);
  free(knapsack->names);
  free(knapsack->copies);
  free(knapsack->by_worth);
  for (uint32_t i = 0; i < knapsack->further_count; i++) free(knapsack->further[i].weights);
  free(knapsack->further);
  free(knapsack);
}

Knapsack *knapsack_generate(uint32_t count, uint64_t instance, Status *status) {
  Knapsack *knapsack = knapsack_new(count, false, status);
  if (knapsack == NULL) return NULL;
  Random random;
  random_seed(&random, instance ^ UINT64_C(0x4954454D53)); // apart from a run's seed
  for (uint32_t i = 0; i < count; i++) {
    const uint32_t weight = 10000 + random_below(&random, 90001);
    knapsack->weights[i] = weight / 1e4;
    knapsack->profits[i] = (weight + 50000) / 1e4;
  }
  knapsack->capacity = knapsack_total_weight(knapsack) / 2;
  return knapsack;
}

double knapsack_sum(const double *values, uint32_t count) {
  double sum = 0;
  double lost = 0;
  for (uint32_t i = 0; i < count; i++) {
    const double added = values[i] - lost;
    const double next = sum + added;
    lost = (next - sum) - added;
    sum = next;
  }
  return sum < 1e15 ? strtod(number_short(sum, 15).text, NULL) : sum;
}

double knapsack_total_weight(const Knapsack *knapsack) {
  return knapsack_sum(knapsack->weights, knapsack->count);
}
double knapsack_total_profit(const Knapsack *knapsack) {
  return knapsack_sum(knapsack->profits, knapsack->count);
}

double knapsack_load(const Knapsack *knapsack, const uint64_t *packed) {
  return packed_sum(knapsack->weights, packed, bits_words(knapsack->count));
}

bool knapsack_fits(const Knapsack *knapsack, const uint64_t *packed) {
  if (knapsack->further_count > 0) return constraints_first_broken(knapsack, packed) == NO_INDEX;
  return knapsack_load(knapsack, packed) <= knapsack_limit(knapsack);
}

double knapsack_profit(const Knapsack *knapsack, const uint64_t *packed) {
  return packed_sum(knapsack->profits, packed, bits_words(knapsack->count));
}

// Han and Kim's random repair: drops random items while the load is too heavy, then adds random
// ones up to the first that does not fit.
#include "base/bits.h"
#include "problems/knapsack/parts.h"

// There must be such an item.
static inline uint32_t random_item(Random *random, uint32_t count, const uint64_t *bits,
                                   bool packed) {
  uint32_t item = 0;
  do item = random_below(random, count);
  while (bits_get(bits, item) != packed);
  return item;
}

// A running load drifts by rounding, so near the limit it is summed again as the objective sums it.
static inline bool is_overweight(const Knapsack *knapsack, const uint64_t *bits, double *load,
                                 double drift) {
  const double limit = knapsack_limit(knapsack);
  if (*load > limit - drift && *load < limit + drift) *load = knapsack_load(knapsack, bits);
  return *load > limit;
}

static void repair(const Problem *problem, uint64_t *bits, Random *random,
                   const RepairListener *listener) {
  const Knapsack *knapsack = knapsack_of(problem);
  const uint32_t count = knapsack->count;
  uint32_t packed = bits_count(bits, bits_words(count));
  double load = knapsack_load(knapsack, bits);
  const double drift = 1e-10 * (load + knapsack->capacity);

  for (; packed > 0 && is_overweight(knapsack, bits, &load, drift); packed--) {
    const uint32_t item = random_item(random, count, bits, true);
    bits_flip(bits, item);
    load -= knapsack->weights[item];
    if (listener == NULL) continue;
    const double before = load + knapsack->weights[item];
    listener->changed(listener,
                      (RepairChange){.where = item, .set = false, .before = before, .after = load});
  }

  for (; packed < count; packed++) {
    const uint32_t item = random_item(random, count, bits, false);
    const double before = load;
    bits_flip(bits, item);
    load += knapsack->weights[item];
    if (is_overweight(knapsack, bits, &load, drift)) {
      bits_flip(bits, item);
      return;
    }
    if (listener == NULL) continue;
    listener->changed(listener,
                      (RepairChange){.where = item, .set = true, .before = before, .after = load});
  }
}

// Taking an item out can do no harm.
static bool allows_flip(const Problem *problem, const uint64_t *bits, uint32_t item) {
  return !bits_get(bits, item) || knapsack_fits(knapsack_of(problem), bits);
}

static double capacity(const Problem *problem) { return knapsack_of(problem)->capacity; }

const Constraint knapsack_constraint = {
    .allows_flip = allows_flip,
    .repair = repair,
    .limit = capacity,
    .amount = "load",
    .breach = "overload the knapsack",
    .on_set = "has room, so repair adds",
    .on_clear = "is overweight, so repair drops",
};

// A repair drops items while the load is too heavy, then adds others up to the first that does not
// fit. The kinds differ in which item comes next:
//   random   any, which is Han and Kim's
//   greedy   the least profit for its weight goes first, and the most comes first
//   ordered  the first by index, both ways
//   drop     any, and none is added
// Under several constraints a load is too heavy if it breaks any, and an item's weight is its mean
// share of the capacities.
#include <math.h>
#include <stdlib.h>
#include <string.h>

#include "base/bits.h"
#include "problems/knapsack/constraints.h"
#include "problems/knapsack/parts.h"

typedef struct {
  double worth;
  uint32_t item;
} Ranked;

static int compare_worth(const void *left, const void *right) {
  const Ranked *a = left;
  const Ranked *b = right;
  if (a->worth != b->worth) return a->worth > b->worth ? -1 : 1;
  return a->item < b->item ? -1 : 1;
}

static bool rank_items(Knapsack *knapsack, Status *status) {
  knapsack->by_worth = calloc(knapsack->count, sizeof *knapsack->by_worth);
  if (knapsack->by_worth == NULL) return STATUS_NO_MEMORY(status);
  Ranked *ranked = calloc(knapsack->count, sizeof *ranked);
  if (ranked == NULL) return STATUS_NO_MEMORY(status);
  for (uint32_t i = 0; i < knapsack->count; i++) {
    const double weight =
        knapsack->further_count > 0 ? constraints_mean_share(knapsack, i) : knapsack->weights[i];
    ranked[i] = (Ranked){.worth = weight > 0 ? knapsack->profits[i] / weight : INFINITY, .item = i};
  }
  qsort(ranked, knapsack->count, sizeof *ranked, compare_worth);
  for (uint32_t i = 0; i < knapsack->count; i++) knapsack->by_worth[i] = ranked[i].item;
  free(ranked);
  return true;
}

bool knapsack_choose_repair(Knapsack *knapsack, const char *name, Status *status) {
  static const char *const names[REPAIR_KINDS] = {[REPAIR_RANDOM] = "random",
                                                  [REPAIR_GREEDY] = "greedy",
                                                  [REPAIR_ORDERED] = "ordered",
                                                  [REPAIR_DROP] = "drop"};
  if (name == NULL) return true;
  for (RepairKind kind = 0; kind < REPAIR_KINDS; kind++) {
    if (strcmp(names[kind], name) != 0) continue;
    knapsack->repair = kind;
    return kind != REPAIR_GREEDY || rank_items(knapsack, status);
  }
  return STATUS_MISUSE(status, "--repair takes random, greedy, ordered or drop, not '%.60s'", name);
}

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

// The next item to drop, if `packed`, or else to add; there must be one. `passed` counts the places
// of the repair's order that have been looked at.
static inline uint32_t next_item(const Knapsack *knapsack, Random *random, const uint64_t *bits,
                                 bool packed, uint32_t *passed) {
  if (knapsack->repair == REPAIR_RANDOM || knapsack->repair == REPAIR_DROP)
    return random_item(random, knapsack->count, bits, packed);
  for (;;) {
    uint32_t item = (*passed)++;
    if (knapsack->repair == REPAIR_GREEDY)
      item = knapsack->by_worth[packed ? knapsack->count - 1 - item : item];
    if (bits_get(bits, item) == packed) return item;
  }
}

static void repair(const Problem *problem, uint64_t *bits, Random *random,
                   const RepairListener *listener) {
  const Knapsack *knapsack = knapsack_of(problem);
  const uint32_t count = knapsack->count;
  uint32_t packed = bits_count(bits, bits_words(count));
  double load = knapsack_load(knapsack, bits);
  const double drift = 1e-10 * (load + knapsack->capacity);

  uint32_t passed = 0;
  for (; packed > 0 && is_overweight(knapsack, bits, &load, drift); packed--) {
    const uint32_t item = next_item(knapsack, random, bits, true, &passed);
    bits_flip(bits, item);
    load -= knapsack->weights[item];
    if (listener == NULL) continue;
    const double before = load + knapsack->weights[item];
    listener->changed(listener,
                      (RepairChange){.where = item, .set = false, .before = before, .after = load});
  }

  if (knapsack->repair == REPAIR_DROP) return;
  passed = 0;
  for (; packed < count; packed++) {
    const uint32_t item = next_item(knapsack, random, bits, false, &passed);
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

// The load of each of several constraints, kept up as items come and go.
typedef struct {
  const Knapsack *knapsack;
  uint64_t *bits;
  double loads[KNAPSACK_MOST_CONSTRAINTS];
  double drifts[KNAPSACK_MOST_CONSTRAINTS];
} Loads;

// As in is_overweight, a load near its limit is summed again.
static void flip_item(Loads *loads, uint32_t item) {
  const Knapsack *knapsack = loads->knapsack;
  bits_flip(loads->bits, item);
  const double sign = bits_get(loads->bits, item) ? 1 : -1;
  for (uint32_t c = 0; c < constraints_count(knapsack); c++) {
    loads->loads[c] += sign * constraint_weights(knapsack, c)[item];
    if (fabs(loads->loads[c] - constraint_limit(knapsack, c)) < loads->drifts[c])
      loads->loads[c] = constraint_load(knapsack, c, loads->bits);
  }
}

static bool breaks_any(const Loads *loads) {
  for (uint32_t c = 0; c < constraints_count(loads->knapsack); c++)
    if (loads->loads[c] > constraint_limit(loads->knapsack, c)) return true;
  return false;
}

static double fullest_percent(const Loads *loads) {
  double fullest = 0;
  for (uint32_t c = 0; c < constraints_count(loads->knapsack); c++)
    fullest = fmax(fullest, constraint_share(loads->knapsack, c, loads->loads[c]));
  return 100 * fullest;
}

// Flips the item and tells of it, unless it is one to add that does not fit: that ends the repair.
static bool change_item(Loads *loads, uint32_t item, const RepairListener *listener) {
  RepairChange change = {.where = item, .set = !bits_get(loads->bits, item)};
  if (listener != NULL) change.before = fullest_percent(loads);
  flip_item(loads, item);
  if (change.set && breaks_any(loads)) {
    bits_flip(loads->bits, item);
    return false;
  }
  if (listener == NULL) return true;
  change.after = fullest_percent(loads);
  listener->changed(listener, change);
  return true;
}

static void repair_several(const Problem *problem, uint64_t *bits, Random *random,
                           const RepairListener *listener) {
  const Knapsack *knapsack = knapsack_of(problem);
  Loads loads = {.knapsack = knapsack, .bits = bits};
  for (uint32_t c = 0; c < constraints_count(knapsack); c++) {
    loads.loads[c] = constraint_load(knapsack, c, bits);
    loads.drifts[c] = 1e-10 * (loads.loads[c] + constraint_capacity(knapsack, c));
  }
  uint32_t packed = bits_count(bits, bits_words(knapsack->count));
  uint32_t passed = 0;
  for (; packed > 0 && breaks_any(&loads); packed--)
    (void)change_item(&loads, next_item(knapsack, random, bits, true, &passed), listener);

  if (knapsack->repair == REPAIR_DROP) return;
  passed = 0;
  for (; packed < knapsack->count; packed++)
    if (!change_item(&loads, next_item(knapsack, random, bits, false, &passed), listener)) return;
}

// Taking an item out can do no harm.
static bool allows_flip(const Problem *problem, const uint64_t *bits, uint32_t item) {
  return !bits_get(bits, item) || knapsack_fits(knapsack_of(problem), bits);
}

static double capacity(const Problem *problem) { return knapsack_of(problem)->capacity; }

static const Constraint one_constraint = {
    .allows_flip = allows_flip,
    .repair = repair,
    .limit = capacity,
    .amount = "load",
    .breach = "overload the knapsack",
    .on_set = "has room, so repair adds",
    .on_clear = "is overweight, so repair drops",
};

static double hundred_percent(const Problem *problem) {
  (void)problem;
  return 100;
}

static const Constraint several_constraints = {
    .allows_flip = allows_flip,
    .repair = repair_several,
    .limit = hundred_percent,
    .amount = "fullest load, in % of its capacity,",
    .breach = "overload the knapsack",
    .on_set = "has room, so repair adds",
    .on_clear = "is over a capacity, so repair drops",
};

const Constraint *knapsack_constraint_of(const Problem *problem) {
  return knapsack_of(problem)->further_count > 0 ? &several_constraints : &one_constraint;
}

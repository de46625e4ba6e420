// A 0/1 knapsack instance. Its weight, load and capacity are those of its first constraint, which
// is often the only one; constraints.h treats them all alike.
#pragma once

#include "base/status.h"
#include "base/text.h"

enum { KNAPSACK_MOST_ITEMS = 100000, KNAPSACK_NAME_SIZE = 64 };
enum { KNAPSACK_MOST_CONSTRAINTS = 100, KNAPSACK_MOST_WEIGHTS = 500000 };

typedef struct {
  char text[KNAPSACK_NAME_SIZE];
} ItemName;

typedef struct {
  double *weights; // padded as the first constraint's are
  double capacity;
  ItemName name; // may be empty
} FurtherConstraint;

// How a file was understood. Empty for items that came from anywhere else.
typedef struct {
  Text columns;       // which were used, and which ignored
  Text doubt;         // another way to read the file
  bool order_assumed; // nothing but custom says that the profit comes first
  bool like_edges;    // the rows could as well be a graph's edges
} KnapsackReading;

// How a packing is mended; see repair.c.
typedef enum { REPAIR_RANDOM, REPAIR_GREEDY, REPAIR_ORDERED, REPAIR_DROP, REPAIR_KINDS } RepairKind;

typedef struct {
  uint32_t count;
  double *weights, *profits; // zero-padded to a multiple of 64, for word-at-a-time sums
  ItemName *names;           // cleaned text; NULL when the items have none
  uint32_t *copies; // which copy of its item each is, from 1, or 0 for a single; NULL if all are
  double capacity;
  ItemName first_name;        // of the first of several constraints; may be empty
  FurtherConstraint *further; // those past the first
  uint32_t further_count;
  double stated_optimum; // what the file claims, or what was worked out before; NaN if neither
  bool stated_is_bound;  // it is only an upper bound
  KnapsackReading reading;
  RepairKind repair;
  uint32_t *by_worth; // for the greedy repair: the items, the most profit for its weight first
} Knapsack;

// `count` items of zero weight and profit. knapsack_free frees it.
Knapsack *knapsack_new(uint32_t count, bool named, Status *status);
void knapsack_free(Knapsack *knapsack);

// Han and Kim's kind: weights uniform in [1, 10] to four decimals, and profit = weight + 5.
Knapsack *knapsack_generate(uint32_t count, uint64_t instance, Status *status);

// Whether a weight, a profit or a capacity is one that sums can be trusted with.
static inline bool knapsack_is_amount(double value) { return value >= 0 && value <= 1e15; }

// A compensated sum, rounded to 15 digits, so that 0.1 + 0.2 is shown as 0.3.
double knapsack_sum(const double *values, uint32_t count);
// Sums over all the items.
double knapsack_total_weight(const Knapsack *knapsack);
double knapsack_total_profit(const Knapsack *knapsack);
// Sums over the packed items (see base/bits.h), in one fixed order.
double knapsack_load(const Knapsack *knapsack, const uint64_t *packed);
double knapsack_profit(const Knapsack *knapsack, const uint64_t *packed);

// The heaviest load that fits: the capacity, forgiving the rounding in a sum such as 0.1 + 0.2.
static inline double knapsack_limit(const Knapsack *knapsack) {
  return knapsack->capacity * (1 + 1e-13);
}

// Whether the packing obeys every constraint.
bool knapsack_fits(const Knapsack *knapsack, const uint64_t *packed);

// Whether the item has a name of its own.
static inline bool knapsack_names(const Knapsack *knapsack, uint32_t item) {
  return knapsack->names != NULL && knapsack->names[item].text[0] != '\0';
}

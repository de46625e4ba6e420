// Which items every optimal packing takes, and which it leaves. Each item is forced out and then
// in. If the bound on what remains falls short of a real packing, the optimum does the opposite; so
// a search that gives up can leave an item unknown, but never misjudge it.
#include <stdlib.h>
#include <string.h>

#include "base/task.h"
#include "problems/knapsack/constraints.h"
#include "problems/knapsack/parts.h"
#include "problems/knapsack/solve.h"

enum { MOST_ITEMS = 500, STEPS_EACH = 1500000, STEPS_IN_ALL = 60000000 };
static const double ROUNDING = 1e-8; // profits this near, as a share, count as equal

typedef struct {
  const Knapsack *knapsack;
  double *profits; // a copy, in which a decided item has none, so that the solver passes it by
  KnapsackAnswer whole;
  uint64_t steps;
} Inquiry;

// The best of the packings that do, or do not, take the item.
static KnapsackAnswer solve_forced(Inquiry *inquiry, uint32_t item, bool taken, uint64_t steps) {
  const Knapsack *knapsack = inquiry->knapsack;
  FurtherConstraint further[KNAPSACK_MOST_CONSTRAINTS];
  for (uint32_t c = 0; c < knapsack->further_count; c++) further[c] = knapsack->further[c];
  Knapsack rest = *knapsack;
  rest.further = further;
  rest.profits = inquiry->profits;
  for (uint32_t c = 0; taken && c < constraints_count(knapsack); c++) {
    const double room = constraint_limit(knapsack, c) - constraint_weights(knapsack, c)[item];
    if (room < 0) return (KnapsackAnswer){.reached = -1, .bound = -1, .exact = true};
    constraint_set_capacity(&rest, c, room);
  }
  KnapsackAnswer answer;
  Status ignored;
  inquiry->profits[item] = 0;
  const bool solved = knapsack_solve_within(&rest, steps, &answer, &ignored);
  inquiry->profits[item] = knapsack->profits[item];
  if (!solved) return (KnapsackAnswer){.bound = inquiry->whole.bound};
  inquiry->steps += answer.steps;
  if (taken) {
    answer.reached += knapsack->profits[item];
    answer.bound += knapsack->profits[item];
  }
  return answer;
}

static RightBit judge(Inquiry *inquiry, uint32_t item, uint64_t steps) {
  const double to_match = inquiry->whole.reached * (1 - ROUNDING);
  const KnapsackAnswer left = solve_forced(inquiry, item, false, steps);
  if (left.bound < to_match) return RIGHT_ONE;
  const KnapsackAnswer taken = solve_forced(inquiry, item, true, steps);
  if (taken.bound < to_match) return RIGHT_ZERO;
  const bool both_match = left.reached >= to_match && taken.reached >= to_match;
  return inquiry->whole.exact && both_match ? RIGHT_EITHER : RIGHT_UNKNOWN;
}

static void judge_unknown(Inquiry *inquiry, uint64_t steps, RightBit *right) {
  for (uint32_t item = 0; item < inquiry->knapsack->count; item++) {
    if (inquiry->steps > STEPS_IN_ALL || task_is_abandoned()) return;
    if (right[item] == RIGHT_UNKNOWN) right[item] = judge(inquiry, item, steps);
  }
}

void knapsack_find_right_bits(const Problem *problem, RightBit *right) {
  const Knapsack *knapsack = knapsack_of(problem);
  if (knapsack->count > MOST_ITEMS) return;
  const size_t size = knapsack->count * sizeof(double);
  Inquiry inquiry = {.knapsack = knapsack, .profits = malloc(size)};
  Status ignored;
  if (inquiry.profits != NULL &&
      knapsack_solve_within(knapsack, STEPS_EACH, &inquiry.whole, &ignored)) {
    memcpy(inquiry.profits, knapsack->profits, size);
    judge_unknown(&inquiry, 0, right); // bounds alone settle many, before any uses up the steps
    judge_unknown(&inquiry, STEPS_EACH, right);
  }
  free(inquiry.profits);
}

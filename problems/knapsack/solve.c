#include "problems/knapsack/solve.h"

#include <math.h>
#include <stdlib.h>

enum { MOST_STATES = 1 << 21, MOST_WORK = 150000000, SORTING_WORK = 40 /* for each item */ };

typedef struct {
  double weight, profit;
} Load;

typedef struct {
  Load *items;                 // those that fit, best profit for weight first
  uint32_t count, left, right; // the core is items[left] to items[right - 1]
  double capacity, best, bound;
  double grain;         // the least gain that counts
  Load *states, *spare; // packings that differ within the core, lightest first, none dominated
  size_t state_count, room;
  uint64_t work, most_work;
} Search;

// The power of ten that makes every value whole, so that sums are exact; 0 if there is none.
static double whole_scale(const double *values, uint32_t count) {
  for (int32_t power = 1; power <= 1000000; power *= 10) {
    const double scale = power;
    double sum = 0;
    uint32_t i = 0;
    for (; i < count && nearbyint(values[i] * scale) / scale == values[i]; i++)
      sum += values[i] * scale;
    if (i == count) return sum < 0x1p52 ? scale : 0;
  }
  return 0;
}

static double scaled(double value, double scale) {
  return scale > 0 ? nearbyint(value * scale) : value;
}
static double yield(const Load *item) {
  return item->weight > 0 ? item->profit / item->weight : INFINITY;
}

static int by_weight(const void *a, const void *b) {
  const Load *x = a;
  const Load *y = b;
  return (x->weight > y->weight) - (x->weight < y->weight);
}

static int by_yield(const void *a, const void *b) {
  const double x = yield(a);
  const double y = yield(b);
  return x != y ? (x < y) - (x > y) : by_weight(a, b);
}

// If no profit exceeds its weight by more than m, and at most k items fit, nothing beats the
// capacity plus m·k. This is what settles instances whose profits follow their weights.
static double count_bound(Search *search) {
  qsort(search->items, search->count, sizeof(Load), by_weight);
  double margin = 0;
  double load = 0;
  double fitting = 0;
  for (uint32_t i = 0; i < search->count; i++) {
    margin = fmax(margin, search->items[i].profit - search->items[i].weight);
    load += search->items[i].weight;
    fitting += load <= search->capacity;
  }
  return search->capacity + margin * fitting;
}

// Packs in order of yield. Returns the load before the first item that does not fit.
static Load pack_greedily(Search *search) {
  search->bound = count_bound(search);
  qsort(search->items, search->count, sizeof(Load), by_yield);
  Load load = {0};
  Load before = {0};
  search->left = search->count;
  for (uint32_t i = 0; i < search->count; i++) {
    const Load *item = &search->items[i];
    if (load.weight + item->weight <= search->capacity) {
      load = (Load){.weight = load.weight + item->weight, .profit = load.profit + item->profit};
    } else if (search->left == search->count) {
      search->left = i;
      before = load;
      search->bound =
          fmin(search->bound, load.profit + (search->capacity - load.weight) * yield(item));
    }
  }
  search->right = search->left;
  search->best = load.profit;
  if (search->left == search->count) search->bound = load.profit;
  return before;
}

static bool can_improve(const Search *search, double bound) {
  return bound * (1 + 1e-14) >= search->best + search->grain;
}

// Merges the states with and without one more change, and drops those that cannot win.
static void widen(Search *search, Load change) {
  const double gain = search->right < search->count ? yield(&search->items[search->right]) : 0;
  const double loss = search->left > 0 ? yield(&search->items[search->left - 1]) : INFINITY;
  Load *from = search->states;
  const size_t count = search->state_count;
  size_t kept = 0;
  double richest = -1;
  for (size_t plain = 0, changed = 0; plain < count || changed < count;) {
    Load state;
    if (changed == count ||
        (plain < count && from[plain].weight <= from[changed].weight + change.weight)) {
      state = from[plain++];
    } else {
      state = (Load){.weight = from[changed].weight + change.weight,
                     .profit = from[changed].profit + change.profit};
      changed++;
    }
    if (state.profit <= richest) continue;
    richest = state.profit;
    const double room = search->capacity - state.weight;
    if (room >= 0 && state.profit > search->best) search->best = state.profit;
    if (can_improve(search, state.profit + room * (room >= 0 ? gain : loss)))
      search->spare[kept++] = state;
  }
  search->states = search->spare;
  search->spare = from;
  search->state_count = kept;
}

// Tries each item outside the core with the state that suits it best, to raise `best` early.
static void pair_with_outsiders(Search *search) {
  for (uint32_t i = 0; i < search->count; i++) {
    if (i >= search->left && i < search->right) continue;
    const double sign = i < search->left ? -1 : 1;
    size_t low = 0;
    size_t high = search->state_count;
    while (low < high) {
      const size_t middle = (low + high) / 2;
      if (search->states[middle].weight + sign * search->items[i].weight <= search->capacity)
        low = middle + 1;
      else
        high = middle;
    }
    if (low > 0)
      search->best =
          fmax(search->best, search->states[low - 1].profit + sign * search->items[i].profit);
  }
}

static bool make_room(Search *search) {
  if (2 * search->state_count <= search->room) return true;
  if (search->state_count > MOST_STATES) return false;
  search->room = 3 * search->state_count;
  Load *states = realloc(search->states, search->room * sizeof(Load));
  if (states == NULL) return false;
  search->states = states;
  free(search->spare);
  search->spare = malloc(search->room * sizeof(Load));
  return search->spare != NULL;
}

static bool search_core(Search *search, Load start) {
  search->state_count = 1;
  if (!make_room(search)) return false;
  search->states[0] = start;
  size_t next_pairing = 16;
  for (bool add = true; search->state_count > 0 && can_improve(search, search->bound); add = !add) {
    if (search->left == 0 && search->right == search->count) break;
    search->work += 2 * search->state_count;
    if (search->work > search->most_work || !make_room(search)) return false;
    if (add && search->right < search->count) {
      widen(search, search->items[search->right++]);
    } else if (!add && search->left > 0) {
      const Load item = search->items[--search->left];
      widen(search, (Load){.weight = -item.weight, .profit = -item.profit});
    }
    if (search->state_count < next_pairing) continue;
    pair_with_outsiders(search);
    next_pairing = search->state_count * 3 / 2;
  }
  return true;
}

bool knapsack_solve(const Knapsack *knapsack, bool search, KnapsackAnswer *answer, Status *status) {
  return knapsack_solve_within(knapsack, search ? MOST_WORK : 0, answer, status);
}

bool knapsack_solve_within(const Knapsack *knapsack, uint64_t steps, KnapsackAnswer *answer,
                           Status *status) {
  if (knapsack->further_count > 0) return knapsack_solve_several(knapsack, steps, answer, status);
  double weight_scale = whole_scale(knapsack->weights, knapsack->count);
  const double profit_scale = whole_scale(knapsack->profits, knapsack->count);
  Search search = {.items = malloc(knapsack->count * sizeof(Load)),
                   .capacity = knapsack_limit(knapsack),
                   .most_work = steps};
  if (search.items == NULL) return STATUS_NO_MEMORY(status);
  if (weight_scale > 0) search.capacity = floor(search.capacity * weight_scale);
  for (uint32_t i = 0; i < knapsack->count; i++) {
    const Load item = {.weight = scaled(knapsack->weights[i], weight_scale),
                       .profit = scaled(knapsack->profits[i], profit_scale)};
    if (item.weight <= search.capacity && item.profit > 0) search.items[search.count++] = item;
  }
  const Load start = pack_greedily(&search);
  search.grain = profit_scale > 0 ? 1 : 1e-9 * search.bound;
  answer->exact = search.left == search.count || !can_improve(&search, search.bound) ||
                  (steps > 0 && search_core(&search, start));
  if (answer->exact) search.bound = search.best;
  answer->reached = profit_scale > 0 ? search.best / profit_scale : search.best;
  answer->bound =
      profit_scale > 0 ? floor(search.bound * (1 + 1e-14)) / profit_scale : search.bound;
  if (answer->exact) answer->bound = answer->reached;
  answer->steps = search.work + (uint64_t)SORTING_WORK * search.count;
  free(search.items);
  free(search.states);
  free(search.spare);
  return true;
}

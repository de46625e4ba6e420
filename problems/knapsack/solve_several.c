// The best profit under several constraints, by branch and bound. Each constraint gets a price, and
// the priced sum of them all is one constraint that every packing obeys (a surrogate, after Glover,
// 1965). Filling that one with fractions of items bounds a branch.
#include <math.h>
#include <stdlib.h>

#include "problems/knapsack/constraints.h"
#include "problems/knapsack/solve.h"

enum { MOST_WORK = 60000000, PRICING_WORK = 20000000, MOST_ROUNDS = 600, PATIENCE = 12 };

typedef struct {
  uint32_t item;
  double profit;
  double cost; // its weights at the constraints' prices
  bool packed;
} Candidate;

typedef struct {
  const Knapsack *knapsack;
  uint32_t constraints;
  Candidate *candidates; // the items that fit alone and have a profit, the best for its cost first
  uint32_t count;
  double prices[KNAPSACK_MOST_CONSTRAINTS]; // each for a whole capacity
  double grain;                             // the least improvement that counts
  double best;
  uint64_t work, most_work; // of the search
  uint64_t pricing_work;
} Search;

// What is left once the candidates before some place are decided.
typedef struct {
  double *rooms; // one for each constraint
  double profit;
} Branch;

static double weight_of(const Search *search, uint32_t constraint, const Candidate *candidate) {
  return constraint_weights(search->knapsack, constraint)[candidate->item];
}

static double share_of(const Search *search, uint32_t constraint, const Candidate *candidate) {
  return constraint_share(search->knapsack, constraint, weight_of(search, constraint, candidate));
}

static bool has_room(const Search *search, const double *rooms, const Candidate *candidate) {
  for (uint32_t c = 0; c < search->constraints; c++)
    if (weight_of(search, c, candidate) > rooms[c]) return false;
  return true;
}

static void start_empty(const Search *search, double *rooms) {
  for (uint32_t c = 0; c < search->constraints; c++)
    rooms[c] = constraint_limit(search->knapsack, c);
}

// Sets the costs, and returns the Lagrangian bound at these prices, with its slope for each.
static double apply_prices(Search *search, const double *prices, double *slopes) {
  double bound = 0;
  for (uint32_t c = 0; c < search->constraints; c++) {
    bound += prices[c];
    slopes[c] = 1;
  }
  for (uint32_t i = 0; i < search->count; i++) {
    Candidate *candidate = &search->candidates[i];
    candidate->cost = 0;
    for (uint32_t c = 0; c < search->constraints; c++)
      candidate->cost += prices[c] * share_of(search, c, candidate);
    if (candidate->profit <= candidate->cost) continue;
    bound += candidate->profit - candidate->cost;
    for (uint32_t c = 0; c < search->constraints; c++) slopes[c] -= share_of(search, c, candidate);
  }
  return bound;
}

static double yield(const Candidate *candidate) {
  return candidate->cost > 0 ? candidate->profit / candidate->cost : INFINITY;
}

static int by_yield(const void *left, const void *right) {
  const Candidate *a = left;
  const Candidate *b = right;
  if (yield(a) != yield(b)) return yield(a) > yield(b) ? -1 : 1;
  return a->item < b->item ? -1 : 1;
}

// Orders the candidates by the search's prices, and packs them in that order.
static void pack_greedily(Search *search) {
  double slopes[KNAPSACK_MOST_CONSTRAINTS];
  (void)apply_prices(search, search->prices, slopes);
  qsort(search->candidates, search->count, sizeof(Candidate), by_yield);
  double rooms[KNAPSACK_MOST_CONSTRAINTS];
  start_empty(search, rooms);
  double profit = 0;
  for (uint32_t i = 0; i < search->count; i++) {
    const Candidate *candidate = &search->candidates[i];
    if (!has_room(search, rooms, candidate)) continue;
    for (uint32_t c = 0; c < search->constraints; c++) rooms[c] -= weight_of(search, c, candidate);
    profit += candidate->profit;
  }
  search->best = fmax(search->best, profit);
}

// Subgradient descent. Any prices give a true bound; these give a tight one.
static void find_prices(Search *search) {
  double prices[KNAPSACK_MOST_CONSTRAINTS] = {0};
  double slopes[KNAPSACK_MOST_CONSTRAINTS];
  double least = INFINITY;
  double pace = 2;
  uint32_t stalled = 0;
  const uint32_t rounds =
      min_u32(MOST_ROUNDS, PRICING_WORK / (search->count * search->constraints + 1));
  for (uint32_t round = 0; round < rounds; round++) {
    const double bound = apply_prices(search, prices, slopes);
    search->pricing_work += 2 * (uint64_t)search->count * search->constraints;
    if (bound < least) {
      least = bound;
      stalled = 0;
      for (uint32_t c = 0; c < search->constraints; c++) search->prices[c] = prices[c];
    } else if (++stalled % PATIENCE == 0) {
      pace /= 2;
    }
    double norm = 0;
    for (uint32_t c = 0; c < search->constraints; c++)
      if (prices[c] > 0 || slopes[c] < 0) norm += slopes[c] * slopes[c];
    if (norm == 0) return;
    for (uint32_t c = 0; c < search->constraints; c++)
      prices[c] = fmax(0, prices[c] - pace * (bound - search->best) * slopes[c] / norm);
  }
}

// No packing of the candidates from `first` on makes more of the branch than this.
static double bound_of(Search *search, Branch branch, uint32_t first) {
  double budget = 0;
  for (uint32_t c = 0; c < search->constraints; c++)
    budget += search->prices[c] * constraint_share(search->knapsack, c, branch.rooms[c]);
  double bound = branch.profit;
  search->work += 3 * (uint64_t)search->constraints;
  for (uint32_t i = first; i < search->count; i++) {
    const Candidate *candidate = &search->candidates[i];
    search->work++;
    if (candidate->cost > budget) return bound + budget * yield(candidate);
    budget -= candidate->cost;
    bound += candidate->profit;
  }
  return bound;
}

static bool can_improve(const Search *search, double bound) {
  return bound * (1 + 1e-12) >= search->best + search->grain;
}

// Depth first, packing before leaving out. `path` has a branch for each number of packed items, so
// that going back restores the sums exactly. False if the work ran out.
static bool search_all(Search *search, Branch *path) {
  uint32_t depth = 0;
  uint32_t next = 0;
  while (search->work < search->most_work) {
    const Branch here = path[depth];
    search->best = fmax(search->best, here.profit);
    if (next < search->count && can_improve(search, bound_of(search, here, next))) {
      Candidate *candidate = &search->candidates[next++];
      candidate->packed = has_room(search, here.rooms, candidate);
      if (!candidate->packed) continue;
      depth++;
      if (path[depth].rooms == NULL) return false; // never: the path is as deep as can be packed
      path[depth].profit = here.profit + candidate->profit;
      for (uint32_t c = 0; c < search->constraints; c++)
        path[depth].rooms[c] = here.rooms[c] - weight_of(search, c, candidate);
      continue;
    }
    if (depth == 0) return true;
    while (!search->candidates[next - 1].packed) next--;
    search->candidates[next - 1].packed = false;
    depth--;
  }
  return false;
}

static void answer_with(Search *search, Branch *path, KnapsackAnswer *answer) {
  const Knapsack *knapsack = search->knapsack;
  start_empty(search, path[0].rooms);
  bool whole = true;
  for (uint32_t i = 0; i < knapsack->count; i++) {
    const Candidate candidate = {.item = i, .profit = knapsack->profits[i]};
    if (candidate.profit == 0 || !has_room(search, path[0].rooms, &candidate)) continue;
    search->candidates[search->count++] = candidate;
    whole = whole && candidate.profit == floor(candidate.profit);
  }
  for (uint32_t c = 0; c < search->constraints; c++) search->prices[c] = 1;
  pack_greedily(search);
  find_prices(search);
  pack_greedily(search);
  const double bound = bound_of(search, path[0], 0) * (1 + 1e-12);
  search->grain = whole ? 1 : 1e-9 * bound;
  answer->exact = !can_improve(search, bound) || search_all(search, path);
  answer->steps = search->work + search->pricing_work;
  answer->reached = search->best;
  answer->bound = whole ? floor(bound) : bound;
  if (answer->exact) answer->bound = search->best;
}

bool knapsack_solve_several(const Knapsack *knapsack, uint64_t steps, KnapsackAnswer *answer,
                            Status *status) {
  const size_t depths = (size_t)knapsack->count + 1;
  Search search = {.knapsack = knapsack,
                   .constraints = constraints_count(knapsack),
                   .most_work = min_u64(steps, MOST_WORK),
                   .candidates = calloc(knapsack->count, sizeof(Candidate))};
  Branch *path = calloc(depths, sizeof *path);
  double *rooms = calloc(depths * search.constraints, sizeof *rooms);
  const bool allocated = search.candidates != NULL && path != NULL && rooms != NULL;
  if (allocated) {
    for (size_t depth = 0; depth < depths; depth++)
      path[depth].rooms = rooms + depth * search.constraints;
    answer_with(&search, path, answer);
  }
  free(search.candidates);
  free(path);
  free(rooms);
  return allocated || STATUS_NO_MEMORY(status);
}

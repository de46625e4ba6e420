#include "problems/functions/memo.h"

#include <stdlib.h>
#include <string.h>

#include "problems/interface/problem.h"

// 256 kB: five times the coordinates of 100 points in 30 dimensions.
enum { SLOT_BITS = 14 };

typedef struct {
  uint64_t key;
  double term; // 0 in an empty slot, so a term of 0 is computed each time
} Slot;

struct TermMemo {
  Slot slots[1 << SLOT_BITS];
};

TermMemo *term_memo_new(void) { return calloc(1, sizeof(TermMemo)); }

static uint64_t key_of(double x) {
  uint64_t key;
  memcpy(&key, &x, sizeof key);
  return key;
}

// Fibonacci hashing. A newcomer takes the slot from whatever held it.
static Slot *slot_of(TermMemo *memo, uint64_t key) {
  return &memo->slots[(key * UINT64_C(0x9E3779B97F4A7C15)) >> (64 - SLOT_BITS)];
}

void term_memo_fill(TermMemo *memo, FunctionTerms *compute, const double *x, double *terms,
                    uint32_t n) {
  uint32_t places[PROBLEM_MOST_VARIABLES];
  double missing[PROBLEM_MOST_VARIABLES];
  double computed[PROBLEM_MOST_VARIABLES];
  uint32_t misses = 0;
  for (uint32_t i = 0; i < n; i++) {
    const uint64_t key = key_of(x[i]);
    const Slot *slot = slot_of(memo, key);
    // Written in any case, which spares a branch that cannot be predicted.
    terms[i] = slot->term;
    places[misses] = i;
    missing[misses] = x[i];
    misses += slot->key != key || slot->term == 0;
  }
  if (misses == 0) return;
  compute(missing, computed, 0, misses);
  for (uint32_t k = 0; k < misses; k++) {
    const uint64_t key = key_of(missing[k]);
    *slot_of(memo, key) = (Slot){.key = key, .term = computed[k]};
    // The analyzer cannot see that each of the first `misses` places was written.
    // NOLINTNEXTLINE(clang-analyzer-core.uninitialized.ArraySubscript)
    terms[places[k]] = computed[k];
  }
}

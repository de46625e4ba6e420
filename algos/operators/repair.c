#include "algos/operators/repair.h"

#include "algos/engine/method.h"
#include "base/bits.h"

static void repair_row(Run *run, uint32_t who, uint64_t *bits, uint32_t row) {
  const Encoding *encoding = &run->encoding;
  const uint32_t columns = encoding->columns, first = row * columns;
  const uint64_t magnitude_mask = (UINT64_C(1) << (columns - 1)) - 1;
  for (uint64_t code = bits_read(bits, first, columns);
       (code & magnitude_mask) > encoding->scales[row].most;) {
    uint32_t column = 0;
    do column = 1 + random_below(run_random(run), columns - 1);
    while (!bits_get(bits, first + column));
    const uint64_t old_code = code;
    bits_flip(bits, first + column);
    code ^= UINT64_C(1) << (columns - 1 - column);
    RUN_TELL(run, EVENT_REPAIR, .who = who, .where = first + column,
             .repair = {.before = encoding_code_value(encoding, row, old_code),
                        .after = encoding_code_value(encoding, row, code)});
  }
}

// There must be such an item.
static uint32_t random_item(Run *run, const uint64_t *bits, bool packed) {
  uint32_t item = 0;
  do item = random_below(run_random(run), run->encoding.length);
  while (bits_get(bits, item) != packed);
  return item;
}

// A running load drifts by rounding, so near the limit it is summed again as the objective sums it.
static bool is_overweight(const Knapsack *knapsack, const uint64_t *bits, double *load,
                          double drift) {
  const double limit = knapsack_limit(knapsack);
  if (*load > limit - drift && *load < limit + drift) *load = knapsack_load(knapsack, bits);
  return *load > limit;
}

static void repair_knapsack(Run *run, uint32_t who, uint64_t *bits) {
  const Knapsack *knapsack = run->problem->knapsack;
  uint32_t packed = bits_count(bits, run->encoding.words);
  double load = knapsack_load(knapsack, bits);
  const double drift = 1e-10 * (load + knapsack->capacity);
  for (; packed > 0 && is_overweight(knapsack, bits, &load, drift); packed--) {
    const uint32_t item = random_item(run, bits, true);
    bits_flip(bits, item);
    load -= knapsack->weights[item];
    RUN_TELL(run, EVENT_REPAIR, .who = who, .where = item,
             .repair = {.before = load + knapsack->weights[item], .after = load});
  }
  for (; packed < knapsack->count; packed++) {
    const uint32_t item = random_item(run, bits, false);
    const double before = load;
    bits_flip(bits, item);
    load += knapsack->weights[item];
    if (is_overweight(knapsack, bits, &load, drift)) {
      bits_flip(bits, item);
      return;
    }
    RUN_TELL(run, EVENT_REPAIR, .who = who, .where = item,
             .repair = {.added = true, .before = before, .after = load});
  }
}

const char *repair_why_idle(const Run *run) {
  const bool may_overflow =
      run->encoding.scales != NULL && run->encoding.kind == ENCODING_SIGN_MAGNITUDE;
  return may_overflow || run->problem->knapsack != NULL
             ? NULL
             : "every string of bits is already a valid solution";
}

void repair(Run *run, uint32_t who, uint64_t *bits) {
  if (run->problem->knapsack != NULL)
    repair_knapsack(run, who, bits);
  else if (repair_why_idle(run) == NULL)
    for (uint32_t row = 0; row < run->encoding.rows; row++) repair_row(run, who, bits, row);
}

void repair_all(Run *run) {
  const Field *samples = run->roles[ROLE_SAMPLES];
  for (uint32_t i = 0; i < samples->rows; i++) repair(run, i, field_bits(samples, i));
}

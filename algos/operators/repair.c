#include "algos/operators/repair.h"

#include "algos/engine/method.h"
#include "base/bits.h"

static void repair_row(Run *run, uint32_t who, uint64_t *bits, uint32_t row) {
  const Encoding *encoding = &run->encoding;
  const uint32_t columns = encoding->columns;
  const uint32_t first = row * columns;
  const uint64_t magnitude_mask = (UINT64_C(1) << (columns - 1)) - 1;
  uint64_t code = bits_read(bits, first, columns);
  const uint64_t most = encoding_most_magnitude(encoding, row, code);
  while ((code & magnitude_mask) > most) {
    // Column 0 is the sign, which stays.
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

// Turns the changes that a problem's own repair makes into events.
typedef struct {
  RepairListener listener;
  Run *run;
  uint32_t who;
} Reporter;

static void report(const RepairListener *listener, RepairChange change) {
  const Reporter *reporter = (const Reporter *)listener;
  RUN_TELL(reporter->run, EVENT_REPAIR, .who = reporter->who, .where = change.where,
           .repair = {.added = change.set, .before = change.before, .after = change.after});
}

static void repair_constraint(Run *run, uint32_t who, uint64_t *bits) {
  const Reporter reporter = {.listener = {.changed = report}, .run = run, .who = who};
  const RepairListener *listener = run->observer != NULL ? &reporter.listener : NULL;
  problem_constraint(run->problem)->repair(run->problem, bits, run_random(run), listener);
}

static bool may_leave_box(const Encoding *encoding) {
  return encoding->scales != NULL && encoding->kind == ENCODING_SIGN_MAGNITUDE;
}

const char *repair_why_idle(const Run *run) {
  if (may_leave_box(&run->encoding) || problem_constraint(run->problem) != NULL) return NULL;
  return "every string of bits is already a valid solution";
}

void repair(Run *run, uint32_t who, uint64_t *bits) {
  if (problem_constraint(run->problem) != NULL)
    repair_constraint(run, who, bits);
  else if (may_leave_box(&run->encoding))
    for (uint32_t row = 0; row < run->encoding.rows; row++) repair_row(run, who, bits, row);
}

void repair_all(Run *run) {
  const Field *samples = run->roles[ROLE_SAMPLES];
  for (uint32_t i = 0; i < samples->rows; i++) repair(run, i, field_bits(samples, i));
}

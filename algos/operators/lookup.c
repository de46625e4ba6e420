#include "algos/operators/lookup.h"

#include <math.h>

#include "algos/engine/method.h"
#include "algos/engine/schedule.h"
#include "base/bits.h"

// The table's column for one comparison, by x and then B.
typedef struct {
  Gate gates[2][2];
  bool up[2][2];
  const uint64_t *x;
  const uint64_t *guide;
} Column;

static void turn_one_by_one(Run *run, const Column *column, uint32_t matrix, uint32_t *angles) {
  for (uint32_t i = 0; i < run->encoding.length; i++) {
    const bool x = bits_get(column->x, i);
    const bool guide = bits_get(column->guide, i);
    const Gate *gate = &column->gates[x][guide];
    if (gate->step == 0) continue;
    const bool up = column->up[x][guide];
    const RotateEvent turn = {.toward = up, .agree = x == guide, .away = up != guide};
    qbits_rotate_one(run, gate, matrix, i, &angles[i], turn);
  }
}

// The kernel turns toward its guide where its bits differ, so each entry is put to it as such a
// pair of words.
static void turn_by_words(const Column *column, uint32_t length, uint32_t *angles,
                          uint32_t *thresholds) {
  const uint64_t none = 0;
  for (uint32_t first = 0; first < length; first += 64) {
    const uint32_t count = min_u32(64, length - first);
    const uint64_t x_word = column->x[first / 64];
    const uint64_t guide_word = column->guide[first / 64];
    for (uint32_t row = 0; row < 4; row++) {
      const bool x = row / 2 == 1;
      const bool guide = row % 2 == 1;
      const Gate *gate = &column->gates[x][guide];
      if (gate->step == 0) continue;
      uint64_t users = UINT64_MAX << (64 - count);
      users &= x ? x_word : ~x_word;
      users &= guide ? guide_word : ~guide_word;
      if (column->up[x][guide])
        qbit_kernels()->rotate(gate, &none, &users, count, angles + first, thresholds + first);
      else
        qbit_kernels()->rotate(gate, &users, &none, count, angles + first, thresholds + first);
    }
  }
}

void lookup_rotate(Run *run, const Gate *limits, uint32_t matrix, uint32_t sample,
                   uint32_t *angles) {
  const uint32_t length = run->encoding.length;
  const double guide_value = run->roles[ROLE_GUIDE_VALUES]->reals[matrix];
  const double value = run->roles[ROLE_VALUES]->reals[sample];
  const bool no_worse = !run_better(run, guide_value, value);
  (void)schedule_compare(run, value, guide_value); // the table is read afresh either way
  const RotationTable table = rotation_table(run->setup.algorithm, run->state->params);
  Column column = {.x = field_bits(run->roles[ROLE_SAMPLES], sample),
                   .guide = field_bits(run->roles[ROLE_GUIDE_BITS], matrix)};
  uint32_t uses[TABLE_ENTRIES] = {0};
  if (run->observer != NULL) table_count_uses(column.x, column.guide, length, no_worse, uses);
  uint32_t turning = 0;
  for (uint32_t row = 0; row < 4; row++) {
    const bool x = row / 2 == 1;
    const bool guide = row % 2 == 1;
    const uint32_t entry = table_entry(x, guide, no_worse);
    const int32_t step = (int32_t)(fabs(table.turns[entry]) / (PI / 2) * ANGLE_RIGHT + 0.5);
    column.gates[x][guide] = (Gate){.step = step, .low = limits->low, .high = limits->high};
    column.up[x][guide] = table.turns[entry] > 0;
    if (step != 0) turning += uses[entry];
  }
  RUN_TELL(run, EVENT_COMPARE, .who = sample,
           .compare = {.individual = matrix,
                       .guide_value = guide_value,
                       .value = value,
                       .no_worse = no_worse,
                       .differing = bits_distance(column.x, column.guide, run->encoding.words),
                       .by_table = true,
                       .turning = turning});
  if (run_wants(run, EVENT_BIT(EVENT_ROTATE) | EVENT_BIT(EVENT_CLAMP), matrix)) {
    turn_one_by_one(run, &column, matrix, angles);
    return;
  }
  turn_by_words(&column, length, angles, field_wholes(run->roles[ROLE_QBITS], matrix));
  run_skip_events(run, turning);
}

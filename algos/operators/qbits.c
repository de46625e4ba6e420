#include "algos/operators/qbits.h"

#include <math.h>

#include "algos/engine/method.h"
#include "algos/operators/repair.h"
#include "base/bits.h"

void qbits_superpose(Run *run, uint32_t matrix) {
  uint32_t *thresholds = field_wholes(run->roles[ROLE_QBITS], matrix);
  for (uint32_t i = 0; i < run->encoding.length; i++) thresholds[i] = QBIT_ONE / 2;
}

void qbits_observe(Run *run, uint32_t matrix, uint32_t sample) {
  const uint32_t *thresholds = field_wholes(run->roles[ROLE_QBITS], matrix);
  uint64_t *bits = field_bits(run->roles[ROLE_SAMPLES], sample);
  const uint32_t length = run->encoding.length;
  run->roles[ROLE_VALUES]->reals[sample] = NAN;
  if (!run_wants(run, EVENT_BIT(EVENT_OBSERVE), matrix)) {
    qbit_kernels()->observe(run_random(run), thresholds, length, bits);
    run_skip_events(run, length);
    return;
  }
  uint32_t draws[8];
  // One event serves the whole loop: clearing a new one for each bit took most of the time.
  Event event = {.kind = EVENT_OBSERVE, .who = sample, .observe = {.matrix = matrix}};
  for (uint32_t i = 0; i < length; i++) {
    if (i % 8 == 0) kernel_draw_eight(run_random(run), draws);
    const bool one = kernel_is_one(draws[i % 8], thresholds[i]);
    bits_set(bits, i, one);
    event.where = i;
    event.observe.probability = qbit_probability(thresholds[i]);
    event.observe.draw = qbit_probability(draws[i % 8]);
    event.observe.bit = one;
    run_tell(run, &event);
  }
}

void qbits_sample_all(Run *run) {
  const Field *samples = run->roles[ROLE_SAMPLES];
  for (uint32_t i = 0; i < samples->rows && run_going(run); i++) {
    qbits_observe(run, 0, i);
    repair(run, i, field_bits(samples, i));
    run_evaluate_row(run, i);
  }
}

// P(1) stops at 0 and at 1.
static inline uint32_t shifted(uint32_t threshold, uint32_t by, bool up) {
  if (up) return threshold + min_u32(by, QBIT_ONE - threshold);
  return threshold - min_u32(by, threshold);
}

static uint32_t rotated(uint32_t threshold, double radians, bool up) {
  const Gate gate = {.step = (int32_t)(radians / qbit_radians(1) + 0.5)};
  const int32_t angle = kernel_turn(&gate, qbit_angle(qbit_probability(threshold)), up);
  return kernel_threshold((uint32_t)angle);
}

static inline void move_all(Run *run, double step, bool turns, const uint64_t *toward,
                            const uint64_t *away) {
  const uint32_t by = qbit_threshold(step);
  uint32_t *qbits = run->roles[ROLE_QBITS]->wholes;
  for (uint32_t i = 0; i < run->encoding.length; i++) {
    const bool one = bits_get(toward, i);
    const bool tabu = one == bits_get(away, i);
    const uint32_t old = qbits[i];
    if (!tabu) qbits[i] = turns ? rotated(old, step, one) : shifted(old, by, one);
    const EventKind kind = tabu ? EVENT_TABU : EVENT_MOVE;
    RUN_TELL(run, kind, .where = i,
             .move = {.toward = one,
                      .before = qbit_probability(old),
                      .after = qbit_probability(qbits[i]),
                      .step = one ? step : -step,
                      .turned = turns});
  }
}

void qbits_shift(Run *run, double step, const uint64_t *toward, const uint64_t *away) {
  move_all(run, step, false, toward, away);
}

void qbits_turn(Run *run, double radians, const uint64_t *toward, const uint64_t *away) {
  move_all(run, radians, true, toward, away);
}

void qbits_rotate_one(Run *run, const Gate *gate, uint32_t matrix, uint32_t where, uint32_t *angle,
                      RotateEvent turn) {
  const bool toward_one = turn.toward;
  uint32_t *threshold = &field_wholes(run->roles[ROLE_QBITS], matrix)[where];
  const double before = qbit_probability(*threshold);
  const double old_angle = qbit_radians((int32_t)*angle);
  const int32_t turned = kernel_turn(gate, *angle, toward_one);
  const int32_t held = clamp_i32(turned, gate->low, gate->high);
  *angle = (uint32_t)held;
  *threshold = kernel_threshold(*angle);
  const EventKind kind = held == turned ? EVENT_ROTATE : EVENT_CLAMP;
  const int32_t step = toward_one ? gate->step : -gate->step;
  RUN_TELL(run, kind, .who = matrix, .where = where,
           .rotate = {.toward = toward_one,
                      .agree = turn.agree,
                      .away = turn.away,
                      .before = before,
                      .after = qbit_probability(*threshold),
                      .step = qbit_radians(step),
                      .old_angle = old_angle,
                      .new_angle = qbit_radians(held)});
}

void qbits_rotate(Run *run, const Gate *gate, uint32_t matrix, uint32_t *angles,
                  const uint64_t *bits, const uint64_t *guide) {
  const Encoding *encoding = &run->encoding;
  if (!run_wants(run, EVENT_BIT(EVENT_ROTATE) | EVENT_BIT(EVENT_CLAMP), matrix)) {
    qbit_kernels()->rotate(gate, bits, guide, encoding->length, angles,
                           field_wholes(run->roles[ROLE_QBITS], matrix));
    if (run->observer != NULL) run_skip_events(run, bits_distance(bits, guide, encoding->words));
    return;
  }
  for (uint32_t w = 0; w < encoding->words; w++) {
    for (uint64_t differ = bits[w] ^ guide[w]; differ != 0;) {
      const uint32_t i = w * 64 + bits_take_first(&differ);
      qbits_rotate_one(run, gate, matrix, i, &angles[i],
                       (RotateEvent){.toward = bits_get(guide, i)});
    }
  }
}

void qbits_hold(Run *run, const Gate *gate, uint32_t matrix, uint32_t *angles) {
  if (gate->low == 0 || !qbit_kernels()->any_outside(gate, angles, run->encoding.length)) return;
  uint32_t *thresholds = field_wholes(run->roles[ROLE_QBITS], matrix);
  for (uint32_t i = 0; i < run->encoding.length; i++) {
    const int32_t old = (int32_t)angles[i];
    const int32_t held = clamp_i32(old, gate->low, gate->high);
    if (held == old) continue;
    const double before = qbit_probability(thresholds[i]);
    angles[i] = (uint32_t)held;
    thresholds[i] = kernel_threshold(angles[i]);
    RUN_TELL(run, EVENT_HOLD, .who = matrix, .where = i,
             .rotate = {.toward = held > old,
                        .before = before,
                        .after = qbit_probability(thresholds[i]),
                        .old_angle = qbit_radians(old),
                        .new_angle = qbit_radians(held)});
  }
}

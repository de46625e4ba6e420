// One event between two states, and the numbers that its sentence is found to owe.
#pragma once

#include <math.h>

#include "algos/engine/inspect.h"
#include "base/bits.h"
#include "base/portable.h"
#include "sessions/timeline/moment.h"
#include "tests/pictures/numerals.h"

typedef struct {
  const Run *old;
  const Run *now;
  const Moment *last;   // of `old`
  const Moment *moment; // of `now`
  const Event *event;
  uint32_t who;
  uint32_t where;
  Numerals numerals;
} Step;

// What has no value yet is told in words, or not at all.
static inline void say(Step *s, double value) {
  if (!isnan(value)) numerals_add(&s->numerals, value, 0);
}

// None is told in words.
static inline void say_if_any(Step *s, double amount) {
  if (amount != 0) say(s, amount);
}

static inline void say_change(Step *s, double before, double after) {
  say(s, before);
  say(s, after);
}

// A value that stays is given once.
static inline void say_if_changed(Step *s, double before, double after) {
  if (before != after) say(s, before);
  say(s, after);
}

static inline void say_place(Step *s) {
  numerals_read(&s->numerals, encoding_name(&s->now->encoding, s->where).text);
}

// A bit whose number is the weight of another, as "bit 2" may be, is told with its own weight.
static inline void say_weighed_place(Step *s) {
  say_place(s);
  const Encoding *encoding = &s->now->encoding;
  if (encoding->scales == NULL || encoding->kind != ENCODING_SIGN_MAGNITUDE) return;
  const uint32_t column = s->where % encoding->columns;
  const double unit = encoding->scales[0].unit;
  const double own_weight = ldexp(unit, (int)(encoding->columns - 1 - column));
  for (uint32_t other = 1; column > 0 && other < encoding->columns; other++) {
    const double weight = ldexp(unit, (int)(encoding->columns - 1 - other));
    if (other == column || weight != column + 1) continue;
    if (own_weight < 1) say(s, 1); // written as a fraction
    say(s, own_weight < 1 ? 1 / own_weight : own_weight);
  }
}

static inline void say_owned_place(Step *s) {
  say_weighed_place(s);
  if (inspect_individuals(s->now) > 1) say(s, s->who + 1);
}

static inline void say_solution(Step *s) {
  const uint32_t chains = run_extent(s->now, EXTENT_CHAINS);
  if (chains == 0) {
    say(s, s->who + 1);
    return;
  }
  const uint32_t individual = s->who / chains;
  say(s, s->who % chains + 1);
  say(s, individual + 1);
}

static inline double value_of(const Run *run, Role role, uint32_t index) {
  return run->roles[role]->reals[index];
}

static inline uint64_t bits_of(const Run *run, Role role, uint32_t row) {
  return *field_bits(run->roles[role], row);
}

static inline bool bit_of(const Step *s, Role role, uint32_t row) {
  return bits_get(field_bits(s->now->roles[role], row), s->where);
}

// The variable that holds the event's bit, or else the bit itself.
static inline double gene_of(const Step *s, uint64_t bits) {
  const Encoding *encoding = &s->now->encoding;
  if (encoding->scales == NULL) return bits_get(&bits, s->where);
  return encoding_value(encoding, &bits, s->where / encoding->columns);
}

static inline double angle_of(const Step *s, const Run *run, uint32_t which) {
  return degrees(inspect_angle(run, QUBIT_CURRENT, s->who, s->where, which));
}

// For the kinds that move Q-bits, and those that move real numbers. Others add nothing.
void numbers_of_qbits(Step *s);
void numbers_of_reals(Step *s);

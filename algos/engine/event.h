// What a phase reports as it works. Listening is optional and never changes a run.
#pragma once

#include "base/status.h"

// Beside each kind: what its fields hold. `who` is a solution or an individual, and `where` a
// Q-bit (counted along the rows), a variable or a line.
typedef enum {
  EVENT_OBSERVE, // bit `where` of `who` from matrix `other`: P(1) `before`, `draw`, the bit `after`
  EVENT_REPAIR,  // bit `where` of `who` became `other`; its variable or the load: `old_x`, `new_x`
  EVENT_EVALUATE, // `who` has the value `after`
  EVENT_BEST,     // the best so far: `before`, `after`
  EVENT_GUIDE,    // the best that `who` remembers (NO_INDEX: that all share): `before`, `after`
  EVENT_STUCK,    // the counter: `before`, `after`; it fires at `amount`
  EVENT_NOT,      // the NOT gate fires after `amount` checks
  EVENT_FLIP,    // NOT on `where` of `who`: P(1), or θ, `before` and `after`; the old place `from`
  EVENT_ATTEMPT, // `who`, of value `before`, starts attempt `other`, on `columns` or rows
  EVENT_COPY,    // line `other` of `who` overwrites line `where`; a row's `old_x`, `new_x`
  EVENT_ENTANGLE, // attempt `other` of `who`, with `amount` copies: `before`, `after`, `kept`
  EVENT_SEARCH,   // bit `where` of `who` tried: `old_x`, `new_x`, `before`, `after`, `kept`
  EVENT_NUDGE,    // row `where` of `who` tried one lowest bit away; the rest as above
  EVENT_MOVE,     // P(1) of `where` moves by `amount` toward the bit `other`: `before`, `after`
  EVENT_TABU,     // `where` stays at `before`, as best and worst both have the bit `other`
  EVENT_COMPARE,  // observation `who` (`after`) against its guide `other` (`before`); `kept` if it
                  // is no worse; `amount` bits differ
  EVENT_ROTATE,   // `where` of `who` turns by `amount` toward the bit `other`: P(1) `before`,
                  // `after`; θ `old_x`, `new_x`
  EVENT_CLAMP,    // the same, stopped by the Hε gate
  EVENT_LOCAL,    // group `who` takes the best of `other`, of value `after`; `amount` change
  EVENT_MIGRATE,  // everyone does; the rest as above
  EVENT_CHECK,    // a measure of convergence `after` against the threshold `amount`; `kept` if past
  EVENT_STAGE,    // phase II starts from P(1) `after`, with which group `who` began
  EVENT_CHAIN,    // of the chains of `who`, `other` wins with `after`
  EVENT_TURN,   // variable `where` of `who`: θ `before`, `after`; its guide's θ `amount`; `from`
  EVENT_LIMIT,  // angle `other` of variable `where` of `who` is clamped: `before`, `after`
  EVENT_SPIN,   // variable `where` of `who` goes `from` to `amount` past `pivot` about `axis`;
                // δ is `before`, U is `draw`; `kept` unless the axis had to be drawn
  EVENT_JUMP,   // variable `where` of `who`: `old_x`, `new_x`; the well's centre `before`, its
                // width `amount`, U `draw`; `kept` unless it left the box and was redrawn
  EVENT_PLACE,  // `who` is drawn afresh
  EVENT_FLY,    // `who` moves; its speed is `amount`
  EVENT_MIX,    // the trial of `who` takes `amount` variables from a mutant based on `other`
  EVENT_BREED,  // child `who` of parents `where` and `other`; `kept` if they crossed
  EVENT_MUTATE, // gene `where` of `who`: `old_x`, `new_x`
  EVENT_SELECT, // a trial (`after`) against `who` (`before`): `kept`; `where` if one variable moved
  EVENT_SET,    // a hand set P(1) of `where` of `who`: `before`, `after`
  EVENT_KINDS
} EventKind;

typedef uint64_t EventSet;
#define EVENT_BIT(kind) (UINT64_C(1) << (kind))
#define EVENT_EVERY (EVENT_BIT(EVENT_KINDS) - 1)

typedef struct {
  EventKind kind;
  uint32_t who, where, other;
  double before, after, amount, draw, old_x, new_x;
  float from[3], pivot[3], axis[3]; // on the Bloch sphere
  bool kept, columns;
} Event;

// What happened in a generation, known even when nobody listens.
typedef enum {
  MARK_BEST = 1,
  MARK_ENTANGLED = 2,
  MARK_MIGRATION = 4,
  MARK_NOT = 8,
  MARK_STAGE = 16,
  MARK_EVERY = 31
} Mark;

// The name that logs, traces and breakpoints use.
const char *event_name(EventKind kind);
bool event_find(const char *name, EventKind *kind, Status *status);
// Whether it is a success, for the kinds that are a trial; true for every other kind.
bool event_took_effect(const Event *event);

// Whether it concerns Q-bit `where` of individual `who`, and whether it changes it.
bool event_touches(const Event *event, uint32_t who, uint32_t where);
bool event_moves(const Event *event, uint32_t who, uint32_t where);

// The kinds that tell a run's story; that concern one Q-bit; that may change it.
#define EVENT_QBIT_TOUCHES                                                                         \
  (EVENT_QBIT_MOVES | EVENT_BIT(EVENT_OBSERVE) | EVENT_BIT(EVENT_TABU) | EVENT_BIT(EVENT_STAGE))
#define EVENT_NOTABLE                                                                              \
  (EVENT_BIT(EVENT_BEST) | EVENT_BIT(EVENT_NOT) | EVENT_BIT(EVENT_ENTANGLE) |                      \
   EVENT_BIT(EVENT_MIGRATE) | EVENT_BIT(EVENT_STAGE))
#define EVENT_QBIT_MOVES                                                                           \
  (EVENT_BIT(EVENT_FLIP) | EVENT_BIT(EVENT_MOVE) | EVENT_BIT(EVENT_ROTATE) |                       \
   EVENT_BIT(EVENT_CLAMP) | EVENT_BIT(EVENT_TURN) | EVENT_BIT(EVENT_LIMIT) |                       \
   EVENT_BIT(EVENT_SPIN) | EVENT_BIT(EVENT_JUMP) | EVENT_BIT(EVENT_SET))

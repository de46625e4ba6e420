// The numbers of the events that read or move a Q-bit.
#include "algos/encoding/pair.h"
#include "tests/pictures/event_step.h"

static void say_probabilities(Step *s) {
  say(s, inspect_probability(s->old, s->who, s->where));
  say(s, inspect_probability(s->now, s->who, s->where));
}

static double pair_chance(const Run *run, uint32_t where, uint32_t outcome) {
  const QbitPair pair =
      pair_read(run->roles[ROLE_QBITS]->wholes, run->roles[ROLE_PAIR_ONES]->wholes,
                run->encoding.length, where - where % 2);
  return qbit_probability(pair.chances[outcome]);
}

static void of_observe(Step *s) {
  const ObserveEvent *observe = &s->event->observe;
  say_weighed_place(s);
  say(s, s->who + 1);
  say(s, observe->draw);
  if (observe->paired) {
    double from = 0; // the outcomes lie from 11 down to 00
    for (uint32_t k = observe->outcome + 1; k < PAIR_OUTCOMES; k++)
      from += pair_chance(s->now, s->where, k);
    numerals_read(&s->numerals, pair_outcome_name(observe->outcome));
    say_change(s, from, from + pair_chance(s->now, s->where, observe->outcome));
  } else {
    say(s, inspect_probability(s->now, observe->matrix, s->where));
  }
  say(s, bit_of(s, ROLE_SAMPLES, s->who));
}

static void of_flip(Step *s) {
  say_owned_place(s);
  if (s->now->roles[ROLE_QBITS] != NULL)
    say_probabilities(s);
  else
    say_change(s, angle_of(s, s->old, 0), angle_of(s, s->now, 0));
}

static void of_move(Step *s) {
  const MoveEvent *move = &s->event->move;
  const bool best = bit_of(s, ROLE_GUIDE_BITS, 0);
  const double old = inspect_probability(s->old, s->who, s->where);
  const double now = inspect_probability(s->now, s->who, s->where);
  if (move->ranks > 1) say(s, move->rank);
  say_owned_place(s);
  if (s->event->kind == EVENT_MOVE) say(s, best);
  say(s, bit_of(s, ROLE_WORST_BITS, 0));
  if (s->event->kind == EVENT_TABU || (old == now && !move->turned)) {
    say(s, now);
    return;
  }
  if (move->turned) say(s, fabs(degrees(move->step)));
  say(s, best);
  say_probabilities(s);
}

static void of_rotate(Step *s) {
  const double step = s->event->rotate.step;
  say_owned_place(s);
  say(s, bit_of(s, ROLE_SAMPLES, s->moment->latest[EVENT_COMPARE].who));
  say(s, bit_of(s, ROLE_GUIDE_BITS, s->who));
  say(s, fabs(degrees(step)));
  say(s, step > 0);
  say_probabilities(s);
}

// A pair shrinks at once but has an event for each bit, so the old state is the phase's first.
static void of_shrink(Step *s) {
  const uint64_t guide = bits_of(s->now, ROLE_GUIDE_BITS, 0);
  const uint32_t first = s->where - s->where % 2;
  const bool paired = first + 1 < s->now->encoding.length;
  const uint32_t left = bits_get(&guide, first);
  const uint32_t right = paired && bits_get(&guide, first + 1);
  s->old = s->moment->before;
  say_place(s);
  say(s, paired ? 10 * left + right : left);
  say(s, pair_chance(s->old, first, 2 * left + right));
  say(s, pair_chance(s->now, first, 2 * left + right));
  say_probabilities(s);
}

static void of_learning(Step *s) {
  const double old = inspect_probability(s->old, 0, s->where);
  const double now = inspect_probability(s->now, 0, s->where);
  const bool toward = now > old;
  say_place(s);
  if (s->event->kind == EVENT_DRIFT)
    say(s, toward);
  else
    say_change(s, bit_of(s, ROLE_GUIDE_BITS, 0), bit_of(s, ROLE_WORST_BITS, 0));
  say(s, (now - old) / (toward - old));
  say(s, toward);
  say_probabilities(s);
}

static void of_setting(Step *s) {
  say_owned_place(s);
  say_probabilities(s);
}

void numbers_of_qbits(Step *s) {
  switch (s->event->kind) {
  case EVENT_OBSERVE: of_observe(s); break;
  case EVENT_FLIP: of_flip(s); break;
  case EVENT_MOVE:
  case EVENT_TABU: of_move(s); break;
  case EVENT_ROTATE:
  case EVENT_CLAMP: of_rotate(s); break;
  case EVENT_HOLD:
  case EVENT_SET: of_setting(s); break;
  case EVENT_SHRINK: of_shrink(s); break;
  case EVENT_LEARN:
  case EVENT_DRIFT: of_learning(s); break;
  default: break;
  }
}

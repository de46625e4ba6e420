// Reads the numbers of each event's sentence back against the state before and after the event.
#include <math.h>
#include <stdarg.h>
#include <stdio.h>

#include "algos/engine/inspect.h"
#include "base/bits.h"
#include "base/portable.h"
#include "problems/knapsack/kind.h"
#include "tests/support/runs.h"
#include "tests/support/suite.h"
#include "tui/words/words.h"

// The event only says whom and what to look at; every number comes from the two runs.
typedef struct {
  const Run *old, *now;
  const Event *event;
  Text sentence;
} Reading;

static void expect(const Reading *reading, const char *format, ...) PRINTF_LIKE(2, 3);
static void expect(const Reading *reading, const char *format, ...) {
  char part[TEXT_SIZE];
  va_list arguments;
  va_start(arguments, format);
  vsnprintf(part, sizeof part, format, arguments);
  va_end(arguments);
  if (strstr(reading->sentence.text, part) == NULL)
    ck_abort_msg("%s: \"%s\" lacks \"%s\"", reading->now->setup.algorithm->name,
                 reading->sentence.text, part);
}

static const uint64_t *bits_of(const Run *run, Role role, uint32_t row) {
  return run->roles[role]->words + row * run->roles[role]->stride;
}

static int bit_of(const Run *run, Role role, uint32_t row, uint32_t where) {
  return bits_get(bits_of(run, role, row), where);
}

static double value_of(const Run *run, Role role, uint32_t who) {
  return run->roles[role]->reals[who];
}

static double angle_of(const Run *run, const Event *event, uint32_t which) {
  return degrees(inspect_angle(run, QUBIT_CURRENT, event->who, event->where, which));
}

static NumberPair change_of(const Reading *r, uint32_t variable) {
  return words_pair(inspect_coordinate(r->old, r->event->who, variable),
                    inspect_coordinate(r->now, r->event->who, variable));
}

static void read_binary_qbit(const Reading *r) {
  const Event *e = r->event;
  const uint32_t matrix = e->kind == EVENT_OBSERVE ? e->observe.matrix : e->who;
  const double old = inspect_probability(r->old, matrix, e->where);
  const double now = inspect_probability(r->now, matrix, e->where);
  if (e->kind == EVENT_OBSERVE) {
    const int bit = bit_of(r->now, ROLE_SAMPLES, e->who, e->where);
    if (e->observe.paired) {
      ck_assert(e->observe.from <= e->observe.draw && e->observe.draw < e->observe.to);
      expect(r, "), so the bit is %d.", bit);
      return;
    }
    expect(r, "is %s P(1) = %.3f, so the bit is %d.", bit ? "below" : "not below", now, bit);
    return;
  }
  const int guide = bit_of(r->now, ROLE_GUIDE_BITS, matrix, e->where);
  if (e->kind == EVENT_FLIP) {
    expect(r, "from %.2f to %.2f.", old, now);
  } else if (e->kind == EVENT_TABU) {
    expect(r, "both have %d, so the Q-bit is tabu and stays at %.2f.", guide, now);
    expect(r, "both have %d", bit_of(r->now, ROLE_WORST_BITS, 0, e->where));
  } else if (e->kind == EVENT_MOVE) {
    expect(r, "has %d and the worst %d", guide, bit_of(r->now, ROLE_WORST_BITS, 0, e->where));
    if (e->move.turned)
      expect(r, "P(1) goes from %.2f to %.2f.", old, now);
    else if (old == now)
      expect(r, "stays at %.2f.", now);
    else
      expect(r, "toward %d: %.2f to %.2f.", now > old, old, now);
  } else if (e->kind == EVENT_LEARN) {
    expect(r, "has %d and the worst %d", guide, bit_of(r->now, ROLE_WORST_BITS, 0, e->where));
    expect(r, "of the way to %d: %.3f to %.3f.", guide, old, now);
  } else if (e->kind == EVENT_SHRINK) {
    expect(r, " to %.3f.", now);
  } else if (e->kind == EVENT_HOLD) {
    expect(r, "outside the Hε gate's limits: P(1) goes from %.3f to %.3f.", old, now);
  } else if (e->kind == EVENT_CLAMP) {
    expect(r, "would turn %.1f° toward %d, but the Hε gate holds it: P(1) goes from %.3f to %.3f.",
           degrees(inspect_param(r->now, "angle", NAN)), guide, old, now);
  } else {
    const double turn = degrees(fabs(asin(sqrt(now)) - asin(sqrt(old))));
    const double step = degrees(inspect_param(r->now, "angle", NAN));
    const char *reflection = fabs(turn - step) > 0.05 ? ", overshoots and is reflected" : "";
    expect(r, "B has %d, so the Q-bit turns %.1f° toward %d%s: P(1) goes from %.3f to %.3f", guide,
           step, guide, reflection, old, now);
  }
}

static void read_turn(const Reading *r) {
  const Event *e = r->event;
  const double old = angle_of(r->old, e, 0);
  const double now = angle_of(r->now, e, 0);
  const double best = degrees(inspect_angle(r->now, QUBIT_LEADER, e->who, e->where, 0));
  const bool nearer = fabs(remainder(now - best, 360)) < fabs(remainder(old - best, 360));
  if (old == best)
    expect(r, "a coin picks the way");
  else
    expect(r, "%s", nearer ? "step toward" : "no nearer");
  expect(r, "from %.1f° to %.1f°; the best has %.1f°.", old, now, best);
}

static void read_trial(const Reading *r) {
  const double old = value_of(r->old, ROLE_VALUES, r->event->who);
  const double now = value_of(r->now, ROLE_VALUES, r->event->who);
  if (isnan(old)) return;
  if (old != now) {
    const NumberPair pair = words_pair(old, now);
    expect(r, "improves from %s to %s", pair.before.text, pair.after.text);
  } else if (event_record(r->event).after == now) {
    expect(r, "stays %s", words_number(now).text);
  } else {
    expect(r, "would go from %s to", words_pair(now, event_record(r->event).after).before.text);
  }
}

static void read_repair(const Reading *r) {
  const Event *e = r->event;
  const Knapsack *knapsack = knapsack_of(r->now->problem);
  if (knapsack == NULL) {
    const uint32_t variable = e->where / r->now->encoding.columns;
    expect(r, "becomes %s.", change_of(r, variable).after.text);
    return;
  }
  const double load = knapsack_load(knapsack, bits_of(r->now, ROLE_SAMPLES, e->who));
  expect(r, "repair %s", bit_of(r->now, ROLE_SAMPLES, e->who, e->where) ? "adds" : "drops");
  expect(r, "to %s; the limit is %s.", words_pair(e->repair.before, load).after.text,
         words_number(knapsack->capacity).text);
}

static void read_comparison(const Reading *r) {
  const Event *e = r->event;
  const NumberPair pair = words_pair(value_of(r->now, ROLE_GUIDE_VALUES, e->compare.individual),
                                     value_of(r->now, ROLE_VALUES, e->who));
  expect(r, "observed %s against its best B of %s.", pair.after.text, pair.before.text);
  const uint32_t differing = bits_distance(bits_of(r->now, ROLE_SAMPLES, e->who),
                                           bits_of(r->now, ROLE_GUIDE_BITS, e->compare.individual),
                                           r->now->encoding.words);
  if (differing == 0 && !e->compare.by_table)
    expect(r, "the same bits");
  else
    expect(r, " %u Q-bit", differing);
}

static void read_migration(const Reading *r) {
  uint32_t changed = 0;
  for (uint32_t i = 0; i < inspect_individuals(r->now); i++)
    changed += !bits_equal(bits_of(r->old, ROLE_GUIDE_BITS, i), bits_of(r->now, ROLE_GUIDE_BITS, i),
                           r->now->encoding.words);
  if (changed == 0)
    expect(r, "nothing changes");
  else
    expect(r, " %u individual", changed);
  expect(r, "worth %s.",
         words_number(value_of(r->now, ROLE_GUIDE_VALUES, r->event->migrate.source)).text);
}

static void read_value(const Reading *r, double value) {
  if (!isnan(value)) expect(r, " %s", words_pair(event_record(r->event).before, value).after.text);
}

// The kinds whose words turn on the state. pictures/event_numbers_test.c has every kind's numbers.
static void read_event(const Reading *r) {
  const Event *e = r->event;
  const bool binary = r->now->roles[ROLE_QBITS] != NULL;
  switch (e->kind) {
  case EVENT_OBSERVE:
  case EVENT_MOVE:
  case EVENT_TABU:
  case EVENT_ROTATE:
  case EVENT_HOLD:
  case EVENT_LEARN:
  case EVENT_SHRINK:
  case EVENT_CLAMP: read_binary_qbit(r); break;
  case EVENT_TURN: read_turn(r); break;
  case EVENT_FLIP:
    if (binary)
      read_binary_qbit(r);
    else
      expect(r, "from %.1f° to %.1f°", angle_of(r->old, e, 0), angle_of(r->now, e, 0));
    break;
  case EVENT_LIMIT:
    expect(r, "from %.1f° to %.0f°", angle_of(r->old, e, e->limit.angle),
           angle_of(r->now, e, e->limit.angle));
    break;
  case EVENT_ENTANGLE:
  case EVENT_SEARCH:
  case EVENT_NUDGE:
  case EVENT_SELECT: read_trial(r); break;
  case EVENT_REPAIR:
    // An entanglement attempt repairs a copy, which the state does not hold.
    if (strcmp(r->now->setup.algorithm->phases[r->now->state->phase].name, "entangle") != 0)
      read_repair(r);
    break;
  case EVENT_COMPARE: read_comparison(r); break;
  case EVENT_LOCAL:
  case EVENT_MIGRATE: read_migration(r); break;
  case EVENT_EVALUATE: read_value(r, value_of(r->now, ROLE_VALUES, e->who)); break;
  case EVENT_BEST: read_value(r, r->now->state->best_value); break;
  case EVENT_CHAIN: read_value(r, value_of(r->now, ROLE_SCORES, e->who)); break;
  case EVENT_GUIDE:
    if (e->who != NO_INDEX)
      read_value(r, value_of(r->now, ROLE_GUIDE_VALUES, e->who));
    else if (binary)
      read_value(r, value_of(r->now, ROLE_GUIDE_VALUES, 0));
    break;
  case EVENT_ATTEMPT:
    expect(r, "of value %s,", words_number(value_of(r->now, ROLE_VALUES, e->who)).text);
    break;
  case EVENT_STUCK: expect(r, " %.0f of ", inspect_gauge(r->now, "stuck")); break;
  case EVENT_JUMP:
    expect(r, "from %s to %s", change_of(r, e->where).before.text,
           change_of(r, e->where).after.text);
    break;
  default: break;
  }
}

static const char *const setups[] = {
    "-a eqts -p rastrigin -d 2 --shift 1 --set bits=5 --set stuck=1 --set not_row=1 --set mu=0.5",
    "-a eqts -p knapsack -d 8",
    "-a qts -p sphere -d 2 --shift 1 --set bits=5",
    "-a qea -p knapsack -d 8 --set migration=2 --set angle=0.1pi --set epsilon=0.2",
    "-a qea -p sphere -d 2 --set bits=5 --set mutation=0.1 --set angle=0.2pi",
    "-a tpqea -p knapsack -d 8 --set group=2",
    "-a dcqiea -p sphere -d 2 --shift 1",
    "-a fcqiea -p sphere -d 2 --shift 1",
    "-a qpso -p sphere -d 2",
    "-a bqpso -p sphere -d 2 --shift 1",
    "-a ga -p knapsack -d 8",
    "-a ga -p sphere -d 2",
    "-a pso -p sphere -d 2",
    "-a de -p sphere -d 2",
    "-a abc -p sphere -d 2",
    "-a cga -p knapsack -d 8",
    "-a qiga2 -p knapsack -d 9",
    "-a gnqts -p knapsack -d 8 --set mu=0.05",
    "-a aeqts -p knapsack -d 8",
    "-a pbil -p knapsack -d 8",
    "-a random -p knapsack -d 8",
};

START_TEST(an_events_numbers_are_the_states) {
  const char *const common = "--set population=4 --seed 2 --target none --generations 9";
  Timeline *ahead = timeline_from("%s %s", setups[_i], common);
  Timeline *behind = timeline_from("%s %s", setups[_i], common);
  uint32_t read = 0;
  while (ahead->moment.at.generation < 5) {
    timeline_seek(behind, ahead->moment.at);
    timeline_seek(ahead, timeline_neighbour(ahead, STRIDE_EVENT, true));
    if (!ahead->moment.has_event) continue;
    Reading reading = {
        .old = behind->moment.run, .now = ahead->moment.run, .event = &ahead->moment.event};
    words_story(&reading.sentence, ahead, STRIDE_EVENT);
    read_event(&reading);
    read++;
  }
  ck_assert_uint_gt(read, 10);
  timeline_free(ahead);
  timeline_free(behind);
}

START_TEST(every_kind_has_a_name_a_sentence_and_a_brief) {
  Timeline *timeline = timeline_from("-a qea -p sphere -d 2");
  const Event event = {.kind = (EventKind)_i};
  Text sentence = {0};
  Text brief = {0};
  words_event(&sentence, timeline->moment.run, &event);
  words_event_briefly(&brief, timeline->moment.run, &event);
  ck_assert_ptr_nonnull(event_name(event.kind));
  ck_assert_str_ne(sentence.text, "");
  ck_assert_str_ne(brief.text, "");
  timeline_free(timeline);
}

SUITE(EACH(an_events_numbers_are_the_states, COUNT_OF(setups)),
      EACH(every_kind_has_a_name_a_sentence_and_a_brief, EVENT_KINDS))

#include "tests/pictures/event_numbers.h"

#include "algos/encoding/columns.h"
#include "algos/engine/method.h"
#include "problems/knapsack/kind.h"
#include "tests/pictures/event_step.h"

static uint64_t flipped(uint64_t bits, uint32_t where) {
  bits_flip(&bits, where);
  return bits;
}

static void of_repair(Step *s) {
  // An entanglement attempt repairs a copy, which the state does not hold.
  const AttemptRecord *attempt = &s->moment->attempt;
  const bool of_copy = attempt->begun && !attempt->judged;
  const uint64_t after = of_copy ? *attempt->after : bits_of(s->now, ROLE_SAMPLES, s->who);
  const uint64_t before = flipped(after, s->where);
  const Knapsack *knapsack = knapsack_of(s->now->problem);
  say_solution(s);
  say_weighed_place(s);
  if (knapsack == NULL) {
    say_change(s, gene_of(s, before), gene_of(s, after));
    return;
  }
  say_change(s, knapsack_load(knapsack, &before), knapsack_load(knapsack, &after));
  say(s, knapsack->capacity);
}

static void of_guide(Step *s) {
  const bool shared = s->who == NO_INDEX;
  if (!shared) say(s, s->who + 1);
  if (shared && s->now->roles[ROLE_QBITS] == NULL) { // no role has a leader's value
    say_if_changed(s, s->event->guide.before, s->event->guide.after);
    return;
  }
  const uint32_t row = shared ? 0 : s->who;
  say_if_changed(s, value_of(s->old, ROLE_GUIDE_VALUES, row),
                 value_of(s->now, ROLE_GUIDE_VALUES, row));
}

static void of_copy(Step *s) {
  const Encoding *encoding = &s->now->encoding;
  const CopyEvent *copy = &s->event->copy;
  say_solution(s);
  if (copy->columns) {
    numerals_read(&s->numerals, encoding_column_name(encoding, copy->source).text);
    numerals_read(&s->numerals, encoding_column_name(encoding, copy->target).text);
    return;
  }
  say_change(s, copy->source + 1, copy->target + 1);
  say(s, encoding_value(encoding, s->last->attempt.after, copy->target));
  say(s, encoding_value(encoding, s->moment->attempt.after, copy->target));
}

static void say_outcome(Step *s) {
  const EventRecord trial = event_record(s->event);
  const double after = trial.kept ? value_of(s->now, ROLE_VALUES, s->who) : trial.after;
  say_if_changed(s, value_of(s->old, ROLE_VALUES, s->who), after);
}

static double tried_x(const Step *s) {
  if (s->event->trial.kept) return inspect_coordinate(s->now, s->who, s->where);
  return s->event->trial.new_x;
}

static void of_trial(Step *s) {
  say_solution(s);
  if (s->event->kind == EVENT_SEARCH) {
    const uint64_t bits = bits_of(s->old, ROLE_SAMPLES, s->who);
    say_weighed_place(s);
    say_change(s, gene_of(s, bits), gene_of(s, flipped(bits, s->where)));
  } else if (s->event->kind == EVENT_NUDGE) {
    say(s, s->where + 1);
    say_change(s, inspect_coordinate(s->old, s->who, s->where), tried_x(s));
  } else if (s->where != NO_INDEX) {
    say(s, s->where + 1);
    say_change(s, tried_x(s), inspect_coordinate(s->old, s->who, s->where));
  }
  say_outcome(s);
}

static void of_compare(Step *s) {
  const CompareEvent *compare = &s->event->compare;
  const uint64_t differing =
      bits_of(s->now, ROLE_SAMPLES, s->who) ^ bits_of(s->now, ROLE_GUIDE_BITS, compare->individual);
  say(s, compare->individual + 1);
  say(s, value_of(s->now, ROLE_VALUES, s->who));
  const double guide = value_of(s->now, ROLE_GUIDE_VALUES, compare->individual);
  say(s, guide);
  if (compare->by_table)
    say(s, compare->turning);
  else if (!isnan(guide))
    say_if_any(s, bits_count(&differing, 1));
}

static void of_migration(Step *s) {
  const uint32_t source = s->event->migrate.source;
  uint32_t changed = 0;
  for (uint32_t i = 0; i < inspect_individuals(s->now); i++)
    changed += bits_of(s->old, ROLE_GUIDE_BITS, i) != bits_of(s->now, ROLE_GUIDE_BITS, i);
  if (s->event->kind == EVENT_LOCAL) {
    const uint32_t group = source / inspect_traits(s->now).group;
    say(s, group + 1);
    say(s, changed);
  }
  say(s, source + 1);
  say(s, value_of(s->old, ROLE_GUIDE_VALUES, source));
  if (s->event->kind == EVENT_MIGRATE) say_if_any(s, changed);
}

static void of_check(Step *s) {
  Gauge gauges[GAUGE_MOST];
  const size_t count = moment_gauges(s->moment, gauges);
  for (size_t i = 0; i < count; i++)
    if (!isnan(gauges[i].threshold)) say_change(s, gauges[i].value, gauges[i].threshold);
}

static void of_stage(Step *s) {
  const double *values = s->old->roles[ROLE_GUIDE_VALUES]->reals;
  const uint32_t best = run_best_of(s->old, values, inspect_individuals(s->old));
  const uint32_t group = best / inspect_traits(s->old).group;
  say(s, group + 1);
  say(s, inspect_probability(s->now, NO_INDEX, 0));
}

static void of_evaluate(Step *s) {
  say_solution(s);
  say(s, value_of(s->now, ROLE_VALUES, s->who));
}

static void of_stuck(Step *s) {
  say(s, inspect_gauge(s->now, "stuck"));
  say(s, inspect_param(s->now, "stuck", NAN));
}

static void of_attempt(Step *s) {
  of_evaluate(s);
  say(s, s->event->attempt.number);
}

static void of_verdict(Step *s) {
  say_solution(s);
  say(s, s->moment->attempt.opening.attempt.number);
  say(s, s->moment->attempt.copies);
  say_outcome(s);
}

Numerals event_numbers(const Moment *old, const Moment *now, double best) {
  const Event *event = &now->event;
  Step step = {.old = old->run,
               .now = now->run,
               .last = old,
               .moment = now,
               .event = event,
               .who = event->who,
               .where = event->where};
  Step *s = &step;
  switch (event->kind) {
  case EVENT_REPAIR: of_repair(s); break;
  case EVENT_EVALUATE: of_evaluate(s); break;
  case EVENT_BEST: say_change(s, s->now->state->best_value, best); break;
  case EVENT_GUIDE: of_guide(s); break;
  case EVENT_STUCK: of_stuck(s); break;
  case EVENT_NOT: say(s, inspect_gauge(s->old, "stuck")); break;
  case EVENT_ATTEMPT: of_attempt(s); break;
  case EVENT_COPY: of_copy(s); break;
  case EVENT_ENTANGLE: of_verdict(s); break;
  case EVENT_SEARCH:
  case EVENT_NUDGE:
  case EVENT_SELECT: of_trial(s); break;
  case EVENT_COMPARE: of_compare(s); break;
  case EVENT_LOCAL:
  case EVENT_MIGRATE: of_migration(s); break;
  case EVENT_CHECK: of_check(s); break;
  case EVENT_STAGE: of_stage(s); break;
  case EVENT_PLACE: say_solution(s); break;
  default: numbers_of_qbits(s); numbers_of_reals(s);
  }
  return step.numerals;
}

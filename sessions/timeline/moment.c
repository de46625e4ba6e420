#include "sessions/timeline/moment.h"

#include <stdlib.h>
#include <string.h>

#include "algos/engine/inspect.h"
#include "algos/engine/state.h"
#include "base/bits.h"
#include "base/task.h"

#define BULK_EVENTS (EVENT_BIT(EVENT_OBSERVE) | EVENT_BIT(EVENT_ROTATE) | EVENT_BIT(EVENT_CLAMP))

static void follow_attempt(Moment *moment, const Run *run, const Event *event) {
  AttemptRecord *attempt = &moment->attempt;
  const size_t size = run->encoding.words * sizeof(uint64_t);
  if (event->kind == EVENT_ATTEMPT) {
    attempt->begun = true;
    attempt->judged = false;
    attempt->opening = *event;
    attempt->link_count = attempt->copies = attempt->repairs = 0;
    memcpy(attempt->before, run->trial, size);
  } else if (event->kind == EVENT_COPY) {
    if (attempt->link_count == ATTEMPT_MOST_LINKS)
      memmove(attempt->links, attempt->links + 1, --attempt->link_count * sizeof(CopyEvent));
    attempt->links[attempt->link_count++] = event->copy;
    attempt->copies++;
  }
  attempt->repairs += event->kind == EVENT_REPAIR;
  memcpy(attempt->after, run->trial, size);
  if (event->kind != EVENT_ENTANGLE) return;
  attempt->judged = true;
  attempt->verdict = *event;
}

static void follow_bits(Moment *moment, const Run *run, const Event *event) {
  const size_t row = (size_t)event->who * run->encoding.words;
  const bool attempting = moment->attempt.begun && !moment->attempt.judged;
  if (event->kind == EVENT_ATTEMPT || attempting)
    follow_attempt(moment, run, event);
  else if (event->kind == EVENT_REPAIR)
    bits_set((event->repair.added ? moment->added : moment->dropped) + row, event->where, true);
  else if (event->kind == EVENT_FLIP)
    bits_set(moment->flipped + row, event->where, true);
  else if (event->kind == EVENT_COMPARE)
    table_count_uses(field_bits(run->roles[ROLE_SAMPLES], event->who),
                     field_bits(run->roles[ROLE_GUIDE_BITS], event->compare.individual),
                     run->encoding.length, event->compare.no_worse, moment->fired);
}

static void hear(Observer *observer, const Run *run, const Event *event) {
  Moment *moment = (Moment *)observer;
  if (moment->frozen) return;
  if (run->encoding.length > 0) follow_bits(moment, run, event);
  if (!moment->listener.by_hand) {
    strokes_hear(&moment->strokes, run, event);
    Tally *tally = &moment->tallies[run->state->phase];
    tally->counts[event->kind]++;
    tally->kept[event->kind] += event_succeeded(event);
    moment->latest[event->kind] = *event;
    moment->seen |= EVENT_BIT(event->kind);
  }
  if (run->state->phase != moment->at.phase ||
      (moment->listener.by_hand && event->kind == EVENT_BEST))
    return;
  moment->event = *event;
  moment->has_event = true;
  if (event_is(event->kind, EVENT_OF_SOLUTION)) moment->solution = event->who;
  moment->by_hand = moment->listener.by_hand;
  if (moment->by_hand || run->event_count != moment->at.event) return;
  state_restore(moment->run, run->state);
  moment->frozen = true;
}

bool moment_init(Moment *moment, const Setup *setup, Status *status) {
  moment->listener.observer.hear = hear;
  moment->run = run_new(setup, status);
  moment->before = moment->run != NULL ? run_new(setup, status) : NULL;
  if (moment->before == NULL) return false;
  const size_t words = moment->run->encoding.words;
  const size_t block = words * max_u32(run_extent(moment->run, EXTENT_SAMPLES),
                                       run_extent(moment->run, EXTENT_POPULATION));
  moment->words_in_all = 3 * block + 2 * words;
  moment->dropped = calloc(moment->words_in_all + 1, sizeof(uint64_t));
  moment->readings = calloc(1, sizeof *moment->readings);
  if (moment->dropped == NULL || moment->readings == NULL) return STATUS_NO_MEMORY(status);
  moment->added = moment->dropped + block;
  moment->flipped = moment->added + block;
  moment->attempt.before = moment->flipped + block;
  moment->attempt.after = moment->attempt.before + words;
  return strokes_init(&moment->strokes, moment->run, status);
}

void moment_release(Moment *moment) {
  run_free(moment->run);
  run_free(moment->before);
  free(moment->dropped);
  free(moment->readings);
  strokes_release(&moment->strokes);
}

static void exchange_states(Run *a, Run *b) {
  State *state = a->state;
  a->state = b->state;
  b->state = state;
  for (size_t i = 0; i < a->field_count; i++) {
    const Field field = a->fields[i];
    a->fields[i] = b->fields[i];
    b->fields[i] = field;
  }
}

void moment_exchange(Moment *a, Moment *b) {
  const Moment was_a = *a;
  const Moment was_b = *b;
  *a = was_b;
  a->run = was_a.run;
  a->before = was_a.before;
  *b = was_a;
  b->run = was_b.run;
  b->before = was_b.before;
  exchange_states(a->run, b->run);
  exchange_states(a->before, b->before);
}

static void copy_state(Run *to, const Run *from) {
  task_step_aside();
  state_restore(to, from->state);
  task_rejoin();
}

void moment_begin(Moment *moment, const Run *head, Position goal) {
  moment->at = goal;
  moment->best_before = head->state->best_value;
  moment->has_event = moment->by_hand = moment->frozen = false;
  moment->attempt.begun = false;
  moment->solution = NO_INDEX;
  moment->seen = 0;
  strokes_clear(&moment->strokes);
  moment->phase_events = 0;
  moment->listener.observer.wanted = EVENT_EVERY;
  memset(moment->fired, 0, sizeof moment->fired);
  memset(moment->tallies, 0, sizeof moment->tallies);
  memset(moment->dropped, 0, moment->words_in_all * sizeof(uint64_t));
  if (position_compare(position_of(head->state), position_whole(goal)) == 0)
    copy_state(moment->before, head);
}

void moment_before_phase(Moment *moment, const Run *head, Position phase, size_t edits_done) {
  const bool is_goal = phase.phase == moment->at.phase;
  moment->listener.observer.wanted = is_goal ? EVENT_EVERY : EVENT_EVERY & ~BULK_EVENTS;
  if (!moment->frozen && !moment_saw(moment, EVENT_FLY)) strokes_launch(&moment->strokes, head);
  if (!is_goal) return;
  copy_state(moment->before, head);
  moment->edits_before = edits_done;
}

void moment_after_phase(Moment *moment, const Run *head) {
  Tally *tally = &moment->tallies[head->state->phase];
  tally->known = true;
  tally->events = moment->phase_events = head->event_count;
  if (head->state->phase != moment->at.phase) return;
  if (moment->at.event < head->event_count) {
    tally->events = moment->at.event;
  } else {
    moment->at.event = WHOLE_PHASE;
    moment->frozen = false;
  }
}

void moment_finish(Moment *moment, const Run *head, size_t edits_done) {
  moment->edits_done = moment->frozen ? moment->edits_before : edits_done;
  if (!moment->frozen) {
    moment->at.event = WHOLE_PHASE;
    copy_state(moment->run, head);
  }
  *moment->readings = (Readings){0};
  if (!task_is_inside()) return;
  // A run that needs a task may be too large to read while a frame waits.
  Gauge gauges[GAUGE_MOST];
  task_step_aside();
  moment_convergence(moment);
  moment_gauges(moment, gauges);
  task_rejoin();
}

double moment_convergence(const Moment *moment) {
  Readings *readings = moment->readings;
  if (!readings->has_convergence) readings->convergence = inspect_convergence(moment->run);
  readings->has_convergence = true;
  return readings->convergence;
}

size_t moment_gauges(const Moment *moment, Gauge out[GAUGE_MOST]) {
  const Algorithm *algorithm = moment->run->setup.algorithm;
  Readings *readings = moment->readings;
  if (!readings->has_gauges && algorithm->gauges != NULL)
    readings->gauge_count = algorithm->gauges(moment->run, readings->gauges);
  readings->has_gauges = true;
  memcpy(out, readings->gauges, readings->gauge_count * sizeof *out);
  return readings->gauge_count;
}

uint32_t moment_count(const Moment *moment, EventKind kind, bool kept) {
  uint32_t count = 0;
  for (size_t i = 0; i < PHASE_MOST; i++)
    count += kept ? moment->tallies[i].kept[kind] : moment->tallies[i].counts[kind];
  return count;
}

bool moment_ends_generation(const Moment *moment) {
  return moment->at.event == WHOLE_PHASE && run_generation_is_done(moment->run);
}

StopReason moment_stop_reason(const Moment *moment) {
  return moment->at.event == WHOLE_PHASE ? run_stop_reason(moment->run) : STOP_NONE;
}

#include "tui/features/be/script.h"

#include <string.h>

#include "algos/engine/inspect.h"
#include "algos/engine/state.h"
#include "base/bits.h"

// What fits on a screen of 80x24, and how far ahead a phase is looked for.
enum { MOST_BITS = 64, MOST_ROWS = 8, MOST_COLUMNS = 12, MOST_SOLUTIONS = 200, MOST_AHEAD = 50 };

typedef struct {
  Listener listener;
  Script *script;
  uint32_t round;
  bool overflowed;
  uint64_t solution; // as an attempt found it
  uint64_t trial;    // after the attempt's last copy
  uint32_t attempt;
  bool by_table; // the drill's rule and hints are those of Han and Kim's table alone
} Recorder;

static void add(Recorder *recorder, Drill drill, Cue cue) {
  Script *script = recorder->script;
  if (script->count == SCRIPT_MOST_CUES) {
    recorder->overflowed = true;
    return;
  }
  cue.round = recorder->round;
  script->drill = drill;
  script->cues[script->count++] = cue;
}

static uint64_t row_of(const Run *run, Role role, uint32_t row) {
  return *field_bits(run->roles[role], row);
}

static void hear_move(Recorder *recorder, const Run *run, const Event *event) {
  if (run->roles[ROLE_GUIDE_BITS] == NULL || run->roles[ROLE_WORST_BITS] == NULL) return;
  const Reply move = event->move.toward ? REPLY_UP : REPLY_DOWN;
  if (event->where == 0) recorder->round++;
  add(recorder, DRILL_TABU,
      (Cue){.ask = ASK_TABU,
            .right = event->kind == EVENT_TABU ? REPLY_STAYS : move,
            .where = event->where,
            .bits = row_of(run, ROLE_GUIDE_BITS, 0),
            .other = row_of(run, ROLE_WORST_BITS, 0),
            .before = event->move.before,
            .after = event->move.after});
}

// Every Q-bit stays, until an event says that it turned.
static void hear_comparison(Recorder *recorder, const Run *run, const Event *event) {
  const uint32_t individual = event->compare.individual;
  recorder->round++;
  recorder->by_table |= event->compare.by_table;
  for (uint32_t where = 0; where < run->encoding.length; where++) {
    const double probability = inspect_probability(run, individual, where);
    add(recorder, DRILL_ROTATE,
        (Cue){.ask = ASK_ROTATE,
              .right = REPLY_STAYS,
              .individual = individual,
              .solution = event->who,
              .where = where,
              .bits = row_of(run, ROLE_SAMPLES, event->who),
              .other = row_of(run, ROLE_GUIDE_BITS, individual),
              .value = event->compare.value,
              .other_value = event->compare.guide_value,
              .before = probability,
              .after = probability});
  }
}

static void hear_turn(Recorder *recorder, const Run *run, const Event *event) {
  Script *script = recorder->script;
  if (recorder->overflowed || script->count < run->encoding.length) return;
  Cue *cue = &script->cues[script->count - run->encoding.length + event->where];
  cue->after = event->rotate.after;
  cue->limited = event->kind != EVENT_ROTATE;
  if (event->kind != EVENT_HOLD) cue->right = event->rotate.toward ? REPLY_UP : REPLY_DOWN;
}

static void hear_copy(Recorder *recorder, const Run *run, const Event *event) {
  const CopyEvent *copy = &event->copy;
  const uint32_t width = run->encoding.columns;
  const uint32_t count = copy->columns ? run->encoding.rows : width;
  const uint64_t before = recorder->trial;
  recorder->round++;
  for (uint32_t i = 0; i < count; i++) {
    const uint32_t where = copy->columns ? i * width + copy->target : copy->target * width + i;
    const bool one = bits_get(run->trial, where);
    add(recorder, DRILL_COPY,
        (Cue){.ask = ASK_BIT,
              .right = one ? REPLY_ONE : REPLY_ZERO,
              .solution = event->who,
              .where = where,
              .bits = recorder->trial,
              .other = before,
              .attempt = recorder->attempt,
              .source = copy->columns ? i * width + copy->source : copy->source * width + i,
              .columns = copy->columns});
    bits_set(&recorder->trial, where, one);
  }
}

static void hear_verdict(Recorder *recorder, const Run *run, const Event *event) {
  recorder->round++;
  add(recorder, DRILL_COPY,
      (Cue){.ask = ASK_KEPT,
            .right = event->entangle.kept ? REPLY_KEPT : REPLY_DISCARDED,
            .solution = event->who,
            .bits = *run->trial,
            .other = recorder->solution,
            .value = event->entangle.after,
            .other_value = event->entangle.before,
            .attempt = recorder->attempt,
            .repaired = *run->trial != recorder->trial});
}

static void hear(Observer *observer, const Run *run, const Event *event) {
  Recorder *recorder = (Recorder *)observer;
  if (recorder->listener.by_hand || (observer->wanted & EVENT_BIT(event->kind)) == 0) return;
  switch (event->kind) {
  case EVENT_MOVE:
  case EVENT_TABU: hear_move(recorder, run, event); break;
  case EVENT_COMPARE: hear_comparison(recorder, run, event); break;
  case EVENT_ROTATE:
  case EVENT_CLAMP:
  case EVENT_HOLD: hear_turn(recorder, run, event); break;
  case EVENT_ATTEMPT:
    recorder->solution = *run->trial;
    recorder->trial = *run->trial;
    recorder->attempt = event->attempt.number;
    break;
  case EVENT_COPY: hear_copy(recorder, run, event); break;
  case EVENT_ENTANGLE: hear_verdict(recorder, run, event); break;
  default: break;
  }
}

static EventSet events_of(Drill drill) {
  static const EventSet sets[] = {
      [DRILL_TABU] = EVENT_BIT(EVENT_MOVE) | EVENT_BIT(EVENT_TABU),
      [DRILL_ROTATE] = EVENT_BIT(EVENT_COMPARE) | EVENT_BIT(EVENT_ROTATE) | EVENT_BIT(EVENT_CLAMP) |
                       EVENT_BIT(EVENT_HOLD),
      [DRILL_COPY] = EVENT_BIT(EVENT_ATTEMPT) | EVENT_BIT(EVENT_COPY) | EVENT_BIT(EVENT_ENTANGLE),
      [DRILL_ANY] = EVENT_EVERY};
  return sets[drill];
}

static bool is_small(const Timeline *timeline) {
  const Run *run = timeline->moment.run;
  const Encoding *encoding = &run->encoding;
  if (encoding->length > MOST_BITS || inspect_solutions(run) > MOST_SOLUTIONS) return false;
  if (timeline_is_slow(timeline)) return false;
  // A plain string of bits is wrapped to fit.
  return encoding->scales == NULL ||
         (encoding->rows <= MOST_ROWS && encoding->columns <= MOST_COLUMNS);
}

void script_release(Script *script) {
  moment_release(&script->moment);
  memset(script, 0, sizeof *script);
}

bool script_record(Script *script, const Timeline *timeline, Position from, Drill drill,
                   Status *status) {
  script_release(script);
  if (timeline->moment.run->roles[ROLE_QBITS] == NULL)
    return STATUS_MISUSE(status, "has no such phase");
  if (!is_small(timeline)) return STATUS_MISUSE(status, "is too large to do by hand");
  Moment *moment = &script->moment;
  if (!moment_init(moment, &timeline->setup, status)) return false;

  Recorder recorder = {.listener.observer = {.hear = hear, .wanted = events_of(drill)},
                       .script = script};
  Walker walker = {.run = moment->before};
  from = position_whole(from);
  timeline_place(timeline, &walker, from, NULL);
  while (script->count == 0) {
    const Position at = position_of(walker.run->state);
    const bool is_ahead = position_compare(at, from) >= 0;
    if (is_ahead) state_restore(moment->run, walker.run->state);
    if (at.generation > from.generation + MOST_AHEAD ||
        !timeline_walk(timeline, &walker, is_ahead ? &recorder.listener : NULL))
      return STATUS_MISUSE(status, "has no such phase ahead");
    if (recorder.by_table) return STATUS_MISUSE(status, "does not use Han and Kim's table");
  }
  if (recorder.overflowed) return STATUS_MISUSE(status, "is too large to do by hand");
  moment->at = position_of(walker.run->state);
  return true;
}

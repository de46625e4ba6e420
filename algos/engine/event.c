#include "algos/engine/event.h"

#include <stddef.h>
#include <string.h>

#include "base/nearest.h"

typedef enum { MEMBER_ABSENT, MEMBER_FLAG, MEMBER_WHOLE, MEMBER_REAL, MEMBER_VECTOR } MemberType;

// Where a member lies in an Event, and how to read it.
typedef struct {
  MemberType type;
  size_t offset;
} Member;

// clang-format off
#define MEMBER(path)                                  \
  {.type = _Generic(((Event *)NULL)->path,            \
                    bool: MEMBER_FLAG,                \
                    uint32_t: MEMBER_WHOLE,           \
                    double: MEMBER_REAL,              \
                    float *: MEMBER_VECTOR),          \
   .offset = offsetof(Event, path)}
// clang-format on

// A kind of event. Each Member says what goes into the field of that name in its EventRecord.
typedef struct {
  const char *name;
  uint32_t traits;
  Member where; // if absent, the event's own
  Member other, before, after, amount, draw, old_x, new_x, from, pivot, axis, kept, columns;
} KindSpec;

enum { QBIT_MOVE = EVENT_OF_INDIVIDUAL | EVENT_AT_PLACE | EVENT_MOVES_QBIT };

static const KindSpec kinds[EVENT_KINDS] = {
    [EVENT_OBSERVE] = {.name = "observe",
                       .traits = EVENT_OF_SOLUTION | EVENT_AT_PLACE | EVENT_READS_QBIT,
                       .other = MEMBER(observe.matrix),
                       .before = MEMBER(observe.probability),
                       .after = MEMBER(observe.bit),
                       .draw = MEMBER(observe.draw)},
    [EVENT_REPAIR] = {.name = "repair",
                      .traits = EVENT_OF_SOLUTION | EVENT_AT_PLACE,
                      .other = MEMBER(repair.added),
                      .old_x = MEMBER(repair.before),
                      .new_x = MEMBER(repair.after)},
    [EVENT_EVALUATE] = {.name = "evaluate",
                        .traits = EVENT_OF_SOLUTION,
                        .after = MEMBER(evaluate.value)},
    [EVENT_BEST] = {.name = "best",
                    .traits = EVENT_IS_NOTABLE,
                    .before = MEMBER(best.before),
                    .after = MEMBER(best.after)},
    [EVENT_GUIDE] = {.name = "guide",
                     .traits = EVENT_OF_INDIVIDUAL,
                     .before = MEMBER(guide.before),
                     .after = MEMBER(guide.after)},
    [EVENT_STUCK] = {.name = "stuck",
                     .before = MEMBER(stuck.before),
                     .after = MEMBER(stuck.after),
                     .amount = MEMBER(stuck.limit)},
    [EVENT_NOT] = {.name = "not", .traits = EVENT_IS_NOTABLE, .amount = MEMBER(not_gate.checks)},
    [EVENT_FLIP] = {.name = "flip",
                    .traits = QBIT_MOVE | EVENT_MAY_STALL,
                    .before = MEMBER(flip.before),
                    .after = MEMBER(flip.after),
                    .amount = MEMBER(flip.leader),
                    .from = MEMBER(flip.from)},
    [EVENT_ATTEMPT] = {.name = "attempt",
                       .traits = EVENT_OF_SOLUTION,
                       .other = MEMBER(attempt.number),
                       .before = MEMBER(attempt.value),
                       .columns = MEMBER(attempt.columns)},
    [EVENT_COPY] = {.name = "copy",
                    .traits = EVENT_OF_SOLUTION,
                    .where = MEMBER(copy.target),
                    .other = MEMBER(copy.source),
                    .old_x = MEMBER(copy.old_x),
                    .new_x = MEMBER(copy.new_x),
                    .columns = MEMBER(copy.columns)},
    [EVENT_ENTANGLE] = {.name = "entangle",
                        .traits = EVENT_OF_SOLUTION | EVENT_IS_TRIAL | EVENT_IS_NOTABLE,
                        .other = MEMBER(entangle.number),
                        .before = MEMBER(entangle.before),
                        .after = MEMBER(entangle.after),
                        .amount = MEMBER(entangle.copies),
                        .kept = MEMBER(entangle.kept),
                        .columns = MEMBER(entangle.columns)},
    [EVENT_SEARCH] = {.name = "search",
                      .traits = EVENT_OF_SOLUTION | EVENT_AT_PLACE | EVENT_IS_TRIAL,
                      .before = MEMBER(trial.before),
                      .after = MEMBER(trial.after),
                      .old_x = MEMBER(trial.old_x),
                      .new_x = MEMBER(trial.new_x),
                      .kept = MEMBER(trial.kept)},
    [EVENT_NUDGE] = {.name = "nudge",
                     .traits = EVENT_OF_SOLUTION | EVENT_AT_ROW | EVENT_IS_TRIAL,
                     .before = MEMBER(trial.before),
                     .after = MEMBER(trial.after),
                     .old_x = MEMBER(trial.old_x),
                     .new_x = MEMBER(trial.new_x),
                     .kept = MEMBER(trial.kept)},
    [EVENT_MOVE] = {.name = "move",
                    .traits = QBIT_MOVE | EVENT_MAY_STALL,
                    .other = MEMBER(move.toward),
                    .before = MEMBER(move.before),
                    .after = MEMBER(move.after),
                    .amount = MEMBER(move.step)},
    [EVENT_TABU] = {.name = "tabu",
                    .traits = EVENT_AT_PLACE | EVENT_READS_QBIT,
                    .other = MEMBER(move.toward),
                    .before = MEMBER(move.before),
                    .after = MEMBER(move.after),
                    .amount = MEMBER(move.step)},
    [EVENT_COMPARE] = {.name = "compare",
                       .traits = EVENT_OF_SOLUTION,
                       .other = MEMBER(compare.individual),
                       .before = MEMBER(compare.guide_value),
                       .after = MEMBER(compare.value),
                       .amount = MEMBER(compare.differing),
                       .kept = MEMBER(compare.no_worse)},
    [EVENT_ROTATE] = {.name = "rotate",
                      .traits = QBIT_MOVE | EVENT_MAY_STALL,
                      .other = MEMBER(rotate.toward),
                      .before = MEMBER(rotate.before),
                      .after = MEMBER(rotate.after),
                      .amount = MEMBER(rotate.step),
                      .old_x = MEMBER(rotate.old_angle),
                      .new_x = MEMBER(rotate.new_angle)},
    [EVENT_CLAMP] = {.name = "clamp",
                     .traits = QBIT_MOVE | EVENT_MAY_STALL,
                     .other = MEMBER(rotate.toward),
                     .before = MEMBER(rotate.before),
                     .after = MEMBER(rotate.after),
                     .amount = MEMBER(rotate.step),
                     .old_x = MEMBER(rotate.old_angle),
                     .new_x = MEMBER(rotate.new_angle)},
    [EVENT_HOLD] = {.name = "hold",
                    .traits = QBIT_MOVE,
                    .before = MEMBER(rotate.before),
                    .after = MEMBER(rotate.after),
                    .old_x = MEMBER(rotate.old_angle),
                    .new_x = MEMBER(rotate.new_angle)},
    [EVENT_LOCAL] = {.name = "local-migration",
                     .other = MEMBER(migrate.source),
                     .after = MEMBER(migrate.value),
                     .amount = MEMBER(migrate.changed)},
    [EVENT_MIGRATE] = {.name = "migration",
                       .traits = EVENT_IS_NOTABLE,
                       .other = MEMBER(migrate.source),
                       .after = MEMBER(migrate.value),
                       .amount = MEMBER(migrate.changed)},
    [EVENT_CHECK] = {.name = "check",
                     .after = MEMBER(check.value),
                     .amount = MEMBER(check.threshold),
                     .kept = MEMBER(check.past)},
    [EVENT_STAGE] = {.name = "phase-change",
                     .traits = EVENT_RESETS_QBITS | EVENT_IS_NOTABLE,
                     .after = MEMBER(stage.probability)},
    [EVENT_CHAIN] = {.name = "chain",
                     .traits = EVENT_OF_INDIVIDUAL,
                     .other = MEMBER(chain.winner),
                     .after = MEMBER(chain.value)},
    [EVENT_TURN] = {.name = "turn",
                    .traits = QBIT_MOVE,
                    .before = MEMBER(turn.before),
                    .after = MEMBER(turn.after),
                    .amount = MEMBER(turn.leader),
                    .from = MEMBER(turn.from)},
    [EVENT_LIMIT] = {.name = "limit",
                     .traits = QBIT_MOVE,
                     .other = MEMBER(limit.angle),
                     .before = MEMBER(limit.before),
                     .after = MEMBER(limit.after)},
    [EVENT_SPIN] = {.name = "spin",
                    .traits = QBIT_MOVE,
                    .before = MEMBER(spin.delta),
                    .amount = MEMBER(spin.angle),
                    .draw = MEMBER(spin.draw),
                    .from = MEMBER(spin.from),
                    .pivot = MEMBER(spin.pivot),
                    .axis = MEMBER(spin.axis),
                    .kept = MEMBER(spin.off_pivot)},
    [EVENT_JUMP] = {.name = "jump",
                    .traits = QBIT_MOVE,
                    .before = MEMBER(jump.centre),
                    .amount = MEMBER(jump.width),
                    .draw = MEMBER(jump.draw),
                    .old_x = MEMBER(jump.old_x),
                    .new_x = MEMBER(jump.new_x),
                    .kept = MEMBER(jump.inside)},
    [EVENT_PLACE] = {.name = "place", .traits = EVENT_OF_INDIVIDUAL},
    [EVENT_FLY] = {.name = "fly", .traits = EVENT_OF_INDIVIDUAL, .amount = MEMBER(fly.speed)},
    [EVENT_MIX] = {.name = "mix",
                   .traits = EVENT_OF_INDIVIDUAL,
                   .other = MEMBER(mix.base),
                   .amount = MEMBER(mix.taken)},
    [EVENT_BREED] = {.name = "breed",
                     .traits = EVENT_OF_INDIVIDUAL,
                     .where = MEMBER(breed.mother),
                     .other = MEMBER(breed.father),
                     .kept = MEMBER(breed.crossed)},
    [EVENT_MUTATE] = {.name = "mutate",
                      .traits = EVENT_OF_INDIVIDUAL | EVENT_AT_PLACE,
                      .old_x = MEMBER(mutate.before),
                      .new_x = MEMBER(mutate.after)},
    [EVENT_SELECT] = {.name = "select",
                      .traits = EVENT_OF_INDIVIDUAL | EVENT_AT_PLACE | EVENT_IS_TRIAL,
                      .before = MEMBER(trial.before),
                      .after = MEMBER(trial.after),
                      .old_x = MEMBER(trial.old_x),
                      .new_x = MEMBER(trial.new_x),
                      .kept = MEMBER(trial.kept)},
    [EVENT_DRAW] = {.name = "draw",
                    .traits = EVENT_OF_INDIVIDUAL,
                    .other = MEMBER(drawn.walled),
                    .amount = MEMBER(drawn.deviations)},
    [EVENT_RECENTRE] = {.name = "recentre",
                        .other = MEMBER(recentre.parents),
                        .amount = MEMBER(recentre.distance)},
    [EVENT_RESHAPE] = {.name = "reshape",
                       .before = MEMBER(reshape.before),
                       .after = MEMBER(reshape.after)},
    [EVENT_RESCALE] = {.name = "rescale",
                       .before = MEMBER(rescale.before),
                       .after = MEMBER(rescale.after)},
    [EVENT_SET] = {.name = "set",
                   .traits = QBIT_MOVE | EVENT_MAY_STALL,
                   .before = MEMBER(set.before),
                   .after = MEMBER(set.after)},
    [EVENT_SHRINK] = {.name = "shrink",
                      .traits = QBIT_MOVE | EVENT_MAY_STALL,
                      .other = MEMBER(shrink.outcome),
                      .before = MEMBER(shrink.before),
                      .after = MEMBER(shrink.after),
                      .amount = MEMBER(shrink.factor)},
    [EVENT_LEARN] = {.name = "learn",
                     .traits = QBIT_MOVE | EVENT_MAY_STALL,
                     .other = MEMBER(learn.toward),
                     .before = MEMBER(learn.before),
                     .after = MEMBER(learn.after),
                     .amount = MEMBER(learn.share)},
    [EVENT_DRIFT] = {.name = "drift",
                     .traits = QBIT_MOVE | EVENT_MAY_STALL,
                     .other = MEMBER(learn.toward),
                     .before = MEMBER(learn.before),
                     .after = MEMBER(learn.after),
                     .amount = MEMBER(learn.share)},
};

bool event_is(EventKind kind, uint32_t traits) { return (kinds[kind].traits & traits) != 0; }

EventSet event_kinds_with(uint32_t traits) {
  EventSet set = 0;
  for (EventKind kind = 0; kind < EVENT_KINDS; kind++)
    if (event_is(kind, traits)) set |= EVENT_BIT(kind);
  return set;
}

const char *event_name(EventKind kind) { return kinds[kind].name; }

bool event_find(const char *name, EventKind *kind, Status *status) {
  Nearest nearest = {.typed = name};
  for (*kind = 0; *kind < EVENT_KINDS; (*kind)++) {
    if (strcmp(event_name(*kind), name) == 0) return true;
    nearest_offer(&nearest, event_name(*kind));
  }
  nearest_report(&nearest, "event", status);
  return false;
}

static double read_number(const Event *event, Member member) {
  const void *place = (const char *)event + member.offset;
  switch (member.type) {
  case MEMBER_FLAG: return *(const bool *)place;
  case MEMBER_WHOLE: return *(const uint32_t *)place;
  case MEMBER_REAL: return *(const double *)place;
  default: return 0;
  }
}

static void read_vector(const Event *event, Member member, float out[3]) {
  if (member.type == MEMBER_VECTOR)
    memcpy(out, (const char *)event + member.offset, 3 * sizeof *out);
}

EventRecord event_record(const Event *event) {
  const KindSpec *spec = &kinds[event->kind];
  EventRecord record = {.kind = event->kind,
                        .who = event->who,
                        .where = event->where,
                        .other = (uint32_t)read_number(event, spec->other),
                        .before = read_number(event, spec->before),
                        .after = read_number(event, spec->after),
                        .amount = read_number(event, spec->amount),
                        .draw = read_number(event, spec->draw),
                        .old_x = read_number(event, spec->old_x),
                        .new_x = read_number(event, spec->new_x),
                        .kept = read_number(event, spec->kept) != 0,
                        .columns = read_number(event, spec->columns) != 0};
  if (spec->where.type != MEMBER_ABSENT) record.where = (uint32_t)read_number(event, spec->where);
  read_vector(event, spec->from, record.from);
  read_vector(event, spec->pivot, record.pivot);
  read_vector(event, spec->axis, record.axis);
  return record;
}

bool event_succeeded(const Event *event) {
  return read_number(event, kinds[event->kind].kept) != 0;
}

bool event_took_effect(const Event *event) {
  return !event_is(event->kind, EVENT_IS_TRIAL) || event_succeeded(event);
}

bool event_touches(const Event *event, uint32_t who, uint32_t where) {
  if (event_is(event->kind, EVENT_RESETS_QBITS)) return true;
  if (!event_is(event->kind, EVENT_READS_QBIT | EVENT_MOVES_QBIT)) return false;
  const uint32_t owner = event->kind == EVENT_OBSERVE ? event->observe.matrix : event->who;
  return owner == who && event->where == where;
}

bool event_moves(const Event *event, uint32_t who, uint32_t where) {
  if (event_is(event->kind, EVENT_READS_QBIT) || !event_touches(event, who, where)) return false;
  if (!event_is(event->kind, EVENT_MAY_STALL)) return true;
  const KindSpec *spec = &kinds[event->kind];
  return read_number(event, spec->before) != read_number(event, spec->after);
}

#include "algos/engine/event.h"

#include <string.h>

#include "base/nearest.h"

static const char *const names[EVENT_KINDS] = {[EVENT_OBSERVE] = "observe",
                                               [EVENT_REPAIR] = "repair",
                                               [EVENT_EVALUATE] = "evaluate",
                                               [EVENT_BEST] = "best",
                                               [EVENT_GUIDE] = "guide",
                                               [EVENT_STUCK] = "stuck",
                                               [EVENT_NOT] = "not",
                                               [EVENT_FLIP] = "flip",
                                               [EVENT_ATTEMPT] = "attempt",
                                               [EVENT_COPY] = "copy",
                                               [EVENT_ENTANGLE] = "entangle",
                                               [EVENT_SEARCH] = "search",
                                               [EVENT_NUDGE] = "nudge",
                                               [EVENT_MOVE] = "move",
                                               [EVENT_TABU] = "tabu",
                                               [EVENT_COMPARE] = "compare",
                                               [EVENT_ROTATE] = "rotate",
                                               [EVENT_CLAMP] = "clamp",
                                               [EVENT_LOCAL] = "local-migration",
                                               [EVENT_MIGRATE] = "migration",
                                               [EVENT_CHECK] = "check",
                                               [EVENT_STAGE] = "phase-change",
                                               [EVENT_CHAIN] = "chain",
                                               [EVENT_TURN] = "turn",
                                               [EVENT_LIMIT] = "limit",
                                               [EVENT_SPIN] = "spin",
                                               [EVENT_JUMP] = "jump",
                                               [EVENT_PLACE] = "place",
                                               [EVENT_FLY] = "fly",
                                               [EVENT_MIX] = "mix",
                                               [EVENT_BREED] = "breed",
                                               [EVENT_MUTATE] = "mutate",
                                               [EVENT_SELECT] = "select",
                                               [EVENT_SET] = "set"};

const char *event_name(EventKind kind) { return names[kind]; }

bool event_find(const char *name, EventKind *kind, Status *status) {
  Nearest nearest = {.typed = name};
  for (*kind = 0; *kind < EVENT_KINDS; (*kind)++) {
    if (strcmp(names[*kind], name) == 0) return true;
    nearest_offer(&nearest, names[*kind]);
  }
  nearest_report(&nearest, "event", status);
  return false;
}

bool event_took_effect(const Event *event) {
  const EventSet trials = EVENT_BIT(EVENT_ENTANGLE) | EVENT_BIT(EVENT_SEARCH) |
                          EVENT_BIT(EVENT_NUDGE) | EVENT_BIT(EVENT_SELECT);
  return event->kept || (trials & EVENT_BIT(event->kind)) == 0;
}

bool event_touches(const Event *event, uint32_t who, uint32_t where) {
  if (event->kind == EVENT_STAGE) return true;
  const uint32_t owner = event->kind == EVENT_OBSERVE ? event->other : event->who;
  return (EVENT_QBIT_TOUCHES & EVENT_BIT(event->kind)) != 0 && owner == who &&
         event->where == where;
}

bool event_moves(const Event *event, uint32_t who, uint32_t where) {
  const EventSet may_stall = EVENT_BIT(EVENT_MOVE) | EVENT_BIT(EVENT_ROTATE) |
                             EVENT_BIT(EVENT_CLAMP) | EVENT_BIT(EVENT_FLIP) | EVENT_BIT(EVENT_SET);
  if (event->kind == EVENT_OBSERVE || event->kind == EVENT_TABU ||
      !event_touches(event, who, where))
    return false;
  return (may_stall & EVENT_BIT(event->kind)) == 0 || event->before != event->after;
}

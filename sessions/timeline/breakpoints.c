#include "sessions/timeline/breakpoints.h"

#include <math.h>
#include <string.h>

#include "algos/engine/inspect.h"
#include "base/text.h"
#include "sessions/timeline/walker.h"

static bool parse_condition(char **words, Breakpoint *point) {
  const bool below = strcmp(words[1], "below") == 0 || strcmp(words[1], "<") == 0;
  const bool above = strcmp(words[1], "above") == 0 || strcmp(words[1], ">") == 0;
  const bool best = strcmp(words[0], "best") == 0;
  if (!number_parse(words[2], &point->value)) return false;
  if (best) {
    point->kind = below ? BREAK_BEST_BELOW : BREAK_BEST_ABOVE;
    return below || above;
  }
  point->kind = BREAK_CONVERGENCE;
  return above && strcmp(words[0], "convergence") == 0;
}

bool breakpoint_parse(const char *text, uint32_t who, uint32_t where, Breakpoint *point,
                      Status *status) {
  char *words[3];
  size_t count = 0;
  Text copy = {0};
  text_add(&copy, "%s", text);
  *point = (Breakpoint){.who = who, .where = where};
  if (copy.cut || !text_split(copy.text, words, COUNT_OF(words), &count)) count = 0;
  if (count == 3 && parse_condition(words, point)) return true;
  if (count != 1)
    return STATUS_MISUSE(status, "break on not, entangle, migration, best, phase-change, qbit, "
                                 "best below V or convergence above C");
  point->kind = strcmp(words[0], "qbit") == 0 ? BREAK_QBIT : BREAK_EVENT;
  return point->kind == BREAK_QBIT || event_find(words[0], &point->event, status);
}

void breakpoint_describe(const Breakpoint *point, const Run *run, char *out, size_t size) {
  static const char *const conditions[] = {[BREAK_BEST_BELOW] = "best below",
                                           [BREAK_BEST_ABOVE] = "best above",
                                           [BREAK_CONVERGENCE] = "convergence above"};
  out[0] = '\0';
  if (point->kind == BREAK_EVENT)
    text_append(out, size, "%s", event_name(point->event));
  else if (point->kind == BREAK_QBIT)
    text_append(out, size, "%s changes", encoding_name(&run->encoding, point->where).text);
  else
    text_append(out, size, "%s %s", conditions[point->kind], number_short(point->value, 6).text);
}

Breakpoints breakpoints_of(EventSet kinds) {
  Breakpoints points = {.count = 0};
  for (EventKind kind = 0; kind < EVENT_KINDS && points.count < MOST_BREAKPOINTS; kind++)
    if ((kinds & EVENT_BIT(kind)) != 0) points.list[points.count++] = (Breakpoint){.event = kind};
  return points;
}

typedef struct {
  Listener listener;
  const Breakpoints *points;
  Position from, to;
  bool last, watches_convergence;
  double convergence;
  Hit hit;
} Search;

static bool matches(const Breakpoint *point, const Event *event) {
  switch (point->kind) {
  case BREAK_EVENT: return event->kind == point->event && event_took_effect(event);
  case BREAK_BEST_BELOW:
    return event->kind == EVENT_BEST && event->best.after < point->value &&
           !(event->best.before < point->value);
  case BREAK_BEST_ABOVE:
    return event->kind == EVENT_BEST && event->best.after > point->value &&
           !(event->best.before > point->value);
  case BREAK_QBIT: return event_moves(event, point->who, point->where);
  default: return false;
  }
}

static void note_hit(Search *search, Position at, size_t which) {
  const int from = position_compare(at, search->from);
  const int to = position_compare(at, search->to);
  const bool is_latest = from >= 0 && to < 0;
  const bool is_first = from > 0 && to <= 0 && !search->hit.found;
  if (search->last ? is_latest : is_first)
    search->hit = (Hit){.found = true, .at = at, .which = which};
}

static void hear(Observer *observer, const Run *run, const Event *event) {
  Search *search = (Search *)observer;
  for (size_t i = 0; i < search->points->count; i++)
    if (matches(&search->points->list[i], event))
      note_hit(search, listener_position(&search->listener, run), i);
}

static void watch_convergence(Search *search, const Run *run) {
  if (!search->watches_convergence) return;
  const double before = search->convergence;
  task_step_aside();
  search->convergence = inspect_convergence(run);
  task_rejoin();
  for (size_t i = 0; i < search->points->count; i++) {
    const Breakpoint *point = &search->points->list[i];
    if (point->kind == BREAK_CONVERGENCE && before <= point->value &&
        search->convergence > point->value)
      note_hit(search, position_of(run->state), i);
  }
}

static EventSet events_to_hear(const Breakpoint *point) {
  if (point->kind == BREAK_EVENT) return EVENT_BIT(point->event);
  if (point->kind == BREAK_QBIT) return event_kinds_with(EVENT_MOVES_QBIT | EVENT_RESETS_QBITS);
  return EVENT_BIT(EVENT_BEST);
}

Hit breakpoints_search(const Timeline *timeline, Walker *walker, const Breakpoints *points,
                       Position from, Position to, bool last) {
  Search search = {.listener.observer.hear = hear,
                   .points = points,
                   .from = from,
                   .to = to,
                   .last = last,
                   .convergence = NAN};
  for (const Breakpoint *point = points->list; point < points->list + points->count; point++) {
    search.listener.observer.wanted |= events_to_hear(point);
    search.watches_convergence |= point->kind == BREAK_CONVERGENCE;
  }
  timeline_place(timeline, walker, from, &search.listener);
  const State *state = walker->run->state;
  while (position_compare(position_of(state), to) < 0 && (last || !search.hit.found)) {
    const bool near = state->generation + 1 >= from.generation;
    if (near && isnan(search.convergence)) watch_convergence(&search, walker->run);
    if (!timeline_walk(timeline, walker, near ? &search.listener : NULL)) break;
    if (near) watch_convergence(&search, walker->run);
  }
  search.hit.ended =
      run_stop_reason(walker->run) != STOP_NONE && position_compare(position_of(state), to) <= 0;
  return search.hit;
}

static bool same_point(const Breakpoint *a, const Breakpoint *b) {
  return a->kind == b->kind && a->event == b->event && a->who == b->who && a->where == b->where &&
         a->value == b->value;
}

static bool same_quest(const Quest *a, const Quest *b) {
  if (a->points.count != b->points.count || a->last != b->last) return false;
  for (size_t i = 0; i < a->points.count; i++)
    if (!same_point(&a->points.list[i], &b->points.list[i])) return false;
  return position_compare(a->from, b->from) == 0 && position_compare(a->to, b->to) == 0;
}

static bool hunt(void *subject, double deadline) {
  (void)deadline; // a quest in a quick run is kept short by whoever sets it
  Hunter *hunter = subject;
  const Quest quest = hunter->quest; // the listener reads it while aside
  hunter->hit = (Hit){.ended = true};
  if (walker_prepare(hunter->timeline, &hunter->walker))
    hunter->hit = breakpoints_search(hunter->timeline, &hunter->walker, &quest.points, quest.from,
                                     quest.to, quest.last);
  return true;
}

bool hunter_search(Hunter *hunter, const Timeline *timeline, const Quest *quest, double deadline) {
  if (hunter->history_changes != timeline->history_changes || !same_quest(quest, &hunter->quest))
    task_abandon(&hunter->walker.task);
  hunter->timeline = timeline;
  hunter->history_changes = timeline->history_changes;
  hunter->quest = *quest;
  return walker_work(timeline, &hunter->walker, hunt, hunter, deadline);
}

void hunter_release(Hunter *hunter) { walker_release(&hunter->walker); }

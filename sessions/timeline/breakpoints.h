// Finding the next, or the last, place where something happens.
#pragma once

#include "sessions/timeline/timeline.h"

typedef enum {
  BREAK_EVENT,
  BREAK_BEST_BELOW,
  BREAK_BEST_ABOVE,
  BREAK_CONVERGENCE,
  BREAK_QBIT
} BreakKind;

// A condition breaks where it becomes true. An event that is a trial breaks only when it is kept.
typedef struct {
  BreakKind kind;
  EventKind event;
  double value;
  uint32_t who, where;
} Breakpoint;

enum { MOST_BREAKPOINTS = 16 };

typedef struct {
  Breakpoint list[MOST_BREAKPOINTS];
  size_t count;
} Breakpoints;

// "not", "entangle", "best", "best below 0.1", "convergence above 0.9" or "qbit", which watches
// the Q-bit given.
bool breakpoint_parse(const char *text, uint32_t who, uint32_t where, Breakpoint *point,
                      Status *status);
void breakpoint_describe(const Breakpoint *point, const Run *run, char *out, size_t size);
// One for each kind in the set.
Breakpoints breakpoints_of(EventSet kinds);

typedef struct {
  bool found;
  bool ended; // the run stops within the stretch
  Position at;
  size_t which;
} Hit;

// The first hit after `from` and up to `to` or, with `last`, the last one from `from` and before
// `to`. The walker is the caller's, and is moved.
Hit breakpoints_search(const Timeline *timeline, Walker *walker, const Breakpoints *points,
                       Position from, Position to, bool last);

// What breakpoints_search is asked.
typedef struct {
  Breakpoints points;
  Position from, to;
  bool last;
} Quest;

// A search that is made a slice at a time. Starts zeroed.
typedef struct {
  Walker walker;
  const Timeline *timeline;
  uint64_t history_changes; // the timeline's, when it set out
  Quest quest;
  Hit hit;
} Hunter;

// False if the deadline comes first: ask the same again to carry on. The answer is in `hit`.
bool hunter_search(Hunter *hunter, const Timeline *timeline, const Quest *quest, double deadline);
void hunter_release(Hunter *hunter);

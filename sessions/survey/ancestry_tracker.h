// Hears a run and keeps the line of steps behind each solution, guide and Q-bit matrix that is
// alive. It goes by roles and by the traits of events, and checks each line against the state, so a
// change that no event tells of begins a new line instead of falsifying an old one.
//
// A solution has one parent: a child its mother, a trial the solution that it replaces, a point
// drawn from a well the particle's own best, and a measurement the Q-bits' last update.
#pragma once

#include "sessions/survey/ancestry_step.h"
#include "sessions/timeline/moment.h"

// A move that shows in an individual's solutions only once they are evaluated.
typedef struct {
  bool waits;
  Event event;
  Position at;
  uint32_t flips;
} PendingMove;

typedef struct {
  StepPool pool;
  AncestryStep **slots; // all of those below
  size_t slot_count;
  AncestryStep **rows;
  AncestryStep **parents; // the rows as they were before breeding
  AncestryStep **guides;
  AncestryStep **matrices;
  AncestryStep **trial; // of an entanglement attempt
  AncestryStep **evaluated;
  AncestryStep **best;
  uint32_t row_count;
  uint32_t guide_count;
  PendingMove *pending; // one for each row
  bool attempting;
  Position bred; // the phase that `parents` is for

  // What is being heard.
  const Run *run;
  const Event *event;
  Position at;
  bool by_hand;
} Tracker;

// `run` is just after its first phase. False if memory ran out; release it all the same.
bool tracker_init(Tracker *tracker, const Run *run);
void tracker_release(Tracker *tracker);
// It needs every kind of event.
void tracker_hear(Tracker *tracker, const Listener *listener, const Run *run, const Event *event);

// What there is to see at the cursor: the state, and what this generation has done so far.
#pragma once

#include "algos/engine/table.h"
#include "sessions/timeline/position.h"
#include "sessions/timeline/strokes.h"

// Hears a run and the edits made to it. Put it first in a larger struct to carry more.
typedef struct {
  Observer observer;
  bool by_hand; // the event comes from an edit
} Listener;

// Where the event being heard lies.
static inline Position listener_position(const Listener *listener, const Run *run) {
  return (Position){.generation = run->state->generation,
                    .phase = run->state->phase,
                    .event = listener->by_hand ? WHOLE_PHASE : run->event_count};
}

// Outside the cursor's phase, observations and rotations are counted only in `events`.
typedef struct {
  bool known; // the phase was replayed for this moment
  uint32_t events;
  uint32_t counts[EVENT_KINDS], kept[EVENT_KINDS];
} Tally;

enum { ATTEMPT_MOST_LINKS = 64 };

typedef struct {
  bool begun, judged;
  Event opening, verdict;
  uint64_t *before, *after;            // the solution's bits
  CopyEvent links[ATTEMPT_MOST_LINKS]; // the last copies, in order
  uint32_t link_count;
  uint32_t copies;  // in all, which can be more than `links` holds
  uint32_t repairs; // bits that repair changed after the copies
} AttemptRecord;

// Figures that read the whole population, so each is worked out once a moment and not once a frame.
typedef struct {
  bool has_convergence, has_gauges;
  double convergence;
  Gauge gauges[GAUGE_MOST];
  size_t gauge_count;
} Readings;

typedef struct {
  Listener listener;
  Position at;
  Run *run;                        // at the cursor
  Run *before;                     // at the start of the cursor's phase
  size_t edits_before, edits_done; // how many of the branch's edits those two hold
  uint32_t phase_events;           // in the whole of that phase
  double best_before;              // at the start of the generation

  bool has_event, by_hand;
  Event event; // the last of the cursor's phase, or of an edit after it
  EventSet seen;
  Event latest[EVENT_KINDS]; // in this generation, for the kinds in `seen`
  Tally tallies[PHASE_MOST];
  uint32_t fired[TABLE_ENTRIES]; // how often each entry of the rotation table was looked up
  uint32_t solution;     // the last that the cursor's phase has worked on; NO_INDEX for none
  AttemptRecord attempt; // the last
  // Laid out like ROLE_SAMPLES: the bits that repair cleared and set. And the Q-bits that NOT
  // flipped, a row of the same length for each matrix.
  uint64_t *dropped, *added, *flipped;
  size_t words_in_all;
  Strokes strokes;
  Readings *readings; // filled as they are asked for
  bool frozen;        // the cursor's event has passed
} Moment;

bool moment_init(Moment *moment, const Setup *setup, Status *status);
void moment_release(Moment *moment);
// Each takes what the other holds, without copying a state. Their runs stay at their addresses.
void moment_exchange(Moment *a, Moment *b);

// The timeline calls these around its replay of the cursor's generation. They step aside (see
// base/task.h) to copy a state.
void moment_begin(Moment *moment, const Run *head, Position goal);
void moment_before_phase(Moment *moment, const Run *head, Position phase, size_t edits_done);
void moment_after_phase(Moment *moment, const Run *head);
void moment_finish(Moment *moment, const Run *head, size_t edits_done);

static inline bool moment_saw(const Moment *moment, EventKind kind) {
  return (moment->seen & EVENT_BIT(kind)) != 0;
}
// How many events of this kind the generation has had, or with `kept`, how many succeeded.
uint32_t moment_count(const Moment *moment, EventKind kind, bool kept);
// Of the run at the cursor: inspect_convergence, and the method's gauges, if it has any.
double moment_convergence(const Moment *moment);
size_t moment_gauges(const Moment *moment, Gauge out[GAUGE_MOST]);
// Whether the cursor is at the end of a generation.
bool moment_ends_generation(const Moment *moment);
// Why the run has ended at the cursor; STOP_NONE if it has not.
StopReason moment_stop_reason(const Moment *moment);

// The recent past in detail: the event log, one Q-bit's history and the best point's trail. Events
// are not stored with a run, so the journal replays a window of generations round the cursor, a
// slice at a time. What it holds depends on the cursor and on how far the branch has been, never on
// the way there.
#pragma once

#include "algos/engine/inspect.h"
#include "sessions/timeline/timeline.h"

typedef struct {
  uint32_t who, where; // the Q-bit
  uint32_t across, up; // the trail's two variables
  EventSet logged;     // the kinds for the log
  bool with_discarded; // also log the trials that failed
} JournalTopic;

typedef struct {
  Position at;
  Event event;
  bool by_hand;
} Entry;

// The Q-bit at the end of a generation, or the best point when it changed.
typedef struct {
  Position at;
  Bloch place;
  double value; // P(1), θ or the coordinate, whichever the method has
} Sample;

typedef struct {
  Entry *entries;
  size_t count, room;
} Entries;

typedef struct {
  Sample *samples;
  size_t count, room;
} Samples;

typedef struct {
  Listener listener;
  JournalTopic topic;
  Entries log;
  Entries moves;   // what moved the Q-bit
  Entries touches; // those, and its observations and tabu skips
  Samples history;
  Samples trail;   // in place.x and place.y
  Samples visits;  // likewise: journal_visit at each generation's end, for an outside objective
  uint64_t first;  // the generation that it starts with
  uint64_t block;  // the window is three blocks of this many generations
  Position cursor; // the end of the cursor's phase
  // A list that fills before the cursor loses its older half; one that fills after it ends there.
  bool halved, cut;
  Position halved_at, cut_at;
  uint64_t history_changes;
  bool begun, complete;     // `complete`: it reaches the end of its window
  const Timeline *timeline; // the one that it follows
  Walker walker;
  bool placed;        // the walker has been put at the window's start
  uint64_t reached;   // the walker's generation
  JournalTopic heard; // the walker's own copy of the topic
} Journal;

// Start with a zeroed journal; release it before using it with another timeline. Returns whether
// it is complete. It holds entries past the cursor too, where the branch has been further.
bool journal_follow(Journal *journal, const Timeline *timeline, const JournalTopic *topic,
                    double deadline);
void journal_release(Journal *journal);

// How many lie at or before a position.
size_t entries_up_to(const Entries *entries, Position at);
size_t samples_up_to(const Samples *samples, Position at);
// One of the population, with its value. False unless the run holds the feasible value of that very
// point, which it does not between a move and its evaluation. The evaluator makes no call.
bool journal_visit(const Run *run, Evaluator *evaluator, uint32_t solution,
                   const JournalTopic *topic, Sample *visit);
// What a Sample records of a Q-bit.
Sample journal_sample(const Run *run, uint32_t who, uint32_t where);

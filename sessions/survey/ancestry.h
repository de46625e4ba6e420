// The story of a best solution: the updates that shaped the Q-bits that it was measured from, and
// every step from there on. It comes from a replay of the run from its start.
#pragma once

#include "sessions/survey/ancestry_tracker.h"
#include "sessions/survey/survey.h"

// Past the budget, in bytes, each line keeps only its latest steps, and at least one.
enum { ANCESTRY_BUDGET = 32 << 20, ANCESTRY_MOST_BESTS = 256 };

// Which best is asked for: the one at this position. A best only improves, so its value names it.
typedef struct {
  Position at;
  double value;
} AncestryTopic;

// Starts zeroed.
typedef struct Ancestry {
  Survey survey;
  size_t budget; // 0 for ANCESTRY_BUDGET
  AncestryTopic topic;

  // The story of the topic, from its first step; it may be read while ancestry_tells is true.
  const AncestryStep **steps;
  size_t count;
  bool is_told;
  bool failed; // memory ran out

  // These belong to the replay.
  Tracker tracker;
  AncestryStep *bests[ANCESTRY_MOST_BESTS]; // the latest, so that stepping back needs no replay
  size_t best_count;
  double spared;    // the value of the best that must stay among them
  double begun_for; // the same, if it has been spared since the start; else NaN
  size_t condense_at;
} Ancestry;

// Works until the deadline, and returns whether the topic's story is told.
bool ancestry_follow(Ancestry *ancestry, const Timeline *timeline, AncestryTopic topic,
                     double deadline);
void ancestry_release(Ancestry *ancestry);
// Whether `steps` is the story of the best with this value. With NaN, that story is empty.
bool ancestry_tells(const Ancestry *ancestry, const Timeline *timeline, double value);
// The step that last set this bit or variable of the best. The story must not be empty.
size_t ancestry_setter(const Ancestry *ancestry, uint32_t where);

// One phase as the engine carried it out, cut into the marks that a student is asked for. It is
// heard on a run of its own, so the timeline that it comes from never changes.
#pragma once

#include "sessions/timeline/timeline.h"

// In the order of the action's words.
typedef enum { DRILL_TABU, DRILL_ROTATE, DRILL_COPY, DRILL_ANY } Drill;

typedef enum { ASK_TABU, ASK_ROTATE, ASK_BIT, ASK_KEPT } Ask;

typedef enum {
  REPLY_NONE,
  REPLY_UP,
  REPLY_DOWN,
  REPLY_STAYS,
  REPLY_ZERO,
  REPLY_ONE,
  REPLY_KEPT,
  REPLY_DISCARDED
} Reply;

enum { SCRIPT_MOST_CUES = 1000 };

// One mark. What the two strings of bits and the two values are depends on what is asked:
//            bits                  other                value   other_value
//   tabu     the best              the worst
//   rotate   the observation x     its guide B          f(x)    f(B)
//   bit      the trial before it   that before the copy
//   kept     the repaired trial    the solution         f(t)    f(s)
typedef struct {
  Ask ask;
  Reply right;
  Reply given;    // the student's first
  uint32_t round; // the cues of one round share a picture
  uint32_t individual;
  uint32_t solution;
  uint32_t where;
  uint64_t bits;
  uint64_t other;
  double value;
  double other_value;

  double before; // P(1)
  double after;
  bool limited; // the Hε gate had a say in `after`

  uint32_t attempt;
  uint32_t source; // the place that a bit is copied from
  bool columns;
  bool repaired;
} Cue;

// Starts zeroed.
typedef struct {
  Drill drill;
  Moment moment; // its run stands at the start of the phase, and `at` names the phase
  Cue cues[SCRIPT_MOST_CUES];
  uint32_t count;
} Script;

// Takes the first phase of this kind that begins after `from`. False, with the reason, if none
// comes soon or it is too large to do by hand.
bool script_record(Script *script, const Timeline *timeline, Position from, Drill drill,
                   Status *status);
void script_release(Script *script);

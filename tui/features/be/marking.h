// The words of the exercise: each question, its working, and the slip that a wrong mark shows.
#pragma once

#include "base/text.h"
#include "tui/features/be/script.h"

typedef enum {
  SLIP_NONE,
  SLIP_TOWARD_WORST,
  SLIP_MOVED_TABU,
  SLIP_FALSE_TABU,
  SLIP_TOWARD_X,
  SLIP_TURNED_EQUAL,
  SLIP_TURNED_NO_WORSE,
  SLIP_MISSED_TURN,
  SLIP_WRONG_WAY,
  SLIP_INVERTED,
  SLIP_KEPT_TIE,
  SLIP_KEPT_WORSE,
  SLIP_DROPPED_BETTER,
  SLIP_TOWARD_BEST, // where toward=worst
  SLIP_COUNT
} Slip;

// Of a cue that has been answered.
Slip marking_slip(const Run *run, const Cue *cue);
// "moved toward the worst".
const char *marking_slip_name(Slip slip);
// "up", "tabu", "1", "kept".
const char *marking_reply_name(Ask ask, Reply reply);
// What the cue is about: "x2 bit 3", "solution 4, try 1".
Text marking_subject(const Run *run, const Cue *cue);
// It holds nothing of the answer.
Text marking_question(const Run *run, const Cue *cue);
Text marking_working(const Run *run, const Cue *cue);

// How often each entry of the rotation table has been looked up, from the start to the cursor. A
// survey counts the generations before the cursor's, and the moment has the rest.
#pragma once

#include "algos/engine/table.h"
#include "sessions/survey/survey.h"

// Starts zeroed.
typedef struct FiringSurvey {
  Survey survey;
  uint64_t heard[TABLE_ENTRIES];   // it may grow beside the caller, within a phase
  uint64_t counted[TABLE_ENTRIES]; // the same, as of the end of generation `through`
  uint64_t through;
} FiringSurvey;

typedef enum {
  FIRINGS_SO_FAR,    // from the start to the cursor
  FIRINGS_PARTLY,    // from the start to the end of `through`: the survey is on its way
  FIRINGS_GENERATION // of the cursor's generation alone, as nothing is known of the others
} FiringSpan;

typedef struct {
  FiringSpan span;
  uint64_t through;
  uint64_t uses[TABLE_ENTRIES];
  uint64_t all;
} Firings;

// Works until the deadline, and returns whether it has caught up with the timeline's cursor.
bool firings_follow(FiringSurvey *firings, const Timeline *timeline, double deadline);
// As much as is known at a moment of this timeline. `firings` may be NULL.
Firings firings_at(const FiringSurvey *firings, const Timeline *timeline, const Moment *moment);

// A replay of the whole current branch, from generation 0 to the furthest point that it has
// reached, for whoever wants to know something of all of it. It works in slices, carries on as the
// run grows, starts again when the history changes, and never changes the run.
#pragma once

#include "sessions/timeline/timeline.h"

typedef struct Survey Survey;

// What a survey is for. The hooks are given the survey's own run; all but `begin` may be NULL. They
// take turns with the caller of survey_follow, so they may write what views read.
typedef struct {
  EventSet wanted;
  // Forgets all that was gathered. The run stands after its first phase, before any edit.
  void (*begin)(Survey *survey, const Run *run);
  // listener_position(&survey->listener, run) says where, and `listener.by_hand` that an edit did
  // it.
  void (*hear)(Survey *survey, const Run *run, const Event *event);
  // After each phase, the first too, and the edits made at its end.
  void (*after_phase)(Survey *survey, const Run *run);
  // On a slow run `hear` then runs beside the caller (see base/task.h), which is far quicker for
  // bit-by-bit events. It may touch only what nothing but these hooks reads.
  bool hears_aside;
} SurveyPlan;

// Starts zeroed. Put it first in a larger struct to carry what is gathered.
struct Survey {
  Listener listener; // `begin` may narrow what its observer wants
  const SurveyPlan *plan;
  const Timeline *timeline;
  Walker walker;
  uint64_t history_changes;
  bool is_slow;     // set by the owner: the hooks need a task, even if the run is quick
  bool followed;    // since it was last restarted
  bool begun;       // the plan's `begin` has been called since then
  bool complete;    // it had reached the goal when it was last followed
  Position reached; // the end of the last phase replayed
  Position goal;
};

// Works until the deadline (see base/clock.h), and returns whether it is complete.
bool survey_follow(Survey *survey, const SurveyPlan *plan, const Timeline *timeline,
                   double deadline);
// The same, but only to the end of the phase at `goal`. If it has passed that, it starts again.
bool survey_follow_to(Survey *survey, const SurveyPlan *plan, const Timeline *timeline,
                      Position goal, double deadline);
// Makes it start again, as when the question has changed.
void survey_restart(Survey *survey);
// Call it before freeing what the hooks use, and before following another timeline.
void survey_release(Survey *survey);

// Whether what has been gathered so far is true of the timeline's current branch.
bool survey_is_current(const Survey *survey, const Timeline *timeline);
// From 0 to 1.
double survey_progress(const Survey *survey);

// A run that can be rewound. Any moment is a checkpoint plus a replay, with the edits made again
// at their places. Its fields are for reading; change it only through these functions and
// branches.h.
#pragma once

#include "algos/operators/edit.h"
#include "base/task.h"
#include "sessions/timeline/checkpoints.h"
#include "sessions/timeline/curve.h"
#include "sessions/timeline/moment.h"

enum {
  MOST_BRANCHES = 64,
  MOST_BOOKMARKS = 1000,
  MOST_EDITS = 100000,
  BRANCH_NAME_SIZE = 48,
  NOTE_SIZE = 600
};
enum { TIMELINE_BUDGET = 160 << 20, TIMELINE_SMALL_BUDGET = 16 << 20 };

typedef struct {
  Position at;
  Edit edit;
} TimedEdit;

// One history: all of its edits from the start, in order.
typedef struct {
  char name[BRANCH_NAME_SIZE];
  uint32_t parent;  // the branch that it left, or NO_INDEX
  size_t inherited; // how many edits it took from there
  TimedEdit *edits;
  size_t edit_count, edit_room;
  Curve curve;
  Position frontier; // the furthest it has been
} Branch;

typedef struct {
  uint32_t branch;
  Position at;
  uint32_t screen;
  char note[NOTE_SIZE];
} Bookmark;

// What the user was looking at; only kept here so that it is saved.
typedef struct {
  uint32_t screen, who, where;
} Viewpoint;
typedef struct Workbench Workbench;

// A run that steps through the current branch.
typedef struct {
  Run *run;
  size_t edits_done;
  Task task; // see walker.h
} Walker;

typedef struct {
  Setup setup;
  Moment moment;
  Branch branches[MOST_BRANCHES];
  uint32_t branch_count, current;
  Bookmark *bookmarks;
  size_t bookmark_count, bookmark_room;
  Viewpoint viewpoint;
  Workbench *workbench;     // NULL until it is used; see workbench.h
  uint64_t history_changes; // rises whenever the current branch's history is no longer what it was
  uint64_t changes;         // rises with everything worth saving

  Walker head;
  bool head_is_true; // it lies on the current branch
  bool seeking;
  Position goal;
  uint64_t sought_from;
  Position reached;    // the head's place, which cannot be read from its run while a task has that
  Moment draft;        // a task records here, so that the moment stays whole; made at first need
  bool moment_is_past; // the history has changed under the moment, so there is no going back to it
  bool fell_short;     // the last journey ended early, at a value that the objective did not give
  Position denied;     // where that journey was going
  Checkpoint first;
  Checkpoints checkpoints;

  // The state from a file. What lies at or after it starts from it, until the checker has replayed
  // the run up to there and found the same. If it finds another, the stored state stays for good.
  Checkpoint stored;
  Walker checker;   // its run is NULL once it has finished
  uint64_t checked; // the generation that it has come to
  bool replay_differs;
} Timeline;

// The cursor starts at the end of generation 0, or short of it if that would take a call to another
// program. `budget` is for checkpoints, in bytes.
Timeline *timeline_new(const Setup *setup, size_t budget, Status *status);
void timeline_free(Timeline *timeline); // NULL is allowed

static inline const Branch *timeline_branch(const Timeline *timeline) {
  return &timeline->branches[timeline->current];
}

// Sets out for a position, or for the run's end if that comes first. The moment stays as it is
// until timeline_work, which stops at the deadline (see base/clock.h), returns true.
void timeline_aim(Timeline *timeline, Position goal);
bool timeline_work(Timeline *timeline, double deadline);
// Both at once, however long it takes.
void timeline_seek(Timeline *timeline, Position goal);
// The same, unless it is called off (base/call_off.h), as timeline_new can be too.
bool timeline_try_seek(Timeline *timeline, Position goal, Status *status);
// Gives up the goal at once, and stays at the moment. False if that is no longer part of the run.
bool timeline_call_off(Timeline *timeline);
// Clears `fell_short`, once the user has been told.
void timeline_accept_shortfall(Timeline *timeline);
// Whether one generation may take long enough to hold up a key. If not, timeline_work looks at its
// deadline only between generations.
bool timeline_is_slow(const Timeline *timeline);
// The run at the end of the cursor's phase, where an edit would go. It finishes any seeking.
const Run *timeline_phase_end(Timeline *timeline);
// Does the replay that timeline_phase_end would need, unless it is called off.
bool timeline_try_phase_end(Timeline *timeline, Status *status);
// Plays on as fast as it can, to the end of the first generation after the deadline.
void timeline_rush(Timeline *timeline, double deadline);

typedef enum { STRIDE_EVENT, STRIDE_PHASE, STRIDE_GENERATION } Stride;
// Where one step from the cursor leads.
Position timeline_neighbour(const Timeline *timeline, Stride stride, bool forward);

// Spends the time until the deadline on checking a stored state. True when nothing is left to do.
bool timeline_check(Timeline *timeline, double deadline);
// How far the seeking, or else the checking, has come, from 0 to 1.
double timeline_progress(const Timeline *timeline);

// For a walker of your own, whose run is made from timeline->setup. timeline_place puts it at the
// latest checkpoint from which `goal` can be heard; the listener may be NULL.
void timeline_place(const Timeline *timeline, Walker *walker, Position goal, Listener *listener);
bool timeline_walk(const Timeline *timeline, Walker *walker, Listener *listener);
// Roughly how many generations can be replayed in this time; at least 1.
uint64_t timeline_generations_in(const Timeline *timeline, double seconds);

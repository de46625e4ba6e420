#include "sessions/timeline/walker.h"

#include <math.h>
#include <string.h>

enum { COPY_PIECE = 1 << 20 }; // bytes

bool walker_work(const Timeline *timeline, Walker *walker, TaskWork *work, void *subject,
                 double deadline) {
  const bool needs_task = timeline_is_slow(timeline) && !isinf(deadline);
  if (needs_task || task_is_busy(&walker->task))
    return task_run(&walker->task, work, subject, deadline);
  return work(subject, deadline);
}

bool walker_prepare(const Timeline *timeline, Walker *walker) {
  if (walker->run != NULL) return true;
  const Setup setup = timeline->setup;
  Status ignored;
  task_step_aside();
  walker->run = run_new(&setup, &ignored);
  task_rejoin();
  return walker->run != NULL;
}

void walker_release(Walker *walker) {
  task_stop(&walker->task);
  run_free(walker->run);
  *walker = (Walker){0};
}

void walker_make_edits(const Timeline *timeline, Walker *walker, Listener *listener, size_t most) {
  const Branch *branch = timeline_branch(timeline);
  Run *run = walker->run;
  for (; walker->edits_done < min_u64(most, branch->edit_count); walker->edits_done++) {
    const TimedEdit *next = &branch->edits[walker->edits_done];
    if (position_compare(next->at, position_of(run->state)) > 0) break;
    if (listener != NULL) listener->by_hand = true;
    run->observer = listener != NULL ? &listener->observer : NULL;
    edit_apply(run, &next->edit);
  }
  if (listener != NULL) listener->by_hand = false;
  run->observer = NULL;
}

bool walker_step(Walker *walker, Listener *listener) {
  // Told events are a task's pulse, so on one even an unheard phase has an observer.
  Observer deaf = {.wanted = 0};
  Run *run = walker->run;
  run->observer = task_is_inside() ? &deaf : NULL;
  if (listener != NULL) run->observer = &listener->observer;
  task_step_aside();
  const bool stepped = run_step(run);
  run->observer = NULL;
  task_rejoin();
  return stepped;
}

bool walker_stands_at(const Walker *walker, const Checkpoint *checkpoint) {
  return checkpoint->state != NULL &&
         position_compare(position_of(walker->run->state), position_of(checkpoint->state)) == 0;
}

const Checkpoint *walker_start_for(const Timeline *timeline, Position goal) {
  const Checkpoint *start = checkpoints_before(&timeline->checkpoints, goal.generation);
  if (start == NULL) start = &timeline->first;
  if (timeline->stored.state == NULL) return start;
  const Position stored = position_of(timeline->stored.state);
  const bool lies_between = position_compare(stored, goal) <= 0 &&
                            position_compare(stored, position_of(start->state)) >= 0;
  return lies_between ? &timeline->stored : start;
}

// Copies a piece at a time, giving way in between. False if the checkpoint has changed meanwhile.
static bool copy_checkpoint(Walker *walker, const Checkpoint *checkpoint) {
  Run *run = walker->run;
  const State *state = checkpoint->state;
  const Position at = position_of(state);
  for (size_t done = 0; done < run->state_size; done += COPY_PIECE) {
    task_step_aside();
    task_rejoin();
    if (checkpoint->state != state || position_compare(position_of(state), at) != 0) return false;
    memcpy((char *)run->state + done, (const char *)state + done,
           min_u64(COPY_PIECE, run->state_size - done));
  }
  walker->edits_done = checkpoint->edits_done;
  run->has_new_best = false; // an abandoned phase may have left one untold
  return true;
}

void walker_restore(const Timeline *timeline, Walker *walker, Position goal) {
  while (!copy_checkpoint(walker, walker_start_for(timeline, goal))) continue;
}

void timeline_place(const Timeline *timeline, Walker *walker, Position goal, Listener *listener) {
  run_set_limits(walker->run, &timeline->setup.limits);
  walker_restore(timeline, walker, goal);
  walker_make_edits(timeline, walker, listener, SIZE_MAX);
}

bool timeline_walk(const Timeline *timeline, Walker *walker, Listener *listener) {
  if (!walker_step(walker, listener)) return false;
  if (timeline->replay_differs && walker_stands_at(walker, &timeline->stored))
    copy_checkpoint(walker, &timeline->stored);
  walker_make_edits(timeline, walker, listener, SIZE_MAX);
  return true;
}

#include "sessions/timeline/timeline.h"

#include <math.h>
#include <stdlib.h>

#include "algos/engine/inspect.h"
#include "algos/engine/state.h"
#include "base/clock.h"

enum { NEAR_REACH = 512 }; // generations

Timeline *timeline_new(const Setup *setup, size_t budget, Status *status) {
  Timeline *timeline = calloc(1, sizeof *timeline);
  if (timeline == NULL) return (void)STATUS_NO_MEMORY(status), NULL;
  timeline->setup = setup_copy(setup);
  timeline->head.run = run_new(setup, status);
  if (timeline->head.run != NULL && moment_init(&timeline->moment, setup, status)) {
    timeline->first.state = state_clone(timeline->head.run);
    if (timeline->first.state == NULL) (void)STATUS_NO_MEMORY(status);
  }
  if (timeline->first.state == NULL) {
    timeline_free(timeline);
    return NULL;
  }
  checkpoints_init(&timeline->checkpoints, timeline->head.run, budget);
  timeline->branches[timeline->branch_count++] =
      (Branch){.name = "main", .parent = NO_INDEX, .frontier = {.event = WHOLE_PHASE}};
  timeline_seek(timeline, position_end_of(setup->algorithm, 0));
  return timeline;
}

void timeline_free(Timeline *timeline) {
  if (timeline == NULL) return;
  for (uint32_t i = 0; i < timeline->branch_count; i++) {
    free(timeline->branches[i].edits);
    free(timeline->branches[i].curve.points);
  }
  free(timeline->bookmarks);
  checkpoints_release(&timeline->checkpoints);
  checkpoint_clear(&timeline->first);
  checkpoint_clear(&timeline->stored);
  run_free(timeline->head.run);
  run_free(timeline->checker.run);
  moment_release(&timeline->moment);
  setup_release(&timeline->setup);
  free(timeline);
}

// Makes the edits that are due where the walker stands, up to the first `most` of the branch.
static void make_edits(const Timeline *timeline, Walker *walker, Listener *listener, size_t most) {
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

static bool run_phase(Walker *walker, Listener *listener) {
  walker->run->observer = listener != NULL ? &listener->observer : NULL;
  const bool stepped = run_step(walker->run);
  walker->run->observer = NULL;
  return stepped;
}

static void restore(Walker *walker, const Checkpoint *checkpoint) {
  state_restore(walker->run, checkpoint->state);
  walker->edits_done = checkpoint->edits_done;
}

static bool stands_at(const Walker *walker, const Checkpoint *checkpoint) {
  return checkpoint->state != NULL &&
         position_compare(position_of(walker->run->state), position_of(checkpoint->state)) == 0;
}

bool timeline_walk(const Timeline *timeline, Walker *walker, Listener *listener) {
  if (!run_phase(walker, listener)) return false;
  if (timeline->replay_differs && stands_at(walker, &timeline->stored))
    restore(walker, &timeline->stored);
  make_edits(timeline, walker, listener, SIZE_MAX);
  return true;
}

static const Checkpoint *start_for(const Timeline *timeline, Position goal) {
  const Checkpoint *start = checkpoints_before(&timeline->checkpoints, goal.generation),
                   *stored = &timeline->stored;
  if (start == NULL) start = &timeline->first;
  const bool reached =
      stored->state != NULL && position_compare(position_of(stored->state), goal) <= 0;
  return reached && position_compare(position_of(stored->state), position_of(start->state)) >= 0
             ? stored
             : start;
}

void timeline_place(const Timeline *timeline, Walker *walker, Position goal, Listener *listener) {
  run_set_limits(walker->run, &timeline->setup.limits);
  restore(walker, start_for(timeline, goal));
  make_edits(timeline, walker, listener, SIZE_MAX);
}

uint64_t timeline_generations_in(const Timeline *timeline, double seconds) {
  return (uint64_t)clamp_f64(seconds * 1e9 / inspect_generation_cost(timeline->moment.run), 1,
                             MOST_GENERATIONS);
}

// Records what the head has just done.
static void take_note(Timeline *timeline, bool arriving) {
  Branch *branch = &timeline->branches[timeline->current];
  const Run *run = timeline->head.run;
  const bool cut = run->state->cut != STOP_NONE;
  if (position_compare(position_of(run->state), branch->frontier) > 0)
    branch->frontier = position_of(run->state);
  if (!cut && !run_generation_is_done(run)) return;
  curve_note(&branch->curve, run, arriving || cut);
  if (cut) return;
  checkpoints_offer(&timeline->checkpoints, run, timeline->head.edits_done);
  // At distances that double, so that stepping back stays cheap however far it goes.
  const uint64_t distance = timeline->goal.generation - run->state->generation;
  if (distance > 0 && distance <= NEAR_REACH && (distance & (distance - 1)) == 0)
    checkpoints_keep_near(&timeline->checkpoints, run, timeline->head.edits_done,
                          timeline->goal.generation);
}

void timeline_aim(Timeline *timeline, Position goal) {
  const Algorithm *algorithm = timeline->setup.algorithm;
  if (goal.generation > timeline->setup.limits.generations)
    goal = position_end_of(algorithm, timeline->setup.limits.generations);
  if (goal.generation == 0 && goal.phase == 0) goal.event = WHOLE_PHASE;
  const Checkpoint *start = start_for(timeline, goal);
  const Position head = position_of(timeline->head.run->state);
  if (!timeline->head_is_true || head.generation >= goal.generation ||
      position_compare(head, position_of(start->state)) <= 0)
    restore(&timeline->head, start);
  timeline->head_is_true = timeline->seeking = true;
  timeline->goal = goal;
  timeline->sought_from = timeline->head.run->state->generation;
}

static bool is_ready_to_record(const Timeline *timeline) {
  const Run *run = timeline->head.run;
  return run->state->generation + run_generation_is_done(run) >= timeline->goal.generation;
}

// Replays the goal's generation for the moment to hear. False if the run ends before the goal.
static bool record(Timeline *timeline) {
  Moment *moment = &timeline->moment;
  Walker *head = &timeline->head;
  const bool starts_inside = head->run->state->generation == timeline->goal.generation;
  if (!starts_inside) make_edits(timeline, head, NULL, SIZE_MAX);
  if (!starts_inside && head->run->state->cut == STOP_NONE)
    checkpoints_keep_near(&timeline->checkpoints, head->run, head->edits_done,
                          timeline->goal.generation);
  moment_begin(moment, head->run, timeline->goal);
  moment->edits_before = head->edits_done;
  make_edits(timeline, head, &moment->listener, SIZE_MAX);
  take_note(timeline, true);
  while (position_compare(position_of(head->run->state), position_whole(timeline->goal)) < 0) {
    moment_before_phase(moment, head->run,
                        position_next(timeline->setup.algorithm, position_of(head->run->state)),
                        head->edits_done);
    if (!run_phase(head, &moment->listener)) return false;
    moment_after_phase(moment, head->run);
    make_edits(timeline, head, &moment->listener, SIZE_MAX);
    take_note(timeline, true);
  }
  moment_finish(moment, head->run, head->edits_done);
  return true;
}

// Walks up to the goal's generation. False if the deadline comes first.
static bool approach(Timeline *timeline, double deadline) {
  Walker *head = &timeline->head;
  while (!is_ready_to_record(timeline)) {
    make_edits(timeline, head, NULL, SIZE_MAX);
    if (run_phase(head, NULL)) {
      make_edits(timeline, head, NULL, SIZE_MAX);
      take_note(timeline, false);
      if (run_generation_is_done(head->run) && clock_now() >= deadline)
        return is_ready_to_record(timeline);
    } else {
      timeline_aim(timeline, position_of(head->run->state));
    }
  }
  return true;
}

bool timeline_work(Timeline *timeline, double deadline) {
  if (!timeline->seeking) return true;
  for (;;) {
    if (!approach(timeline, deadline)) return false;
    if (record(timeline)) break;
    timeline_aim(timeline, position_of(timeline->head.run->state));
    deadline = INFINITY; // the moment is half written
  }
  timeline->seeking = false;
  timeline->changes++;
  return true;
}

void timeline_seek(Timeline *timeline, Position goal) {
  timeline_aim(timeline, goal);
  timeline_work(timeline, INFINITY);
}

void timeline_rush(Timeline *timeline, double deadline) {
  const Algorithm *algorithm = timeline->setup.algorithm;
  const uint64_t next = timeline->moment.at.generation + 1;
  timeline_aim(timeline, position_end_of(algorithm, next));
  if (timeline->goal.generation == next)
    timeline->goal = position_end_of(algorithm, timeline->setup.limits.generations);
  // A stored state ahead takes over from the replay, so the rush pauses there.
  const State *stored = timeline->stored.state;
  if (stored != NULL && stored->generation >= next &&
      timeline->goal.generation > stored->generation)
    timeline->goal = position_end_of(algorithm, stored->generation);
  const bool arrived = approach(timeline, deadline);
  timeline_seek(timeline,
                arrived ? timeline->goal
                        : position_end_of(
                              algorithm, max_u64(next, timeline->head.run->state->generation + 1)));
}

Position timeline_neighbour(const Timeline *timeline, Stride stride, bool forward) {
  const Algorithm *algorithm = timeline->setup.algorithm;
  const Position at = timeline->seeking ? timeline->goal : timeline->moment.at;
  const bool whole = at.event == WHOLE_PHASE;
  if (stride == STRIDE_GENERATION) {
    const Position end = position_end_of(algorithm, at.generation);
    if (forward)
      return position_compare(at, end) < 0 ? end : position_end_of(algorithm, at.generation + 1);
    return at.generation > 0 ? position_end_of(algorithm, at.generation - 1)
                             : (Position){.event = WHOLE_PHASE};
  }
  if (forward) {
    Position next = whole ? position_next(algorithm, at) : position_whole(at);
    if (stride == STRIDE_EVENT) next.event = whole ? 1 : at.event + 1;
    return next;
  }
  const uint32_t done = !whole ? at.event : timeline->seeking ? 0 : timeline->moment.phase_events;
  return stride == STRIDE_EVENT && done > 1 ? (Position){at.generation, at.phase, done - 1}
                                            : position_previous(algorithm, at);
}

static void end_check(Timeline *timeline, bool arrived) {
  Walker *checker = &timeline->checker;
  const uint64_t replayed = state_hash(checker->run);
  state_restore(checker->run, timeline->stored.state);
  timeline->replay_differs = !arrived || replayed != state_hash(checker->run);
  run_free(checker->run);
  checker->run = NULL;
  timeline->history_changes++;
  if (timeline->replay_differs) return;
  checkpoint_clear(&timeline->stored);
  if (!timeline->seeking)
    timeline_aim(timeline, timeline->moment.at); // to hear the whole generation
}

bool timeline_check(Timeline *timeline, double deadline) {
  Walker *checker = &timeline->checker;
  if (checker->run == NULL) return true;
  const uint64_t last = timeline->stored.state->generation;
  for (;;) {
    make_edits(timeline, checker, NULL, timeline->stored.edits_done);
    const Run *run = checker->run;
    if (stands_at(checker, &timeline->stored)) break;
    if (run_generation_is_done(run) && run->state->cut == STOP_NONE) {
      checkpoints_offer(&timeline->checkpoints, run, checker->edits_done);
      if (run->state->generation + 1 == last)
        checkpoints_keep_near(&timeline->checkpoints, run, checker->edits_done, last);
    }
    if (!run_phase(checker, NULL)) break;
    if (clock_now() >= deadline) return false;
  }
  end_check(timeline, stands_at(checker, &timeline->stored));
  return true;
}

double timeline_progress(const Timeline *timeline) {
  if (timeline->seeking)
    return (double)(timeline->head.run->state->generation - timeline->sought_from) /
           (double)(timeline->goal.generation - timeline->sought_from + 1);
  return timeline->checker.run != NULL ? (double)timeline->checker.run->state->generation /
                                             (double)(timeline->stored.state->generation + 1)
                                       : 1;
}

#include "sessions/timeline/timeline.h"

#include <math.h>
#include <stdlib.h>

#include "algos/engine/inspect.h"
#include "algos/engine/state.h"
#include "algos/registry.h"
#include "base/call_off.h"
#include "base/clock.h"
#include "sessions/timeline/walker.h"
#include "sessions/timeline/workbench.h"

enum { NEAR_REACH = 512 }; // generations

// Past either, a run is slow. Hearing every event of a generation costs many times its estimate.
static const double slow_nanoseconds = 3e5;
enum { SLOW_STATE_BYTES = 1 << 20 };

static bool make_runs(Timeline *timeline, Status *status) {
  const Setup *setup = &timeline->setup;
  if (!setup_check(setup, status) || !call_off_check(status)) return false;
  timeline->head.run = run_new(setup, status);
  if (timeline->head.run == NULL || !call_off_check(status)) return false;
  if (!moment_init(&timeline->moment, setup, status) || !call_off_check(status)) return false;
  timeline->first.state = state_clone(timeline->head.run);
  return timeline->first.state != NULL || STATUS_NO_MEMORY(status);
}

static bool begin(Timeline *timeline, size_t budget, Status *status) {
  checkpoints_init(&timeline->checkpoints, timeline->head.run, budget);
  timeline->branches[timeline->branch_count++] =
      (Branch){.name = "main", .parent = NO_INDEX, .frontier = {.event = WHOLE_PHASE}};
  timeline->head.run->evaluator->reach = REACH_RECORD;
  if (!timeline_try_seek(timeline, position_end_of(timeline->setup.algorithm, 0), status))
    return false;
  timeline->head.run->evaluator->reach = REACH_SHARED;
  return true;
}

Timeline *timeline_new(const Setup *setup, size_t budget, Status *status) {
  Timeline *timeline = calloc(1, sizeof *timeline);
  if (timeline == NULL) {
    (void)STATUS_NO_MEMORY(status);
    return NULL;
  }
  timeline->setup = setup_copy(setup);
  if (make_runs(timeline, status) && begin(timeline, budget, status)) return timeline;
  timeline_free(timeline);
  return NULL;
}

void timeline_free(Timeline *timeline) {
  if (timeline == NULL) return;
  walker_release(&timeline->head);
  walker_release(&timeline->checker);
  for (uint32_t i = 0; i < timeline->branch_count; i++) {
    free(timeline->branches[i].edits);
    free(timeline->branches[i].curve.points);
  }
  free(timeline->bookmarks);
  workbench_free(timeline->workbench);
  checkpoints_release(&timeline->checkpoints);
  checkpoint_clear(&timeline->first);
  checkpoint_clear(&timeline->stored);
  moment_release(&timeline->draft);
  moment_release(&timeline->moment);
  setup_release(&timeline->setup);
  free(timeline);
}

bool timeline_is_slow(const Timeline *timeline) {
  const Run *run = timeline->moment.run;
  return run->state_size > SLOW_STATE_BYTES || inspect_generation_cost(run) > slow_nanoseconds;
}

uint64_t timeline_generations_in(const Timeline *timeline, double seconds) {
  return (uint64_t)clamp_f64(seconds * 1e9 / inspect_generation_cost(timeline->moment.run), 1,
                             MOST_GENERATIONS);
}

static bool is_unanswered(const Walker *head) { return head->run->state->cut == STOP_UNANSWERED; }

// Records what the head has just done.
static void take_note(Timeline *timeline, bool arriving) {
  Branch *branch = &timeline->branches[timeline->current];
  const Run *run = timeline->head.run;
  const bool cut = run->state->cut != STOP_NONE;
  timeline->reached = position_of(run->state);
  if (is_unanswered(&timeline->head)) return;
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

// Keeps the head only if the way on from it is the shortest.
static void set_goal(Timeline *timeline, Position goal) {
  const Algorithm *algorithm = timeline->setup.algorithm;
  if (goal.generation > timeline->setup.limits.generations)
    goal = position_end_of(algorithm, timeline->setup.limits.generations);
  if (goal.generation == 0 && goal.phase == 0) goal.event = WHOLE_PHASE;
  const Position start = position_of(walker_start_for(timeline, goal)->state);
  if (timeline->reached.generation >= goal.generation ||
      position_compare(timeline->reached, start) <= 0)
    timeline->head_is_true = false;
  if (!timeline->head_is_true) timeline->reached = start;
  timeline->seeking = true;
  timeline->goal = goal;
  timeline->sought_from = timeline->reached.generation;
}

static void abandon_head(Timeline *timeline) {
  if (!task_is_busy(&timeline->head.task)) return;
  task_abandon(&timeline->head.task);
  timeline->head_is_true = false; // it may be left in the middle of a phase
}

void timeline_aim(Timeline *timeline, Position goal) {
  abandon_head(timeline);
  timeline->fell_short = false;
  set_goal(timeline, goal);
}

bool timeline_call_off(Timeline *timeline) {
  if (timeline->moment_is_past) return false;
  if (!timeline->seeking) return true;
  abandon_head(timeline);
  timeline->head_is_true = false;
  timeline->seeking = false;
  return true;
}

void timeline_accept_shortfall(Timeline *timeline) { timeline->fell_short = false; }

static void place_head(Timeline *timeline) {
  if (timeline->head_is_true) return;
  walker_restore(timeline, &timeline->head, timeline->goal);
  timeline->head_is_true = true;
  timeline->reached = position_of(timeline->head.run->state);
  timeline->sought_from = timeline->reached.generation;
}

// For when the run has ended before the goal. A phase that lacks a value is left out whole.
static void aim_at_head(Timeline *timeline) {
  Position end = position_of(timeline->head.run->state);
  if (is_unanswered(&timeline->head)) {
    if (!timeline->fell_short) timeline->denied = timeline->goal;
    timeline->fell_short = true;
    timeline->head_is_true = false;
    end = position_previous(timeline->setup.algorithm, end);
  }
  set_goal(timeline, end);
  place_head(timeline);
}

static bool is_ready_to_record(const Timeline *timeline) {
  const Run *run = timeline->head.run;
  return run->state->generation + run_generation_is_done(run) >= timeline->goal.generation;
}

// Replays the goal's generation for the moment to hear. False if the run ends before the goal.
static bool record(Timeline *timeline, Moment *moment) {
  Walker *head = &timeline->head;
  const bool starts_inside = head->run->state->generation == timeline->goal.generation;
  if (!starts_inside) walker_make_edits(timeline, head, NULL, SIZE_MAX);
  if (!starts_inside && head->run->state->cut == STOP_NONE)
    checkpoints_keep_near(&timeline->checkpoints, head->run, head->edits_done,
                          timeline->goal.generation);
  moment_begin(moment, head->run, timeline->goal);
  moment->edits_before = head->edits_done;
  walker_make_edits(timeline, head, &moment->listener, SIZE_MAX);
  take_note(timeline, true);
  while (position_compare(position_of(head->run->state), position_whole(timeline->goal)) < 0) {
    moment_before_phase(moment, head->run,
                        position_next(timeline->setup.algorithm, position_of(head->run->state)),
                        head->edits_done);
    if (!walker_step(head, &moment->listener) || is_unanswered(head)) return false;
    moment_after_phase(moment, head->run);
    walker_make_edits(timeline, head, &moment->listener, SIZE_MAX);
    take_note(timeline, true);
  }
  if (is_unanswered(head)) return false;
  moment_finish(moment, head->run, head->edits_done);
  return true;
}

// Walks up to the goal's generation. False if the deadline comes first.
static bool approach(Timeline *timeline, double deadline) {
  Walker *head = &timeline->head;
  place_head(timeline);
  while (!is_ready_to_record(timeline)) {
    walker_make_edits(timeline, head, NULL, SIZE_MAX);
    if (walker_step(head, NULL) && !is_unanswered(head)) {
      walker_make_edits(timeline, head, NULL, SIZE_MAX);
      take_note(timeline, false);
      if (run_generation_is_done(head->run) && clock_now() >= deadline)
        return is_ready_to_record(timeline);
    } else {
      aim_at_head(timeline);
    }
  }
  return true;
}

// NULL if memory ran out.
static Moment *make_draft(Timeline *timeline) {
  Moment *draft = &timeline->draft;
  if (draft->run != NULL) return draft;
  const Setup setup = timeline->setup;
  Status ignored;
  task_step_aside();
  if (!moment_init(draft, &setup, &ignored)) {
    moment_release(draft);
    *draft = (Moment){0};
  }
  task_rejoin();
  return draft->run != NULL ? draft : NULL;
}

static bool travel(void *subject, double deadline) {
  Timeline *timeline = subject;
  Moment *moment = task_is_inside() ? make_draft(timeline) : &timeline->moment;
  if (moment == NULL) return false;
  run_set_limits(moment->run, &timeline->setup.limits);
  for (;;) {
    if (!approach(timeline, deadline)) return false;
    if (record(timeline, moment)) break;
    aim_at_head(timeline);
    deadline = INFINITY; // the moment is half written
  }
  if (moment == &timeline->draft) moment_exchange(&timeline->moment, moment);
  timeline->seeking = false;
  timeline->moment_is_past = false;
  timeline->changes++;
  return true;
}

bool timeline_work(Timeline *timeline, double deadline) {
  if (!timeline->seeking) return true;
  if (!walker_work(timeline, &timeline->head, travel, timeline, deadline)) return false;
  // Still seeking, the task had no memory for a draft; so record in place, however long it takes.
  return !timeline->seeking || travel(timeline, INFINITY);
}

const Run *timeline_phase_end(Timeline *timeline) {
  timeline_work(timeline, INFINITY);
  if (timeline->moment.at.event == WHOLE_PHASE) return timeline->moment.run;
  if (!timeline->head_is_true) timeline_seek(timeline, timeline->moment.at);
  return timeline->head.run;
}

void timeline_seek(Timeline *timeline, Position goal) {
  timeline_aim(timeline, goal);
  timeline_work(timeline, INFINITY);
}

bool timeline_try_seek(Timeline *timeline, Position goal, Status *status) {
  timeline_aim(timeline, goal);
  while (call_off_check(status))
    if (timeline_work(timeline, call_off_deadline())) return true;
  timeline_call_off(timeline);
  return false;
}

bool timeline_try_phase_end(Timeline *timeline, Status *status) {
  const bool needs_replay =
      !timeline->seeking && !timeline->head_is_true && timeline->moment.at.event != WHOLE_PHASE;
  return !needs_replay || timeline_try_seek(timeline, timeline->moment.at, status);
}

void timeline_rush(Timeline *timeline, double deadline) {
  const Algorithm *algorithm = timeline->setup.algorithm;
  const uint64_t next = timeline->moment.at.generation + 1;
  timeline_aim(timeline, position_end_of(algorithm, next));
  task_stop(&timeline->head.task);
  place_head(timeline);
  if (timeline->goal.generation == next)
    timeline->goal = position_end_of(algorithm, timeline->setup.limits.generations);
  // A stored state ahead takes over from the replay, so the rush pauses there.
  const State *stored = timeline->stored.state;
  if (stored != NULL && stored->generation >= next &&
      timeline->goal.generation > stored->generation)
    timeline->goal = position_end_of(algorithm, stored->generation);
  Position goal;
  if (approach(timeline, deadline))
    goal = timeline->goal;
  else
    goal = position_end_of(algorithm, max_u64(next, timeline->reached.generation + 1));
  set_goal(timeline, goal);
  timeline_work(timeline, INFINITY);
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
  uint32_t done = at.event;
  if (whole) done = timeline->seeking ? 0 : timeline->moment.phase_events;
  if (stride == STRIDE_EVENT && done > 1)
    return (Position){.generation = at.generation, .phase = at.phase, .event = done - 1};
  return position_previous(algorithm, at);
}

double timeline_progress(const Timeline *timeline) {
  if (timeline->seeking)
    return (double)(timeline->reached.generation - timeline->sought_from) /
           (double)(timeline->goal.generation - timeline->sought_from + 1);
  if (timeline->checker.run == NULL) return 1;
  return (double)timeline->checked / (double)(timeline->stored.state->generation + 1);
}

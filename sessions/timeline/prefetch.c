#include "sessions/timeline/prefetch.h"

#include "base/clock.h"
#include "sessions/timeline/walker.h"

// Both in strides: how far behind the cursor it looks, and how much it then lays.
enum { LOOKS = 3, LAYS = 6 };
static const double stride_seconds = 0.003;

// Finds the nearest generation behind the cursor that lies more than a stride past a checkpoint.
static bool find_gap(const Timeline *timeline, uint64_t stride, uint64_t *goal) {
  const uint64_t cursor = timeline->moment.at.generation;
  for (uint64_t at = cursor; at > 0 && at + LOOKS * stride >= cursor;) {
    const Checkpoint *before = checkpoints_before(&timeline->checkpoints, at);
    const uint64_t from = before != NULL ? before->state->generation : 0;
    *goal = at - 1;
    if (*goal - from > stride) return true;
    at = from;
  }
  return false;
}

static bool set_out(Prefetch *prefetch, const Timeline *timeline, uint64_t stride) {
  if (prefetch->changes == timeline->changes) return false;
  prefetch->changes = timeline->changes;
  prefetch->history_changes = timeline->history_changes;
  if (timeline->checkpoints.near_count < (size_t)2 * LAYS ||
      !find_gap(timeline, stride, &prefetch->goal))
    return false;
  prefetch->placed = false;
  return true;
}

static bool lay_checkpoints(void *subject, double deadline) {
  Prefetch *prefetch = subject;
  Timeline *timeline = prefetch->timeline;
  const uint64_t stride = timeline_generations_in(timeline, stride_seconds);
  if (!walker_prepare(timeline, &prefetch->walker)) return true;
  if (!prefetch->placed)
    timeline_place(timeline, &prefetch->walker, (Position){.generation = prefetch->goal}, NULL);
  prefetch->placed = true;
  while (timeline_walk(timeline, &prefetch->walker, NULL)) {
    const Run *run = prefetch->walker.run;
    if (run->state->cut != STOP_NONE) break;
    if (!run_generation_is_done(run)) continue;
    const uint64_t left = prefetch->goal - run->state->generation;
    if (left < LAYS * stride && left % stride == 0)
      checkpoints_keep_near(&timeline->checkpoints, run, prefetch->walker.edits_done,
                            timeline->moment.at.generation);
    if (left == 0) break;
    if (clock_now() >= deadline) return false;
  }
  return true;
}

bool prefetch_work(Prefetch *prefetch, Timeline *timeline, double deadline) {
  const uint64_t stride = timeline_generations_in(timeline, stride_seconds);
  const uint64_t cursor = timeline->moment.at.generation;
  if (!prefetch->walking || prefetch->history_changes != timeline->history_changes ||
      cursor <= prefetch->goal || cursor > prefetch->goal + LAYS * stride) {
    task_abandon(&prefetch->walker.task);
    prefetch->walking = set_out(prefetch, timeline, stride);
  }
  prefetch->timeline = timeline;
  if (prefetch->walking)
    prefetch->walking =
        !walker_work(timeline, &prefetch->walker, lay_checkpoints, prefetch, deadline);
  return !prefetch->walking;
}

void prefetch_release(Prefetch *prefetch) {
  walker_release(&prefetch->walker);
  *prefetch = (Prefetch){0};
}

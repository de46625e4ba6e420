#include "sessions/timeline/scout.h"

#include "base/clock.h"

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

static bool set_out(Scout *scout, const Timeline *timeline, uint64_t stride) {
  if (scout->changes == timeline->changes) return false;
  scout->changes = timeline->changes;
  scout->history_changes = timeline->history_changes;
  if (timeline->checkpoints.near_count < (size_t)2 * LAYS ||
      !find_gap(timeline, stride, &scout->goal))
    return false;
  Status ignored;
  if (scout->walker.run == NULL) scout->walker.run = run_new(&timeline->setup, &ignored);
  if (scout->walker.run == NULL) return false;
  timeline_place(timeline, &scout->walker, (Position){.generation = scout->goal}, NULL);
  return true;
}

bool scout_work(Scout *scout, Timeline *timeline, double deadline) {
  const uint64_t stride = timeline_generations_in(timeline, stride_seconds),
                 cursor = timeline->moment.at.generation;
  if (!scout->walking || scout->history_changes != timeline->history_changes ||
      cursor <= scout->goal || cursor > scout->goal + LAYS * stride)
    scout->walking = set_out(scout, timeline, stride);
  while (scout->walking && timeline_walk(timeline, &scout->walker, NULL)) {
    const Run *run = scout->walker.run;
    if (run->state->cut != STOP_NONE) break;
    if (!run_generation_is_done(run)) continue;
    const uint64_t left = scout->goal - run->state->generation;
    if (left < LAYS * stride && left % stride == 0)
      checkpoints_keep_near(&timeline->checkpoints, run, scout->walker.edits_done, cursor);
    if (left == 0) break;
    if (clock_now() >= deadline) return false;
  }
  scout->walking = false;
  return true;
}

void scout_release(Scout *scout) {
  run_free(scout->walker.run);
  *scout = (Scout){0};
}

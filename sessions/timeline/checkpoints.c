#include "sessions/timeline/checkpoints.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

#include "algos/engine/inspect.h"
#include "base/task.h"

// Copying a state into fresh memory takes about a quarter of a nanosecond a byte; at this gap
// that is 3% of the run.
static const double least_gap = 1e6, gap_a_byte = 8;

void checkpoints_init(Checkpoints *store, const Run *run, size_t budget) {
  const size_t states = budget / run->state_size;
  store->near_count = max_u64(1, min_u64(states / 8, CHECKPOINT_MOST_NEAR));
  store->spread_count =
      min_u64(states - min_u64(states, store->near_count), CHECKPOINT_MOST_SPREAD);
  store->gap = fmax(least_gap, gap_a_byte * (double)run->state_size);
}

void checkpoint_clear(Checkpoint *checkpoint) {
  free(checkpoint->state);
  *checkpoint = (Checkpoint){0};
}

void checkpoints_release(Checkpoints *store) {
  for (size_t i = 0; i < store->spread_count; i++) checkpoint_clear(&store->spread[i]);
  for (size_t i = 0; i < store->near_count; i++) checkpoint_clear(&store->near[i]);
}

static void thin(Checkpoints *store) {
  store->gap *= 2;
  for (size_t i = 1; i < store->spread_count; i++) {
    if (store->spread[i / 2].state == NULL)
      store->spread[i / 2] = store->spread[i];
    else
      free(store->spread[i].state);
    store->spread[i] = (Checkpoint){0};
  }
}

// Copies the state into `spare`, or into new memory if that is NULL. Other walkers may change the
// store meanwhile, so a slot must be chosen afterwards.
static State *copy_aside(const Run *run, State *spare) {
  State *copy = spare != NULL ? spare : aligned_alloc(_Alignof(State), run->state_size);
  if (copy == NULL) return NULL;
  task_guard(copy);
  task_step_aside();
  memcpy(copy, run->state, run->state_size);
  task_rejoin();
  task_guard(NULL);
  return copy;
}

static void fill(Checkpoint *slot, State *state, size_t edits_done) {
  free(slot->state);
  *slot = (Checkpoint){.state = state, .edits_done = edits_done};
}

static Checkpoint *spread_slot(Checkpoints *store, const Run *run) {
  const double work = inspect_generation_cost(run) * (double)(run->state->generation + 1);
  while (work / store->gap >= (double)store->spread_count) thin(store);
  return &store->spread[(size_t)(work / store->gap)];
}

void checkpoints_offer(Checkpoints *store, const Run *run, size_t edits_done) {
  if (store->spread_count < 2 || spread_slot(store, run)->state != NULL) return;
  State *copy = copy_aside(run, NULL);
  fill(spread_slot(store, run), copy, edits_done);
}

// Going forward needs no checkpoint, so those ahead of the cursor go first, then the furthest.
static uint64_t uselessness(const Checkpoint *checkpoint, uint64_t cursor) {
  if (checkpoint->state == NULL) return UINT64_MAX;
  const uint64_t generation = checkpoint->state->generation;
  return generation >= cursor ? generation : cursor - generation - 1;
}

static Checkpoint *least_useful(Checkpoints *store, uint64_t cursor) {
  Checkpoint *slot = store->near;
  for (Checkpoint *next = store->near; next < store->near + store->near_count; next++)
    if (uselessness(next, cursor) > uselessness(slot, cursor)) slot = next;
  return slot;
}

void checkpoints_keep_near(Checkpoints *store, const Run *run, size_t edits_done, uint64_t cursor) {
  for (const Checkpoint *next = store->near; next < store->near + store->near_count; next++)
    if (next->state != NULL && next->state->generation == run->state->generation) return;
  Checkpoint *slot = least_useful(store, cursor);
  State *spare = slot->state;
  *slot = (Checkpoint){0};
  State *copy = copy_aside(run, spare);
  fill(least_useful(store, cursor), copy, edits_done);
}

static const Checkpoint *latest(const Checkpoint *list, size_t count, uint64_t generation,
                                const Checkpoint *best) {
  for (const Checkpoint *next = list; next < list + count; next++)
    if (next->state != NULL && next->state->generation < generation &&
        (best == NULL || next->state->generation > best->state->generation))
      best = next;
  return best;
}

const Checkpoint *checkpoints_before(const Checkpoints *store, uint64_t generation) {
  return latest(store->spread, store->spread_count, generation,
                latest(store->near, store->near_count, generation, NULL));
}

bool checkpoint_survives(const Checkpoint *checkpoint, Position at, size_t edits) {
  return checkpoint->state != NULL && checkpoint->edits_done <= edits &&
         position_compare(position_of(checkpoint->state), at) <= 0;
}

void checkpoints_drop_after(Checkpoints *store, Position at, size_t edits) {
  for (size_t i = 0; i < store->spread_count; i++)
    if (!checkpoint_survives(&store->spread[i], at, edits)) checkpoint_clear(&store->spread[i]);
  for (size_t i = 0; i < store->near_count; i++)
    if (!checkpoint_survives(&store->near[i], at, edits)) checkpoint_clear(&store->near[i]);
}

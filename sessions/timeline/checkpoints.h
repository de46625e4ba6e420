// Saved states under a memory budget: an even spread over the whole run, thinned as it grows, and
// a few more just behind the cursor.
#pragma once

#include "sessions/timeline/position.h"

enum { CHECKPOINT_MOST_SPREAD = 4096, CHECKPOINT_MOST_NEAR = 32 };

typedef struct {
  State *state;      // NULL for an empty slot
  size_t edits_done; // how many of the branch's edits it holds
} Checkpoint;

typedef struct {
  Checkpoint spread[CHECKPOINT_MOST_SPREAD]; // slot k is for the work from k·gap on
  Checkpoint near[CHECKPOINT_MOST_NEAR];
  size_t spread_count, near_count;
  double gap; // in estimated nanoseconds
} Checkpoints;

void checkpoints_init(Checkpoints *store, const Run *run, size_t budget);
void checkpoints_release(Checkpoints *store);

// Each keeps the run's state if it is wanted and memory allows. Call at the end of a generation.
void checkpoints_offer(Checkpoints *store, const Run *run, size_t edits_done);
void checkpoints_keep_near(Checkpoints *store, const Run *run, size_t edits_done, uint64_t cursor);

// The latest one from before this generation, or NULL.
const Checkpoint *checkpoints_before(const Checkpoints *store, uint64_t generation);

// Whether it is still true when all after `at`, and all edits but the first `edits`, have changed.
bool checkpoint_survives(const Checkpoint *checkpoint, Position at, size_t edits);
void checkpoints_drop_after(Checkpoints *store, Position at, size_t edits);
void checkpoint_clear(Checkpoint *checkpoint);

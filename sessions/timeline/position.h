// A place in a run.
#pragma once

#include "algos/engine/run.h"

#define WHOLE_PHASE UINT32_MAX

// After `event` events of the phase or, with WHOLE_PHASE, after it and any edits made there.
typedef struct {
  uint64_t generation;
  uint32_t phase, event;
} Position;

static inline Position position_after(uint64_t generation, uint32_t phase) {
  return (Position){.generation = generation, .phase = phase, .event = WHOLE_PHASE};
}

// Below, at or above zero as a is before, at or after b.
static inline int position_compare(Position a, Position b) {
  if (a.generation != b.generation) return a.generation < b.generation ? -1 : 1;
  if (a.phase != b.phase) return a.phase < b.phase ? -1 : 1;
  return (a.event > b.event) - (a.event < b.event);
}

static inline Position position_whole(Position at) {
  return position_after(at.generation, at.phase);
}
static inline Position position_of(const State *state) {
  return position_after(state->generation, state->phase);
}

Position position_end_of(const Algorithm *algorithm, uint64_t generation);
// The end of the next phase, and of the one before (the very first has none, and stays).
Position position_next(const Algorithm *algorithm, Position at);
Position position_previous(const Algorithm *algorithm, Position at);
bool position_find_phase(const Algorithm *algorithm, uint64_t generation, const char *name,
                         uint32_t *phase, Status *status);

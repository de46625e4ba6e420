// The state as a whole, for any algorithm: its layout, copying, hashing and checking.
#pragma once

#include "algos/engine/run.h"

// Fills in the plan, the fields' shapes and the state's size, or refuses the set-up.
bool state_plan(Run *run, Status *status);
// Allocates the planned state, with the set-up's parameters and seed.
bool state_create(Run *run, Status *status);

// A copy of the run's state, which the caller frees; NULL when memory runs out.
State *state_clone(const Run *run);
// `state` must come from a run of the same algorithm, problem and restart parameters.
void state_restore(Run *run, const State *state);

// A field starts blank: all NaN if it holds values, else all zeros.
bool field_is_blank(const Field *field);
void field_clear(const Field *field);

// Equal states hash alike, on any machine and in any release (see released.h).
uint64_t state_hash(const Run *run);
// Whether a state from outside is one that the phases can safely go on from.
bool state_check(const Run *run, Status *status);

// Makes a string of bits a valid solution, in place.
#pragma once

#include "algos/engine/run.h"

// Sign and magnitude: while a variable is outside the box, clears one of its set magnitude bits at
// random. A problem with a constraint repairs in its own way. `who` names the solution in the
// events.
void repair(Run *run, uint32_t who, uint64_t *bits);
// Why this run never needs it, or NULL if it may.
const char *repair_why_idle(const Run *run);
// Repairs every row of ROLE_SAMPLES.
void repair_all(Run *run);

// One entanglement attempt: lines of a solution are copied over others in run->trial, which
// replaces the solution if it proves better.
#pragma once

#include "algos/engine/run.h"

typedef struct {
  uint32_t who; // for the events; NO_INDEX when the solution is a guide
  uint64_t *bits;
  double *value;
  uint32_t number, copies;
  bool columns; // else rows
} Attempt;

void entangle_begin(Run *run, Attempt *attempt);
// In place, so a later copy can spread an earlier one.
void entangle_copy(Run *run, Attempt *attempt, uint32_t source, uint32_t target);
// Repairs and evaluates once. Returns whether the result was kept.
bool entangle_judge(Run *run, Attempt *attempt);

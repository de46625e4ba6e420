// Everything that decides a run, apart from later edits.
#pragma once

#include "algos/engine/algorithm.h"
#include "problems/interface/problem.h"

#define NO_LIMIT UINT64_MAX
enum { MOST_GENERATIONS = 1000000000, MOST_QBITS = 1 << 24, MOST_STATE_BYTES = 160 << 20 };

// A known optimum stops a run too, except under TARGET_NONE.
typedef enum { TARGET_OPTIMUM, TARGET_VALUE, TARGET_NONE } TargetKind;

typedef struct {
  uint64_t generations; // at most MOST_GENERATIONS
  uint64_t evaluations; // or NO_LIMIT
  TargetKind target_kind;
  double target;
} Limits;

// It holds one reference to its problem: copy it with setup_copy and end it with setup_release.
struct Setup {
  const Algorithm *algorithm;
  Problem *problem;
  double params[PARAM_MOST];
  uint64_t seed;
  Limits limits;
};

// Default parameters and limits. It takes its own reference to the problem.
Setup setup_make(const Algorithm *algorithm, Problem *problem, uint64_t seed);
Setup setup_copy(const Setup *setup);
void setup_release(Setup *setup);

bool setup_set(Setup *setup, const char *name, const char *text, Status *status);
// False for a parameter that cannot matter, such as the bits of a real variable on a problem of
// bits.
bool setup_uses(const Setup *setup, const ParamSpec *spec);
// The generations to run when none are given.
uint64_t setup_default_generations(const Setup *setup);
// The worst value that stops the run; NaN if none does.
double setup_goal(const Setup *setup);

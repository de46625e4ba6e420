// Everything that decides a run, apart from later edits.
#pragma once

#include "algos/engine/algorithm.h"
#include "algos/engine/formula.h"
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
  const Formula *schedules[PARAM_MOST]; // NULL for a constant; else it overrides `params`
  uint64_t seed;
  Limits limits;
};

// Default parameters and limits. It takes its own reference to the problem.
Setup setup_make(const Algorithm *algorithm, Problem *problem, uint64_t seed);
Setup setup_copy(const Setup *setup);
void setup_release(Setup *setup);

// A number, a name or a schedule, as --set takes it.
bool setup_set(Setup *setup, const char *name, const char *text, Status *status);
Setting setup_setting(const Setup *setup, uint32_t param);
void setup_put(Setup *setup, uint32_t param, Setting setting);
// False if only a budget or the method's own rule is meant to end the run.
bool setup_has_last_generation(const Setup *setup);
// Changes the limits but not the run: its schedules get the former last generation in place of T.
void setup_change_limits(Setup *setup, const Limits *limits);
// False for a parameter that cannot matter, such as the bits of a real variable on a problem of
// bits.
bool setup_uses(const Setup *setup, const ParamSpec *spec);
// The generations to run when none are given.
uint64_t setup_default_generations(const Setup *setup);
// The worst value that stops the run; NaN if none does.
double setup_goal(const Setup *setup);

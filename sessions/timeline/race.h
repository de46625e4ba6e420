// Other runs kept in lockstep with a timeline: a branch at the same place, and a method at the
// same number of evaluations, since a generation costs each method differently.
#pragma once

#include "sessions/timeline/timeline.h"

enum { MOST_RIVALS = 3 };

typedef struct {
  Timeline *timeline;
  char name[BRANCH_NAME_SIZE];
  bool is_branch;
} Rival;

// Start with a zeroed one.
typedef struct {
  Rival rivals[MOST_RIVALS];
  size_t count;
} Race;

// `name` is a branch or a method; the method gets the same problem and seed, the same
// number of bits for a variable, and otherwise its own defaults.
bool race_add(Race *race, const Timeline *leader, const char *name, Status *status);
bool race_add_setup(Race *race, const Setup *setup, Status *status);
bool race_add_branch(Race *race, const Timeline *leader, uint32_t branch, Status *status);
// The branch that this one left or, with none, a method that is a natural match.
bool race_add_default(Race *race, const Timeline *leader, Status *status);
// Works until the deadline at most; returns whether every rival is level with the leader.
bool race_follow(Race *race, const Timeline *leader, double deadline);
// Drops the branch of this name or, with NULL, every branch.
void race_drop_branches(Race *race, const char *name);
void race_rename_branch(Race *race, const char *old, const char *name);
// For when the leader restarts: the methods that ran on its old problem follow it to its new
// problem and seed, and its old branches leave.
void race_restart(Race *race, const Problem *old, const Setup *leader);
void race_clear(Race *race);

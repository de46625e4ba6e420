// The set-ups that were tried over many seeds, with their results.
#pragma once

#include "algos/operators/edit_list.h"

enum { LEADERBOARD_MOST = 500 };

typedef struct {
  uint32_t runs;
  double median; // the median run's best value; NaN if it has none
  uint64_t cost; // the evaluations that it took to find that, or to solve the problem
  bool solved, at_floor;
  double wins, p; // against the baseline; NaN if it has not met the present one
} TriedResult;

typedef struct {
  Setup setup;
  EditList script;
  TriedResult result;
} TriedSetup;

// Start with a zeroed one.
typedef struct {
  TriedSetup *rows;
  size_t count;
  uint32_t comparisons; // the verdicts given, against any baseline
} Leaderboard;

// Copies the set-up and its edits to the end. False if the board is full or memory ran out.
bool leaderboard_append(Leaderboard *board, const Setup *setup, const EditList *script,
                        TriedResult result);
void leaderboard_drop_last(Leaderboard *board);
// Replaces what `copy` held. Short of memory, it leaves rows out.
void leaderboard_copy(Leaderboard *copy, const Leaderboard *board);
void leaderboard_release(Leaderboard *board);

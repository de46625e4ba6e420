// What the finished runs of one set-up add up to, and whether one set-up beats another.
#pragma once

#include "studies/study.h"

// One set-up of a study.
typedef struct {
  const Study *study;
  size_t index;
} Arm;

typedef struct {
  uint32_t runs, successes;
  uint32_t feasible; // the runs that ended with a value, and no constraint broken
  double mean, deviation, median, best, worst; // of the best values
  double evaluations, generations;             // means over all the runs
  double evaluations_to_target;                // the mean over the successes; NaN if there is none
  // The expected running time: the evaluations of all the runs over the number of successes, which
  // is what one success costs if failures are restarted. NaN if there is none.
  double ert;
} Summary;

Summary arm_summary(Arm arm);

// The rest need a study with improvements, and read at most this many runs.
enum { ARM_MOST_RUNS = 256 };

// The lower quartile, the median and the upper quartile of the best value after this many calls.
void arm_quartiles(Arm arm, uint64_t evaluations, double quartiles[3]);
// The most calls that any of its runs made.
uint64_t arm_longest(Arm arm);
// The calls that its runs were allowed: the median of those that a limit stopped, or NO_LIMIT.
uint64_t arm_allowance(Arm arm);

// Nearer than this to a known optimum, what is left says little about a method.
#define SOLVED_GAP 1e-8
// Whether a value meets the set-up's target or, where none is stated, is within SOLVED_GAP.
bool solved_in_effect(const Setup *setup, double value);

// Whether any value would count as solving it.
bool can_be_solved(const Setup *setup);

// Where a run stands after some number of calls.
typedef struct {
  double value;  // its best; NaN if it has none
  uint64_t cost; // the calls that it took to solve the problem, or else to find that value
  bool solved;   // in effect
  bool at_floor; // of its encoding
} Standing;

// Solved runs come first, the quickest foremost; then the better value, then the one found sooner.
bool standing_is_ahead(const Problem *problem, Standing a, Standing b);
// Whether only their cost tells them apart.
bool standings_are_level(Standing a, Standing b);
// Its finished runs in this order; returns how many.
size_t arm_ranked(Arm arm, uint64_t horizon, Standing runs[ARM_MOST_RUNS]);
// That of the median run in this order. Of two it is the one behind, since the median of the
// values only arrives when that one does.
Standing arm_standing(Arm arm, uint64_t horizon);
// How many runs have in effect solved the problem by then.
uint32_t arm_solved(Arm arm, uint64_t horizon);

// The evaluations at which its runs in effect solved the problem, rising.
typedef struct {
  uint64_t costs[ARM_MOST_RUNS];
  size_t solved, runs;
} SolvedRuns;

SolvedRuns arm_solved_runs(Arm arm);
// The share of all the runs that were solved within this many calls.
double solved_share(const SolvedRuns *runs, uint64_t evaluations);

typedef enum { VERDICT_UNCLEAR, VERDICT_BETTER, VERDICT_WORSE } TrialVerdict;

typedef struct {
  TrialVerdict verdict; // better or worse at p < 0.05
  double p;
  double wins;            // the chance that a run of the first beats a run of the second
  uint64_t horizon;       // the calls at which both were judged; NO_LIMIT for their ends
  Standing first, second; // their median runs there
} Comparison;

// A rank test of the runs' standings at equal evaluations, on the distance from the optimum where
// the two optima differ.
Comparison arms_compare(Arm first, Arm second);
const char *verdict_name(TrialVerdict verdict);

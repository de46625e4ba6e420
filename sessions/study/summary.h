// What the finished runs of one set-up add up to, and whether one set-up beats another.
#pragma once

#include "sessions/study/study.h"

// One set-up of a study.
typedef struct {
  const Study *study;
  size_t index;
} Arm;

typedef struct {
  uint32_t runs, successes;
  double mean, deviation, median, best, worst; // of the best values
  double evaluations, generations;             // means over all the runs
  double evaluations_to_target;                // the mean over the successes; NaN if there is none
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

typedef enum { VERDICT_UNCLEAR, VERDICT_BETTER, VERDICT_WORSE } Verdict;

typedef struct {
  Verdict verdict; // better or worse at p < 0.05
  double p;
  double wins;      // the chance that a run of the first beats a run of the second
  uint64_t horizon; // the calls at which both were judged; NO_LIMIT for their ends
} Comparison;

// A rank test at equal evaluations, on the distance from the optimum where both know theirs. Runs
// that reach their target rank first, the quickest foremost.
Comparison arms_compare(Arm first, Arm second);
// Lower is better: the median run's standing after this many calls, ranked in the same way.
double arm_standing(Arm arm, uint64_t horizon);
// The calls that the median run needed to reach its target; NaN if it did not within the horizon.
double arm_solved_cost(Arm arm, uint64_t horizon);
const char *verdict_name(Verdict verdict);

// Searches a method's parameters by iterated racing, on a thread of its own. Candidates run on the
// same seeds and shifts at equal evaluations, cuts and then a rank test drop the losers, and the
// next are drawn near the survivors. The winner then meets the baseline on seeds and shifts that
// the search never saw, and that alone gives the verdict. The result does not depend on the number
// of threads.
#pragma once

#include "studies/summary.h"

enum {
  TUNER_DEFAULT_BUDGET = 1000,
  TUNER_LEAST_BUDGET = 60,
  TUNER_MOST_BUDGET = 100000,
  TUNER_MOST_FIELD = 24, // candidates in one race
  TUNER_CHECK_RUNS = 30, // of the winner and of the baseline, on top of the budget
  TUNER_BASELINE = 0,    // the id of the candidate that is the baseline
};

typedef struct {
  // Where the search starts; copied. Its seed decides everything, and the candidates take from it
  // what is not searched.
  const Setup *setup;
  // What the winner must beat: this one's parameters, on the problem, seed and limits of `setup`.
  // It has the same algorithm. NULL if `setup` is the baseline.
  const Setup *baseline;
  const char *names;  // "NAME,NAME" to search only these; NULL for all that can matter
  uint32_t budget;    // the most runs in the search; 0 for the default
  uint32_t jobs;      // 0 for one a core
  bool in_background; // the workers give way to other threads
} TunerPlan;

typedef enum { TUNER_RACING, TUNER_CHECKING, TUNER_DONE, TUNER_FAILED } TunerStage;

typedef struct {
  uint32_t id;               // its place among all those tried
  uint32_t race;             // the one that it was drawn for, from 1
  double values[PARAM_MOST]; // of the searched parameters, in the order of TunerView.params
  bool is_start;             // the set-up that the search started from, if not the baseline
  bool alive;                // still in the current race
  uint32_t seeds;            // that it has run on
  double mean_rank;          // from 1, in its last race, when it was last ranked; NaN before that
  // From 0 to 1, more being better: the share of its runs that beat the baseline's on the same
  // seed and shift, a tie counting half. The baseline has 0.5. NaN before its first run.
  double wins;
  // From 0 to 1, more being better, and comparable between races: the share of the first race's
  // candidates that it beats in the first trial, the only one that all run. NaN before its first
  // run.
  double score;
  double median; // of its runs' best values; NaN before its first run
} TunerCandidate;

typedef struct {
  bool better;                 // otherwise there is no clear difference
  bool unchanged;              // the baseline won the search, so there was nothing to check
  double p;                    // two-sided, of the sign test on the pairs
  uint32_t wins, ties, losses; // of the winner, in the pairs of fresh runs
  double winner_median, baseline_median; // of their best values
} TunerVerdict;

// A copy of how things stand, for drawing.
typedef struct {
  TunerStage stage;
  uint32_t params[PARAM_MOST]; // the searched ones, as indices among the algorithm's
  size_t param_count;
  uint64_t evaluations; // allowed to every run; 0 until it is known
  const char *varies;   // between the seeds: "shifts", "instances", or NULL if only the seed can
  uint32_t race, races; // the current one, from 1, and how many are planned
  uint32_t runs, budget;
  uint32_t tried;                         // candidates so far
  TunerCandidate field[TUNER_MOST_FIELD]; // of the current race: the living first, best foremost
  size_t field_count;
  bool has_leader;
  TunerCandidate leader; // the winner, once the racing is over
  bool stopped_early;
  uint32_t check_runs;  // finished, of twice TUNER_CHECK_RUNS
  TunerVerdict verdict; // at TUNER_DONE
  Status failure;       // at TUNER_FAILED
} TunerView;

typedef struct Tuner Tuner;

// Returns at once. NULL if there is nothing to search, or a name is wrong.
Tuner *tuner_start(const TunerPlan *plan, Status *status);
void tuner_free(Tuner *tuner); // stops it first; NULL is allowed

// None of these waits for a run.
// Tells it to stop, so that a later tuner_free has no threads to wait for. It gives no verdict.
void tuner_cancel(Tuner *tuner);
void tuner_view(Tuner *tuner, TunerView *view);
// Copies the first `room` candidates at most, in the order of their ids. Returns how many.
size_t tuner_candidates(Tuner *tuner, TunerCandidate *candidates, size_t room);
// Ends the racing. The leader is the winner, and goes on to its check.
void tuner_take_leader(Tuner *tuner);
const Setup *tuner_baseline(const Tuner *tuner);
const Setup *tuner_starting_setup(const Tuner *tuner);
// A candidate's whole set-up, with the equal evaluations: what to adopt. The caller releases this
// and the next.
Setup tuner_setup(Tuner *tuner, uint32_t id);
// A set-up as the tuner runs it in trial `index`: with that trial's seed and shift, and the equal
// evaluations. Fresh trials are never in the search, and the check has the first TUNER_CHECK_RUNS.
Setup tuner_trial(const Tuner *tuner, const Setup *setup, bool fresh, uint32_t index);

// Waits until it is done or has failed, but no longer than this. Returns whether it is over.
bool tuner_wait(Tuner *tuner, double seconds);
// "better" or "no clear difference".
const char *tuner_verdict_name(const TunerVerdict *verdict);

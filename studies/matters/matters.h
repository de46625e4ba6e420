// What mattered in a finished tuning: each parameter's importance, and the fewest changes that give
// most of the gain. Both come from runs on seeds that the search and its check never saw. A model
// fitted to the candidates would not do: late ones inherit every value of a good parent, so a
// parameter that does nothing would seem to go with good results.
#pragma once

#include "studies/tuner/tuner.h"

enum { MATTERS_SEEDS = 20, MATTERS_MOST_POINTS = 512 };
#define MATTERS_MOST_OF_GAIN 0.8

typedef struct {
  uint32_t param; // among the algorithm's
  size_t place;   // in a candidate's values
  Setting baseline, winner;
  // The winner meets itself with this one value taken from other candidates. This is the share of
  // the seeds on which that is worse, less the share on which it is better; at least 0.
  double importance;
  bool clear; // by a sign test at p < 0.05, corrected for the number of parameters
} Influence;

typedef struct {
  uint32_t param;
  Setting value;
  // The share of the winner's gain, with this change and those before it. Runs are measured by
  // their rank among the baseline's and the winner's.
  double gain;
} PathStep;

typedef enum { MATTERS_WEIGHING, MATTERS_WALKING, MATTERS_DONE, MATTERS_FAILED } MattersStage;

typedef struct {
  MattersStage stage;
  const Algorithm *algorithm;
  Influence influences[PARAM_MOST]; // once weighed, the most important first
  size_t count;
  PathStep path[PARAM_MOST]; // from the baseline, until most of the gain; none if there is no gain
  size_t steps;
  size_t changed; // parameters in which the winner differs from the baseline
  TunerCandidate tried[MATTERS_MOST_POINTS]; // the first candidates that have a score
  size_t tried_count;
  TunerCandidate winner;
  Status failure;
} MattersReport;

typedef struct Matters Matters;

// The tuner must be at TUNER_DONE, and may be freed afterwards. No call waits unless it is given
// seconds to. NULL if there is no memory.
Matters *matters_start(Tuner *tuner, uint32_t jobs, bool in_background);
// Takes in finished runs and starts the next. Returns whether any are still running.
bool matters_tend(Matters *matters, double seconds);
const MattersReport *matters_report(const Matters *matters);
void matters_free(Matters *matters); // NULL is allowed

// "2 of 5 changes give 91% of the gain: mu=0.1 (60%), then rho=3 (91%).", or why there are none.
Text matters_path_text(const MattersReport *report);

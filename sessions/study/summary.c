#include "sessions/study/summary.h"

#include <float.h>
#include <math.h>
#include <stdlib.h>

#include "sessions/study/statistics.h"

Summary arm_summary(Arm arm) {
  const uint32_t runs = study_runs(arm.study);
  Summary summary = {.mean = NAN, .deviation = NAN, .median = NAN, .best = NAN, .worst = NAN};
  double *values = malloc(runs * sizeof *values);
  double to_target = 0;
  for (uint32_t run = 0; values != NULL && run < runs; run++) {
    const Outcome *outcome = study_outcome(arm.study, arm.index, run);
    if (outcome == NULL) continue;
    values[summary.runs++] = outcome->best;
    summary.evaluations += (double)outcome->evaluations;
    summary.generations += (double)outcome->generations;
    summary.successes += outcome_succeeded(outcome);
    to_target += outcome_succeeded(outcome) ? (double)outcome->evaluations : 0;
  }
  summary.evaluations_to_target = summary.successes > 0 ? to_target / summary.successes : NAN;
  if (summary.runs > 0) {
    const bool maximize = study_setup(arm.study, arm.index)->problem->maximize;
    summary.evaluations /= summary.runs;
    summary.generations /= summary.runs;
    summary.mean = statistics_mean(values, summary.runs);
    summary.deviation = statistics_deviation(values, summary.runs);
    statistics_sort(values, summary.runs);
    summary.median = statistics_quantile(values, summary.runs, 0.5);
    summary.best = values[maximize ? summary.runs - 1 : 0];
    summary.worst = values[maximize ? 0 : summary.runs - 1];
  }
  free(values);
  return summary;
}

static size_t gather(Arm arm, const Outcome *outcomes[ARM_MOST_RUNS]) {
  size_t count = 0;
  for (uint32_t run = 0; run < min_u32(study_runs(arm.study), ARM_MOST_RUNS); run++) {
    outcomes[count] = study_outcome(arm.study, arm.index, run);
    count += outcomes[count] != NULL;
  }
  return count;
}

void arm_quartiles(Arm arm, uint64_t evaluations, double quartiles[3]) {
  const Outcome *outcomes[ARM_MOST_RUNS];
  double values[ARM_MOST_RUNS];
  const size_t count = gather(arm, outcomes);
  for (size_t i = 0; i < count; i++) values[i] = outcome_best_at(outcomes[i], evaluations);
  statistics_sort(values, count);
  for (size_t k = 0; k < 3; k++)
    quartiles[k] = statistics_quantile(values, count, 0.25 * (double)(k + 1));
}

uint64_t arm_longest(Arm arm) {
  const Outcome *outcomes[ARM_MOST_RUNS];
  uint64_t longest = 0;
  for (size_t i = gather(arm, outcomes); i-- > 0;)
    longest = max_u64(longest, outcomes[i]->evaluations);
  return longest;
}

uint64_t arm_allowance(Arm arm) {
  const Outcome *outcomes[ARM_MOST_RUNS];
  double lengths[ARM_MOST_RUNS];
  size_t count = 0;
  for (size_t i = gather(arm, outcomes); i-- > 0;)
    if (!outcome_succeeded(outcomes[i])) lengths[count++] = (double)outcomes[i]->evaluations;
  statistics_sort(lengths, count);
  return count > 0 ? (uint64_t)statistics_quantile(lengths, count, 0.5) : NO_LIMIT;
}

static size_t standings(Arm arm, uint64_t horizon, bool from_optimum, double out[ARM_MOST_RUNS]) {
  const Problem *problem = study_setup(arm.study, arm.index)->problem;
  const Outcome *outcomes[ARM_MOST_RUNS];
  const size_t count = gather(arm, outcomes);
  for (size_t i = 0; i < count; i++) {
    const double value =
        outcome_best_at(outcomes[i], horizon) - (from_optimum ? problem->optimum.value : 0);
    const bool solved = outcome_succeeded(outcomes[i]) && outcomes[i]->evaluations <= horizon;
    out[i] = solved              ? -DBL_MAX / 4 / (double)outcomes[i]->evaluations
             : problem->maximize ? -value
                                 : value;
  }
  return count;
}

double arm_standing(Arm arm, uint64_t horizon) {
  double values[ARM_MOST_RUNS];
  const size_t count = standings(arm, horizon, false, values);
  statistics_sort(values, count);
  return count > 0 ? values[(count - 1) / 2] : NAN;
}

double arm_solved_cost(Arm arm, uint64_t horizon) {
  const double standing = arm_standing(arm, horizon);
  return standing < -1e280 ? round(-DBL_MAX / 4 / standing) : NAN;
}

// When each run found the best value that it has at the horizon.
static void arrivals(Arm arm, uint64_t horizon, uint64_t out[ARM_MOST_RUNS]) {
  const Outcome *outcomes[ARM_MOST_RUNS];
  for (size_t i = gather(arm, outcomes); i-- > 0;) {
    size_t count = outcomes[i]->improvement_count;
    while (count > 0 && outcomes[i]->improvements[count - 1].evaluations > horizon) count--;
    out[i] = count > 0 ? outcomes[i]->improvements[count - 1].evaluations : 0;
  }
}

// Replaces each standing with how many others are ahead of it; of equals, the sooner is ahead.
static void rank_together(double *values, const uint64_t *times, size_t count) {
  double keys[2 * ARM_MOST_RUNS];
  for (size_t i = 0; i < count; i++) keys[i] = isnan(values[i]) ? INFINITY : values[i];
  for (size_t i = 0; i < count; i++) {
    values[i] = 0;
    for (size_t k = 0; k < count; k++)
      values[i] += keys[k] < keys[i] || (keys[k] == keys[i] && times[k] < times[i]);
  }
}

Comparison arms_compare(Arm first, Arm second) {
  const double a_optimum = study_setup(first.study, first.index)->problem->optimum.value;
  const double b_optimum = study_setup(second.study, second.index)->problem->optimum.value;
  const bool from_optimum = isfinite(a_optimum) && isfinite(b_optimum) && a_optimum != b_optimum;
  const uint64_t horizon = min_u64(arm_allowance(first), arm_allowance(second));
  double values[2 * ARM_MOST_RUNS];
  uint64_t times[2 * ARM_MOST_RUNS] = {0};
  const size_t a_count = standings(first, horizon, from_optimum, values),
               b_count = standings(second, horizon, from_optimum, values + a_count);
  arrivals(first, horizon, times);
  arrivals(second, horizon, times + a_count);
  rank_together(values, times, a_count + b_count);
  const RankTest test = statistics_rank_test(values, a_count, values + a_count, b_count);
  const Verdict verdict = test.p >= 0.05      ? VERDICT_UNCLEAR
                          : test.effect < 0.5 ? VERDICT_BETTER
                                              : VERDICT_WORSE;
  return (Comparison){verdict, test.p, 1 - test.effect, horizon};
}

const char *verdict_name(Verdict verdict) {
  return verdict == VERDICT_BETTER  ? "better"
         : verdict == VERDICT_WORSE ? "worse"
                                    : "no clear difference";
}

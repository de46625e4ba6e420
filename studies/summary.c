#include "studies/summary.h"

#include <math.h>
#include <stdlib.h>

#include "algos/engine/floor.h"
#include "base/infeasible.h"
#include "studies/statistics.h"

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
    summary.feasible += !isnan(feasible_or_nan(outcome->best));
    to_target += outcome_succeeded(outcome) ? (double)outcome->evaluations : 0;
  }
  summary.evaluations_to_target = summary.successes > 0 ? to_target / summary.successes : NAN;
  summary.ert = summary.successes > 0 ? summary.evaluations / summary.successes : NAN;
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

bool solved_in_effect(const Setup *setup, double value) {
  const Problem *problem = setup->problem;
  if (isnan(value)) return false;
  const double goal = setup_goal(setup);
  if (!isnan(goal) && !problem_better(problem, goal, value)) return true;
  return setup->limits.target_kind != TARGET_VALUE && problem->optimum.kind == OPTIMUM_EXACT &&
         fabs(value - problem->optimum.value) <= SOLVED_GAP;
}

bool can_be_solved(const Setup *setup) {
  return !isnan(setup_goal(setup)) || setup->problem->optimum.kind == OPTIMUM_EXACT;
}

static Standing standing_of(const Setup *setup, const Outcome *outcome, uint64_t horizon) {
  Standing standing = {.value = NAN};
  for (size_t i = 0; i < outcome->improvement_count; i++) {
    const Improvement *improvement = &outcome->improvements[i];
    if (improvement->evaluations > horizon) break;
    standing.value = improvement->value;
    if (standing.solved) continue;
    standing.cost = improvement->evaluations;
    standing.solved = solved_in_effect(setup, improvement->value);
  }
  standing.at_floor =
      floor_standing(setup->problem, outcome->floor, standing.value) == FLOOR_REACHED;
  return standing;
}

static size_t standings(Arm arm, uint64_t horizon, Standing out[ARM_MOST_RUNS]) {
  const Outcome *outcomes[ARM_MOST_RUNS];
  const size_t count = gather(arm, outcomes);
  for (size_t i = 0; i < count; i++)
    out[i] = standing_of(study_setup(arm.study, arm.index), outcomes[i], horizon);
  return count;
}

bool standings_are_level(Standing a, Standing b) {
  if (a.solved || b.solved) return a.solved == b.solved;
  return a.value == b.value;
}

bool standing_is_ahead(const Problem *problem, Standing a, Standing b) {
  if (standings_are_level(a, b)) return a.cost < b.cost;
  if (a.solved || b.solved) return a.solved;
  return problem_better(problem, a.value, b.value);
}

size_t arm_ranked(Arm arm, uint64_t horizon, Standing runs[ARM_MOST_RUNS]) {
  const Problem *problem = study_setup(arm.study, arm.index)->problem;
  const size_t count = standings(arm, horizon, runs);
  for (size_t sorted = 1; sorted < count; sorted++) {
    const Standing next = runs[sorted];
    size_t place = sorted;
    for (; place > 0 && standing_is_ahead(problem, next, runs[place - 1]); place--)
      runs[place] = runs[place - 1];
    runs[place] = next;
  }
  return count;
}

Standing arm_standing(Arm arm, uint64_t horizon) {
  Standing runs[ARM_MOST_RUNS];
  const size_t count = arm_ranked(arm, horizon, runs);
  return count > 0 ? runs[count / 2] : (Standing){.value = NAN};
}

uint32_t arm_solved(Arm arm, uint64_t horizon) {
  Standing runs[ARM_MOST_RUNS];
  uint32_t solved = 0;
  for (size_t i = standings(arm, horizon, runs); i-- > 0;) solved += runs[i].solved;
  return solved;
}

SolvedRuns arm_solved_runs(Arm arm) {
  Standing runs[ARM_MOST_RUNS];
  SolvedRuns found = {.runs = standings(arm, NO_LIMIT, runs)};
  for (size_t i = 0; i < found.runs; i++) {
    if (!runs[i].solved) continue;
    size_t place = found.solved++;
    for (; place > 0 && found.costs[place - 1] > runs[i].cost; place--)
      found.costs[place] = found.costs[place - 1];
    found.costs[place] = runs[i].cost;
  }
  return found;
}

double solved_share(const SolvedRuns *runs, uint64_t evaluations) {
  size_t count = 0;
  while (count < runs->solved && runs->costs[count] <= evaluations) count++;
  return runs->runs > 0 ? (double)count / (double)runs->runs : 0;
}

// Turns the values into losses, which are lower when better whichever way the problem goes.
static size_t losses(Arm arm, uint64_t horizon, bool from_optimum, Standing out[ARM_MOST_RUNS]) {
  const Problem *problem = study_setup(arm.study, arm.index)->problem;
  const size_t count = standings(arm, horizon, out);
  for (size_t i = 0; i < count; i++) {
    if (from_optimum) out[i].value -= problem->optimum.value;
    if (problem->maximize) out[i].value = -out[i].value;
  }
  return count;
}

Comparison arms_compare(Arm first, Arm second) {
  static const Problem minimizing = {.maximize = false};
  const double a_optimum = study_setup(first.study, first.index)->problem->optimum.value;
  const double b_optimum = study_setup(second.study, second.index)->problem->optimum.value;
  const bool from_optimum = isfinite(a_optimum) && isfinite(b_optimum) && a_optimum != b_optimum;
  const uint64_t horizon = min_u64(arm_allowance(first), arm_allowance(second));
  Standing runs[2 * ARM_MOST_RUNS];
  const size_t a_count = losses(first, horizon, from_optimum, runs);
  const size_t b_count = losses(second, horizon, from_optimum, runs + a_count);
  double ranks[2 * ARM_MOST_RUNS] = {0}; // how many runs are ahead of each
  for (size_t i = 0; i < a_count + b_count; i++)
    for (size_t k = 0; k < a_count + b_count; k++)
      ranks[i] += standing_is_ahead(&minimizing, runs[k], runs[i]);
  const RankTest test = statistics_rank_test(ranks, a_count, ranks + a_count, b_count);
  const TrialVerdict leaning = test.effect < 0.5 ? VERDICT_BETTER : VERDICT_WORSE;
  return (Comparison){.verdict = test.p >= 0.05 ? VERDICT_UNCLEAR : leaning,
                      .p = test.p,
                      .wins = 1 - test.effect,
                      .horizon = horizon,
                      .first = arm_standing(first, horizon),
                      .second = arm_standing(second, horizon)};
}

const char *verdict_name(TrialVerdict verdict) {
  if (verdict == VERDICT_BETTER) return "better";
  return verdict == VERDICT_WORSE ? "worse" : "no clear difference";
}

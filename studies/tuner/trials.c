#include "studies/tuner/trials.h"

#include <math.h>

#include "problems/registry.h"
#include "studies/statistics.h"

// The option that makes another problem of the same kind, or NULL.
static const char *varied_flag(const Problem *problem) {
  if (problem->file != NULL) return NULL;
  if (problem_takes(problem->info, "instance")) return "instance";
  // A shift may carry an unknown optimum out of the box, so there it is for the user to ask.
  const bool may_shift = problem->shifted || problem->optimum.point != NULL;
  return may_shift && problem_takes(problem->info, "shift") ? "shift" : NULL;
}

const char *trials_vary(const Problem *problem) {
  if (varied_flag(problem) == NULL) return NULL;
  return problem_takes(problem->info, "instance") ? "instances" : "shifts";
}

bool trial_enter(const Setup *baseline, bool fresh, uint32_t index, Setup *setup, Status *status) {
  Random random;
  random_seed(&random, baseline->seed);
  const uint64_t offset = 2 * (uint64_t)index + fresh; // even in the search, odd when fresh
  setup->seed = (random_u64(&random) >> 32) + offset;
  const char *flag = varied_flag(baseline->problem);
  if (flag == NULL) return true;
  ProblemOptions options = baseline->problem->options;
  const uint64_t number = (random_u64(&random) >> 32) + offset;
  problem_set(&options, (ProblemSetting){.flag = flag, .number = number});
  Problem *problem = problem_create(&options, status);
  if (problem == NULL) return false;
  problem_release(setup->problem);
  setup->problem = problem;
  // A target for one instance says nothing of another.
  if (problem_takes(problem->info, "instance") && setup->limits.target_kind == TARGET_VALUE)
    setup->limits.target_kind = TARGET_OPTIMUM;
  return true;
}

Setup trial_with_params(const Setup *trial, const Setup *setup) {
  Setup copy = setup_copy(trial);
  for (uint32_t i = 0; i < setup->algorithm->param_count; i++)
    setup_put(&copy, i, setup_setting(setup, i));
  return copy;
}

void trial_limit(Setup *setup, uint64_t evaluations) {
  Limits limits = setup->limits;
  limits.generations = MOST_GENERATIONS;
  limits.evaluations = evaluations;
  setup_change_limits(setup, &limits);
}

double trials_sign_test(uint32_t wins, uint32_t losses) {
  const uint32_t count = wins + losses;
  double chance = ldexp(1, -(int)count); // of exactly k wins
  double tail = 0;
  for (uint32_t k = 0; k <= min_u32(wins, losses); k++) {
    tail += chance;
    chance *= (double)(count - k) / (k + 1);
  }
  return fmin(1, 2 * tail);
}

double trials_median(const Standing *standings, size_t count) {
  double values[TRIALS_MOST];
  for (size_t i = 0; i < count; i++) values[i] = standings[i].value;
  statistics_sort(values, count);
  return statistics_quantile(values, count, 0.5);
}

TunerVerdict trials_judge(const Problem *problem, const Standing *winner,
                          const Standing *baseline) {
  TunerVerdict verdict = {.winner_median = trials_median(winner, TUNER_CHECK_RUNS),
                          .baseline_median = trials_median(baseline, TUNER_CHECK_RUNS)};
  for (size_t i = 0; i < TUNER_CHECK_RUNS; i++) {
    verdict.wins += standing_is_ahead(problem, winner[i], baseline[i]);
    verdict.losses += standing_is_ahead(problem, baseline[i], winner[i]);
  }
  verdict.ties = TUNER_CHECK_RUNS - verdict.wins - verdict.losses;
  verdict.p = trials_sign_test(verdict.wins, verdict.losses);
  verdict.better = verdict.p < 0.05 && verdict.wins > verdict.losses;
  return verdict;
}

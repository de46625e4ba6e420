// Each departure that a method lists can be switched off as it says.
#include "algos/engine/method.h"
#include "algos/engine/state.h"
#include "algos/registry.h"
#include "tests/support/runs.h"
#include "tests/support/suite.h"

// The hash of the run's end, with the parameter itself blanked: only its effects may count.
static uint64_t outcome(Run *run, uint32_t param) {
  run_to_end(run);
  run->state->params[param] = 0;
  const uint64_t hash = state_hash(run);
  run_free(run);
  return hash;
}

static bool changes_a_run(const Algorithm *algorithm, const Departure *departure, uint32_t param) {
  static const char *const problems[] = {
      "-p rastrigin -d 4 --shift 1",   "-p schwefel -d 3",       "-p sphere -d 2",
      "-p sphere -d 2 --bounds -5:10", "-p step-rastrigin -d 2", "-p knapsack -d 40"};
  // The one before the last has plateaus, and so ties. The last is a problem over bits.
  const size_t count = algorithm->takes_bits ? COUNT_OF(problems) : COUNT_OF(problems) - 1;
  for (size_t i = 0; i < count; i++) {
    const Text options =
        text_of("-a %s %s --generations 200 --target none --seed 1", algorithm->name, problems[i]);
    Run *printed = run_from("%s --set %s=%s", options.text, departure->param, departure->value);
    if (outcome(printed, param) != outcome(run_from("%s", options.text), param)) return true;
  }
  return false;
}

START_TEST(each_named_setting_exists_and_changes_a_run) {
  const Algorithm *algorithm = algorithm_at((size_t)_i);
  for (size_t i = 0; i < algorithm->departure_count; i++) {
    const Departure *departure = &algorithm->departures[i];
    ck_assert(departure->paper != NULL && departure->ours != NULL);
    ck_assert((departure->param == NULL) == (departure->value == NULL));
    if (departure->param == NULL) continue;
    uint32_t param = 0;
    Status status;
    ck_assert_msg(
        param_find(algorithm->params, algorithm->param_count, departure->param, &param, &status),
        "%s has no %s", algorithm->name, departure->param);
    ck_assert_msg(changes_a_run(algorithm, departure, param), "%s: %s=%s changes nothing",
                  algorithm->name, departure->param, departure->value);
  }
}

SUITE(EACH(each_named_setting_exists_and_changes_a_run, algorithm_count()))

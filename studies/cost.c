#include "studies/cost.h"

#include <math.h>

#include "algos/engine/inspect.h"
#include "base/number.h"
#include "problems/command/program.h"

// One call for each solution of each generation.
static double plain_calls(const Setup *setup) {
  Status ignored;
  Run *run = run_new(setup, &ignored);
  const double solutions = run != NULL ? inspect_solutions(run) : 1;
  run_free(run);
  return solutions * ((double)setup->limits.generations + 1);
}

StudyCost study_cost(const Setup *setups, size_t count, uint64_t runs_of_each) {
  StudyCost cost = {0};
  for (const Setup *setup = setups; setup < setups + count; setup++) {
    if (program_of(setup->problem) == NULL) continue;
    const double plain = plain_calls(setup);
    const double limit = (double)setup->limits.evaluations;
    cost.problem = setup->problem;
    cost.runs += runs_of_each;
    cost.calls += (double)runs_of_each * fmin(plain, limit);
    cost.is_estimate |= plain < limit;
  }
  return cost;
}

Text study_cost_text(const StudyCost *cost) {
  const char *bound = cost->is_estimate ? "roughly" : "up to";
  Text text = text_of("%s %s %s %s, one copy a thread", number_grouped(cost->runs).text,
                      cost->runs == 1 ? "run makes" : "runs make", bound,
                      program_cost(program_of(cost->problem), cost->calls).text);
  if (cost->is_estimate)
    text_add(&text, "; any local search adds more, and --evaluations caps them");
  return text;
}

bool study_cost_is_allowed(const StudyCost *cost, Status *status) {
  if (cost->problem == NULL || program_ask_for_study(program_of(cost->problem), cost->calls))
    return true;
  return STATUS_FAIL(status, "Not started: %s. Type :allow studies to go ahead.",
                     study_cost_text(cost).text);
}

// What every registered method must do, on every kind of problem that it takes.
#include <math.h>
#include <stdlib.h>

#include "algos/engine/inspect.h"
#include "algos/engine/method.h"
#include "algos/engine/state.h"
#include "algos/engine/table.h"
#include "algos/registry.h"
#include "algos/setup_options.h"
#include "problems/registry.h"
#include "sessions/file/session.h"
#include "tests/support/runs.h"
#include "tests/support/suite.h"

static uint64_t final_hash(Run *run) {
  run_to_end(run);
  const uint64_t hash = state_hash(run);
  run_free(run);
  return hash;
}

START_TEST(a_seed_decides_every_bit) {
  char options[256];
  if (!sample_options((size_t)_i, options)) {
    Setup setup;
    Status status;
    ck_assert(!setup_parse(options, false, &setup, &status));
    ASSERT_CONTAINS(status.message, "these fit: eqts, qts, qea");
    return;
  }
  const uint64_t hash = final_hash(run_from("%s", options));
  ck_assert_uint_eq(final_hash(run_from("%s", options)), hash);
  ck_assert_uint_ne(final_hash(run_from("%s --seed 6", options)), hash);
}

typedef struct {
  Observer observer;
  EventSet heard;
  uint32_t count;
} Ear;

static void hear(Observer *observer, const Run *run, const Event *event) {
  Ear *ear = (Ear *)observer;
  (void)run;
  ear->heard |= EVENT_BIT(event->kind);
  ear->count++;
}

// A listener to everything takes the bit-by-bit paths, and one to nothing takes the kernels.
START_TEST(listening_changes_nothing) {
  char options[256];
  if (!sample_options((size_t)_i, options)) return;
  Run *silent = run_from("%s", options), *all = run_from("%s", options),
      *deaf = run_from("%s", options);
  Ear ear = {.observer = {hear, .wanted = EVENT_EVERY}}, plugged = {.observer = {.hear = hear}};
  all->observer = &ear.observer;
  deaf->observer = &plugged.observer;
  while (run_step(silent)) {
    ear.count = 0;
    ck_assert(run_step(all) && run_step(deaf));
    ck_assert(state_hash(all) == state_hash(silent) && state_hash(deaf) == state_hash(silent));
    ck_assert(ear.count == all->event_count && ear.count == deaf->event_count);
  }
  ck_assert_msg((ear.heard & ~algorithm_events(all->setup.algorithm)) == 0,
                "an event has no line of pseudocode");
  run_free(silent);
  run_free(all);
  run_free(deaf);
}

START_TEST(a_budget_and_a_target_stop_on_the_very_call) {
  char options[256];
  if (!sample_options((size_t)_i, options)) return;
  for (uint64_t budget = 1; budget < 100; budget += 7) {
    Run *run = run_from("%s --evaluations %d", options, (int)budget);
    run_to_end(run);
    ck_assert(run->state->evaluations == budget && run_stop_reason(run) == STOP_EVALUATIONS);
    if (!isnan(run->state->best_value)) {
      Run *aimed = run_from("%s --target %.17g", options, run->state->best_value);
      run_to_end(aimed);
      ck_assert(aimed->state->evaluations <= budget &&
                aimed->state->best_value == run->state->best_value &&
                run_stop_reason(aimed) == STOP_TARGET);
      run_free(aimed);
    }
    run_free(run);
  }
}

// Every method on every problem: solutions stay in bounds, and the best is a true one.
START_TEST(the_best_is_a_valid_solution_with_that_value) {
  const Algorithm *algorithm = algorithm_at((size_t)_i);
  for (size_t p = 0; p < problem_count(); p++) {
    const ProblemInfo *info = problem_at(p);
    if (problem_takes(info, "command")) continue; // tests/program has one to run
    if (!algorithm_fits(algorithm, info->domain)) continue;
    Run *run = run_from(
        "-a %s -p %s -d %u --set population=6 --seed 1 --generations 8 %s", algorithm->name,
        info->name, info->domain == DOMAIN_BITS ? 70 : min_u32(info->default_dimensions, 4),
        strcmp(info->name, "formula") == 0 ? "--formula x*y --bounds 1:2,-300:-0.1" : "");
    const Problem *problem = run->problem;
    while (run_step_generation(run))
      for (uint32_t i = 0; problem->domain == DOMAIN_REAL && run->state->cut == STOP_NONE &&
                           i < inspect_solutions(run) * problem->dimensions;
           i++) {
        const uint32_t d = i % problem->dimensions;
        const double x = inspect_coordinate(run, i / problem->dimensions, d);
        if (!(x >= problem->lower[d] && x <= problem->upper[d]))
          ck_abort_msg("%s leaves the box of %s", algorithm->name, info->name);
      }
    const double value = problem->domain == DOMAIN_REAL
                             ? evaluator_point(run->evaluator, run->roles[ROLE_BEST_POINT]->reals)
                             : evaluator_bits(run->evaluator, run->roles[ROLE_BEST_BITS]->words);
    ck_assert_double_eq(value, run->state->best_value);
    ck_assert(inspect_convergence(run) >= 0 && inspect_convergence(run) <= 1);
    run_free(run);
  }
}

START_TEST(stepping_back_retraces_every_event) {
  enum { STEPS = 150 };
  char options[256];
  if (!sample_options((size_t)_i, options)) return;
  Timeline *timeline = timeline_from("%s --set population=4", options);
  timeline_seek(timeline, position_end_of(timeline->setup.algorithm, 3));
  uint64_t hashes[STEPS];
  Position places[STEPS];
  for (size_t i = 0; i < STEPS; i++) {
    hashes[i] = state_hash(timeline->moment.run);
    places[i] = timeline->moment.at;
    timeline_seek(timeline, timeline_neighbour(timeline, STRIDE_EVENT, true));
  }
  for (size_t i = STEPS; i-- > 0;) {
    timeline_seek(timeline, timeline_neighbour(timeline, STRIDE_EVENT, false));
    ck_assert(position_compare(timeline->moment.at, places[i]) == 0 &&
              state_hash(timeline->moment.run) == hashes[i]);
  }
  timeline_free(timeline);
}

START_TEST(a_run_saved_at_any_step_ends_as_if_never_interrupted) {
  char options[256];
  if (!sample_options((size_t)_i, options)) return;
  const uint64_t expected = final_hash(run_from("%s", options));
  Timeline *timeline = timeline_from("%s", options);
  for (int32_t i = 0; i < 14; i++) {
    timeline_seek(timeline,
                  timeline_neighbour(timeline, i % 3 == 1 ? STRIDE_EVENT : STRIDE_PHASE, i > 0));
    char *text = session_text(timeline);
    Status status;
    Timeline *opened = session_read(text, TIMELINE_SMALL_BUDGET, &status);
    ASSERT_OK(opened != NULL, status);
    ck_assert_uint_eq(state_hash(opened->moment.run), state_hash(timeline->moment.run));
    timeline_seek(opened, position_end_of(opened->setup.algorithm, 60));
    ck_assert_uint_eq(state_hash(opened->moment.run), expected);
    ck_assert(timeline_check(opened, INFINITY) && !opened->replay_differs);
    timeline_free(opened);
    free(text);
  }
  timeline_free(timeline);
}

// Each parameter in turn at each end of its range, short of sizes that would only be slow.
START_TEST(the_tables_are_sound_and_extreme_values_run) {
  const Algorithm *algorithm = algorithm_at((size_t)_i);
  ck_assert(algorithm->param_count <= PARAM_MOST && algorithm->field_count <= FIELD_MOST &&
            algorithm->phase_count <= PHASE_MOST);
  ck_assert(algorithm_param(algorithm, PARAM_ROLE_POPULATION) != NO_INDEX);
  ck_assert(algorithm->phases[0].when == WHEN_STARTING &&
            algorithm->phases[algorithm->phase_count - 1].when != WHEN_STARTING);
  // A panel lists the parameters up to the table, so one that came after it would be hidden.
  for (uint32_t i = table_listed_params(algorithm); i < algorithm->param_count; i++)
    ck_assert(table_owns(algorithm, i));
  for (size_t i = 0; i < 2 * algorithm->param_count; i++) {
    const ParamSpec *spec = &algorithm->params[i / 2];
    ck_assert(param_is_valid(spec, spec->initial) && spec->help != NULL);
    ck_assert(!spec->has_need || spec->needed_param < algorithm->param_count);
    Setup setup = setup_from("-a %s -p sphere -d 1 --seed 1 --generations 4", algorithm->name);
    const bool has_small_most = spec->most > 0 && spec->most <= 100;
    const double highest = has_small_most ? spec->most : param_from_fraction(spec, 1);
    setup.params[i / 2] = i % 2 == 0 ? spec->least : highest;
    Status status;
    Run *run = run_new(&setup, &status);
    if (run != NULL) run_to_end(run);
    ck_assert_msg(run != NULL ? state_check(run, &status)
                              : strstr(status.message, "two groups") != NULL,
                  "%s: %s", spec->name, status.message);
    run_free(run);
    setup_release(&setup);
  }
}

START_TEST(a_parameter_shown_as_unused_changes_nothing) {
  char options[256];
  if (!sample_options((size_t)_i, options)) return;
  Run *plain = run_from("%s", options);
  Setup other = plain->setup;
  for (size_t i = 0; i < other.algorithm->param_count; i++)
    if (!setup_uses(&other, &other.algorithm->params[i]))
      other.params[i] = param_nudge(&other.algorithm->params[i], other.params[i], 1);
  Status status;
  Run *changed = run_new(&other, &status);
  ck_assert_ptr_nonnull(changed);
  run_to_end(plain);
  run_to_end(changed);
  ck_assert_double_eq(changed->state->best_value, plain->state->best_value);
  ck_assert_mem_eq(run_random(changed), run_random(plain), sizeof(Random));
  run_free(plain);
  run_free(changed);
}

SUITE(EACH(a_seed_decides_every_bit, sample_count()),
      EACH(a_parameter_shown_as_unused_changes_nothing, sample_count()),
      EACH(listening_changes_nothing, sample_count()),
      EACH(a_budget_and_a_target_stop_on_the_very_call, sample_count()),
      EACH(the_best_is_a_valid_solution_with_that_value, algorithm_count()),
      EACH(stepping_back_retraces_every_event, sample_count()),
      EACH(a_run_saved_at_any_step_ends_as_if_never_interrupted, sample_count()),
      EACH(the_tables_are_sound_and_extreme_values_run, algorithm_count()))

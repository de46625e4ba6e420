// Schedules: their values, and that they are edits like any other.
#include "algos/engine/schedule.h"

#include <math.h>
#include <stdlib.h>

#include "algos/engine/inspect.h"
#include "algos/engine/state.h"
#include "algos/setup_options.h"
#include "base/portable.h"
#include "sessions/file/session.h"
#include "sessions/timeline/branches.h"
#include "tests/support/runs.h"
#include "tests/support/suite.h"

#define QEA "-a qea -p knapsack -d 40 --seed 3 --target none --generations 40 "

static uint32_t index_of(const Algorithm *algorithm, const char *name) {
  uint32_t param = 0;
  Status status;
  ASSERT_OK(param_find(algorithm->params, algorithm->param_count, name, &param, &status), status);
  return param;
}

static Run *after_six_generations(const Setup *setup) {
  Status status;
  Run *run = run_new(setup, &status);
  ASSERT_OK(run != NULL, status);
  for (int32_t i = 0; i < 6; i++) run_step_generation(run);
  return run;
}

static uint64_t hash_of(const Setup *setup) {
  Run *run = after_six_generations(setup);
  const uint64_t hash = state_hash(run);
  run_free(run);
  return hash;
}

START_TEST(a_constant_schedule_gives_the_bits_of_the_constant) {
  char options[256];
  if (!sample_options((size_t)_i, options)) return;
  Setup setup = setup_from("%s", options);
  const uint64_t plain = hash_of(&setup);
  for (uint32_t i = 0; i < setup.algorithm->param_count; i++) {
    const ParamSpec *spec = &setup.algorithm->params[i];
    if (!formula_is_allowed(spec)) continue;
    const char *more = spec->role == PARAM_ROLE_ANGLE ? "+(fx<fb)" : "";
    const Text text = text_of("%s+0*(t+T+evaluations+convergence+stalled%s)",
                              param_format(spec, setup.params[i]).text, more);
    Status status;
    ASSERT_OK(setup_set(&setup, spec->name, text.text, &status), status);
    ck_assert_ptr_nonnull(setup.schedules[i]);
    setup.params[i] = spec->most; // the formula alone must decide
  }
  ck_assert_uint_eq(hash_of(&setup), plain);
  setup_release(&setup);
}

START_TEST(every_rotation_angle_hears_the_values_compared) {
  char options[256];
  if (!sample_options((size_t)_i, options)) return;
  Setup setup = setup_from("%s", options);
  const uint32_t angle = algorithm_param(setup.algorithm, PARAM_ROLE_ANGLE);
  if (angle != NO_INDEX) {
    const char *name = setup.algorithm->params[angle].name;
    Status status;
    ASSERT_OK(setup_set(&setup, name, "0.02+0*t", &status), status);
    const uint64_t deaf = hash_of(&setup);
    ASSERT_OK(setup_set(&setup, name, "0.02+0.1*(fx!=fb)", &status), status);
    ck_assert_msg(hash_of(&setup) != deaf, "%s", options);
  }
  setup_release(&setup);
}

START_TEST(fx_is_the_solution_and_fb_its_guide) {
  // A knapsack is maximised, and only a solution worse than its guide turns the Q-bits.
  Run *scheduled = run_from(QEA "--set 'angle=0.1*(fx<fb)'");
  Run *plain = run_from(QEA "--set angle=0.1");
  run_to_end(scheduled);
  run_to_end(plain);
  ck_assert_double_eq(inspect_convergence(scheduled), inspect_convergence(plain));
  run_free(scheduled);
  run_free(plain);
}

START_TEST(each_name_has_its_value_as_the_generation_begins) {
  Run *run = run_from(QEA "--set 'angle=0.05pi*(1-t/T)' --set 'migration=1+stalled+gen/3' "
                          "--set epsilon=convergence/8+evaluations/1e5");
  uint64_t stalled = 0;
  uint64_t longest = 0;
  while (!run_generation_is_done(run)) run_step(run);
  for (uint64_t generation = 1; generation <= 40; generation++) {
    const double t = (double)generation;
    const double best = run->state->best_value;
    const double epsilon = inspect_convergence(run) / 8 + (double)run->state->evaluations / 1e5;
    run_step_generation(run);
    ck_assert_double_eq(inspect_param(run, "angle", NAN), 0.05 * PI * (1 - t / 40));
    ck_assert_double_eq(inspect_param(run, "migration", NAN), round(1 + (double)stalled + t / 3));
    ck_assert_double_eq(inspect_param(run, "epsilon", NAN), epsilon);
    stalled = run->state->best_value == best ? stalled + 1 : 0;
    longest = max_u64(longest, stalled);
  }
  ck_assert_uint_gt(longest, 1);
  run_free(run);
}

static const struct {
  const char *formula;
  double value;
  bool clamped;
} clamps[] = {{"t/4", 0.25, false}, {"2*t", 1, true}, {"-t", 0, true}, {"sqrt(-t)", 0, true}};

START_TEST(a_value_out_of_range_is_clamped_and_said_to_be) {
  Run *run = run_from("-a eqts --seed 1 --set 'mu=%s'", clamps[_i].formula);
  const uint32_t mu = index_of(run->setup.algorithm, "mu");
  ck_assert_double_eq(schedule_setting(run, mu).value, clamps[_i].value);
  ck_assert(schedule_is_clamped(run, mu) == clamps[_i].clamped);
  run_free(run);
}

static const char *const refusals[][2] = {
    {"-a eqts --set mu=t/T --evaluations 500", "no last generation"},
    {"-a eqts --set population=t", "fixed once a run starts"},
    {"-a eqts --set mu=fx", "only to a rotation angle"},
    {"-a eqts --set mu=3/2", "from 0 to 1"},
    {"-a eqts --set mu=big", "from 0 to 1"},
    {"-a eqts --set mu=1/staled", "stalled"},
};

START_TEST(what_cannot_be_scheduled_is_refused) {
  Setup setup;
  Status status;
  ck_assert(!setup_parse(refusals[_i][0], false, &setup, &status));
  ASSERT_CONTAINS(status.message, refusals[_i][1]);
}

static uint64_t hash_at(Timeline *timeline, uint64_t generation) {
  timeline_seek(timeline, position_end_of(timeline->setup.algorithm, generation));
  return state_hash(timeline->moment.run);
}

static void set(Timeline *timeline, const char *name, const char *text) {
  const Algorithm *algorithm = timeline->setup.algorithm;
  const uint32_t param = index_of(algorithm, name);
  Setting setting;
  Status status;
  ASSERT_OK(setting_parse(&algorithm->params[param], text, &setting, &status), status);
  const Edit edit = edit_of_setting(param, setting);
  ASSERT_OK(timeline_edit(timeline, &edit, &status), status);
  timeline_work(timeline, INFINITY);
}

START_TEST(a_number_ends_a_schedule_and_undoing_brings_it_back) {
  Timeline *timeline = timeline_from(QEA "--set angle=0.002*t");
  const uint64_t scheduled = hash_at(timeline, 20);
  hash_at(timeline, 10);
  set(timeline, "angle", "0.3");
  hash_at(timeline, 20);
  ck_assert_double_eq(inspect_param(timeline->moment.run, "angle", NAN), 0.3);
  Edit undone;
  Status status;
  ASSERT_OK(timeline_undo(timeline, &undone, &status), status);
  ck_assert_uint_eq(hash_at(timeline, 20), scheduled);
  timeline_free(timeline);
}

START_TEST(branches_that_differ_only_in_a_formula_stay_apart) {
  Timeline *timeline = timeline_from(QEA);
  hash_at(timeline, 5);
  set(timeline, "angle", "0.002*t");
  const uint64_t first = hash_at(timeline, 30);
  hash_at(timeline, 5);
  Status status;
  ASSERT_OK(timeline_fork(timeline, &status), status);
  timeline->branches[1].inherited = 0; // so that the next edit replaces the first
  set(timeline, "angle", "0.004*t");
  ck_assert_uint_ne(hash_at(timeline, 30), first);
  timeline_switch(timeline, 0);
  ck_assert_uint_eq(hash_at(timeline, 30), first);
  timeline_free(timeline);
}

static Timeline *reopened(const Timeline *timeline) {
  char *text = session_text(timeline);
  Status status;
  Timeline *again =
      session_open(scratch_file("schedule.json", text).text, TIMELINE_SMALL_BUDGET, &status);
  ASSERT_OK(again != NULL, status);
  char *text_again = session_text(again);
  ck_assert(strcmp(text, text_again) == 0);
  free(text);
  free(text_again);
  return again;
}

START_TEST(a_new_limit_leaves_the_past_as_it_was) {
  Timeline *timeline = timeline_from(QEA "--set 'angle=0.05pi*(1-t/T)'");
  hash_at(timeline, 10);
  set(timeline, "epsilon", "0.1*t/T");
  const uint64_t before = hash_at(timeline, 30);
  Limits limits = timeline->setup.limits;
  limits.generations = 90;
  timeline_set_limits(timeline, &limits);
  ck_assert_uint_eq(hash_at(timeline, 30), before);
  const uint32_t angle = index_of(timeline->setup.algorithm, "angle");
  ASSERT_CONTAINS(formula_text(schedule_formula(timeline->moment.run, angle)), "40");
  Timeline *again = reopened(timeline);
  ck_assert(timeline_check(again, INFINITY) && !again->replay_differs);
  ck_assert_uint_eq(hash_at(again, 60), hash_at(timeline, 60));
  timeline_free(again);
  timeline_free(timeline);
}

// It is saved after each phase of a generation in turn, and goes on without a replay.
START_TEST(a_saved_schedule_goes_on_as_it_would_have) {
  Timeline *timeline = timeline_from(QEA "--set epsilon=t");
  hash_at(timeline, 4);
  set(timeline, "epsilon", "0.01*stalled-0.005");
  set(timeline, "angle", "abs(fx-fb)/fb*(1-convergence)+evaluations/1e5");
  hash_at(timeline, 30);
  for (int32_t i = 0; i < _i; i++)
    timeline_seek(timeline, timeline_neighbour(timeline, STRIDE_PHASE, true));
  Timeline *again = reopened(timeline);
  for (uint64_t generation = 32; generation <= 34; generation++)
    ck_assert_uint_eq(hash_at(again, generation), hash_at(timeline, generation));
  timeline_free(again);
  timeline_free(timeline);
}

// With no schedule yet, as one may be set later. The longer run has a thinned curve.
START_TEST(the_stall_is_known_after_opening) {
  const uint64_t generation = _i == 0 ? 300 : 4 * CURVE_MOST_POINTS + 1;
  Timeline *timeline = timeline_from("-a random -p sphere -d 2 --set population=1 --seed 1 "
                                     "--target none --generations 100000");
  hash_at(timeline, generation);
  char *text = session_text(timeline);
  ck_assert((strstr(text, "\"stalled\"") != NULL) == (_i == 1));
  free(text);
  Timeline *again = reopened(timeline);
  ck_assert_uint_gt(timeline->moment.run->state->stalled, 0);
  ck_assert_uint_eq(again->moment.run->state->stalled, timeline->moment.run->state->stalled);
  timeline_free(again);
  timeline_free(timeline);
}

START_TEST(a_schedule_is_copied_with_its_set_up) {
  Setup setup = setup_from(QEA "--set 'angle=max(0.01, 0.05pi*(1-t/T))'");
  static char line[SETUP_LINE_SIZE];
  setup_format(&setup, line, sizeof line);
  ASSERT_CONTAINS(line, " --set 'angle=max(0.01, 0.05pi*(1-t/T))' ");
  setup_release(&setup);
}

SUITE(EACH(a_constant_schedule_gives_the_bits_of_the_constant, sample_count()),
      EACH(every_rotation_angle_hears_the_values_compared, sample_count()),
      ONCE(fx_is_the_solution_and_fb_its_guide),
      ONCE(each_name_has_its_value_as_the_generation_begins),
      EACH(a_value_out_of_range_is_clamped_and_said_to_be, COUNT_OF(clamps)),
      EACH(what_cannot_be_scheduled_is_refused, COUNT_OF(refusals)),
      ONCE(a_number_ends_a_schedule_and_undoing_brings_it_back),
      ONCE(branches_that_differ_only_in_a_formula_stay_apart),
      ONCE(a_new_limit_leaves_the_past_as_it_was),
      EACH(a_saved_schedule_goes_on_as_it_would_have, 6), EACH(the_stall_is_known_after_opening, 2),
      ONCE(a_schedule_is_copied_with_its_set_up))

// The tuner is threaded. CI also runs this suite under the thread sanitizer.
#include <math.h>
#include <string.h>

#include "studies/tuner/race.h"
#include "tests/support/runs.h"
#include "tests/support/suite.h"

static Tuner *start(const char *options, TunerPlan plan) {
  Setup setup = setup_from("%s --seed 1", options);
  plan.setup = &setup;
  Status status;
  Tuner *tuner = tuner_start(&plan, &status);
  ASSERT_OK(tuner != NULL, status);
  setup_release(&setup);
  return tuner;
}

static TunerView finish(Tuner *tuner) {
  TunerView view;
  while (!tuner_wait(tuner, 0.001)) tuner_view(tuner, &view); // as the screen does
  tuner_view(tuner, &view);
  ck_assert_int_eq(view.stage, TUNER_DONE);
  return view;
}

static Standing fresh_result(const Tuner *tuner, const Setup *setup, uint32_t trial) {
  Setup fresh = tuner_trial(tuner, setup, true, trial);
  Status status;
  Run *run = run_new(&fresh, &status);
  run_to_end(run);
  const Standing result = {.value = run->state->best_value};
  run_free(run);
  setup_release(&fresh);
  return result;
}

static const char small[] = "-a qea -p sphere -d 3 --set angle=0 --evaluations 300";

START_TEST(any_number_of_threads_gives_the_same_search) {
  static TunerCandidate tried[2][64];
  TunerView views[2];
  for (uint32_t i = 0; i < 2; i++) {
    Tuner *tuner = start(small, (TunerPlan){.budget = 150, .jobs = 1 + 3 * i});
    views[i] = finish(tuner);
    ck_assert_uint_eq(tuner_candidates(tuner, tried[i], 64), views[i].tried);
    tuner_free(tuner);
  }
  ck_assert_uint_eq(views[0].tried, views[1].tried);
  ck_assert_uint_eq(views[0].leader.id, views[1].leader.id);
  ck_assert_double_eq(views[0].verdict.winner_median, views[1].verdict.winner_median);
  uint32_t runs = 0;
  for (uint32_t id = 0; id < views[0].tried; id++) {
    ck_assert_mem_eq(tried[0][id].values, tried[1][id].values, sizeof tried[0][id].values);
    ck_assert_double_eq(tried[0][id].median, tried[1][id].median);
    runs += tried[0][id].seeds;
  }
  ck_assert_uint_eq(runs, views[0].runs);
  ck_assert_uint_le(runs, 150);
}

START_TEST(turning_is_found_better_than_never_turning) {
  Tuner *tuner = start("-a qea -p sphere -d 3 --set angle=0 --evaluations 1000",
                       (TunerPlan){.names = "angle", .budget = 60});
  const TunerView view = finish(tuner);
  ck_assert(view.verdict.better && view.leader.values[0] > 0 && view.leader.wins > 0.5);
  tuner_free(tuner);
}

START_TEST(the_verdict_is_from_trials_that_the_search_never_saw) {
  const char *const options[] = {small, "-a qea -p knapsack -d 30 --set angle=0 --evaluations 150"};
  const char *const flags[] = {"shift", "instance"};
  Tuner *tuner = start(options[_i], (TunerPlan){.budget = 60});
  const TunerView view = finish(tuner);
  Standing results[TUNER_CHECK_RUNS];
  for (uint32_t i = 0; i < TUNER_CHECK_RUNS; i++) {
    Setup fresh = tuner_trial(tuner, tuner_baseline(tuner), true, i);
    const uint64_t number = problem_setting(&fresh.problem->options, flags[_i])->number;
    for (uint32_t k = 0; k < 6; k++) {
      Setup seen = tuner_trial(tuner, tuner_baseline(tuner), false, k);
      if (seen.seed == fresh.seed ||
          problem_setting(&seen.problem->options, flags[_i])->number == number)
        ck_abort_msg("fresh trial %u was in the search", i);
      setup_release(&seen);
    }
    results[i] = fresh_result(tuner, tuner_baseline(tuner), i);
    setup_release(&fresh);
  }
  ck_assert_double_eq(view.verdict.baseline_median, trials_median(results, TUNER_CHECK_RUNS));
  tuner_free(tuner);
}

// Only the population is searched, so the winner owes its angle to the start.
START_TEST(the_winner_meets_the_baseline_and_not_the_start) {
  Setup pinned = setup_from("%s --seed 7", small);
  Tuner *tuner = start("-a qea -p sphere -d 3 --evaluations 1000",
                       (TunerPlan){.baseline = &pinned, .names = "population", .budget = 60});
  const TunerView view = finish(tuner);
  ck_assert(view.verdict.better);
  TunerCandidate first[2];
  tuner_candidates(tuner, first, COUNT_OF(first));
  ck_assert(!first[TUNER_BASELINE].is_start && first[1].is_start);
  Standing results[TUNER_CHECK_RUNS];
  Setup levelled = setup_from("-a qea -p sphere -d 3 --set angle=0 --evaluations 1000 --seed 1");
  for (uint32_t i = 0; i < TUNER_CHECK_RUNS; i++) results[i] = fresh_result(tuner, &levelled, i);
  ck_assert_double_eq(view.verdict.baseline_median, trials_median(results, TUNER_CHECK_RUNS));
  tuner_free(tuner);
  setup_release(&levelled);
  setup_release(&pinned);
}

START_TEST(generations_become_equal_evaluations_and_a_schedule_stays) {
  const char *options = "-a qea -p sphere -d 3 --generations 9 --set angle=0.05pi*(1-t/T)";
  Tuner *tuner = start(options, (TunerPlan){.budget = 60});
  const TunerView view = finish(tuner);
  ck_assert_uint_eq(view.evaluations, 150);
  Setup winner = tuner_setup(tuner, view.leader.id);
  ck_assert_uint_eq(winner.limits.evaluations, 150);
  ck_assert_uint_eq(winner.limits.generations, MOST_GENERATIONS);
  ck_assert_ptr_nonnull(winner.schedules[algorithm_param(winner.algorithm, PARAM_ROLE_ANGLE)]);
  Text names = {0};
  for (size_t i = 0; i < view.param_count; i++)
    text_add(&names, "%s ", winner.algorithm->params[view.params[i]].name);
  ck_assert_str_eq(names.text, "population epsilon group migration observations initial bits "
                               "encoding mutation whole_bits table ");
  setup_release(&winner);
  tuner_free(tuner);
}

START_TEST(a_parameter_that_another_switches_off_is_refused) {
  static const struct {
    const char *options, *name, *cause;
  } cases[] = {
      {"-a qea --set table=gqa", "angle", "nothing with table=gqa"},
      {"-a tpqea --set table=custom", "angle", "nothing with table=custom"},
      {"-a qea", "whole_bits", "nothing with encoding=gray"},
      {"-a cqiea", "stop", "stop rule"},
      {"-a tpqea", "gamma", "stop rule"},
      {"-a eqts --set entangle=off", "rho", "nothing with entangle=off"},
      {"-a eqts --set entangle=off", "patience", "nothing with entangle=off"},
      {"-a eqts --set entangle=off", "copies", "nothing with entangle=off"},
      {"-a eqts --set not_gate=off", "stuck", "nothing with not_gate=off"},
      {"-a eqts --set not_gate=off", "not_row", "nothing with not_gate=off"},
      {"-a eqts --set not_gate=off", "not_ramp", "nothing with not_gate=off"},
  };
  for (size_t i = 0; i < COUNT_OF(cases); i++) {
    Setup setup = setup_from("%s -p sphere -d 2 --seed 1", cases[i].options);
    Status status;
    ck_assert_ptr_null(tuner_start(&(TunerPlan){.setup = &setup, .names = cases[i].name}, &status));
    ck_assert_msg(strstr(status.message, cases[i].cause) != NULL, "%s", status.message);
    setup_release(&setup);
  }
}

START_TEST(what_cannot_be_tuned_is_refused) {
  const char *const cases[][2] = {{"bits", "does not use"}, {"tau", "stop rule"},
                                  {"hold", "release 1"},    {"theta3", "table=han-kim"},
                                  {"angel", "angle"},       {"angle,", "parameter"}};
  Setup setup = setup_from("-a qea -p knapsack -d 10 --seed 1");
  for (size_t i = 0; i < COUNT_OF(cases); i++) {
    Status status;
    ck_assert_ptr_null(tuner_start(&(TunerPlan){.setup = &setup, .names = cases[i][0]}, &status));
    ck_assert_msg(strstr(status.message, cases[i][1]) != NULL, "%s", status.message);
  }
  setup_release(&setup);
}

START_TEST(a_taken_leader_is_the_winner) {
  Tuner *tuner = start("-a tpqea -p sphere -d 3 --evaluations 200", (TunerPlan){.budget = 50000});
  TunerView view = {0};
  while (view.race < 2 && !tuner_wait(tuner, 0.001)) tuner_view(tuner, &view);
  tuner_take_leader(tuner);
  tuner_view(tuner, &view);
  const TunerView end = finish(tuner);
  ck_assert(end.stopped_early && end.runs < 25000);
  ck_assert_uint_eq(end.leader.id, view.leader.id);
  tuner_free(tuner);
}

START_TEST(an_endless_search_can_be_freed) {
  Tuner *tuner = start("-a de -p sphere --target none --evaluations 1e12", (TunerPlan){0});
  ck_assert(!tuner_wait(tuner, 0.01));
  tuner_free(tuner);
}

// With a sign of 1 those with a higher id do worse, and with -1 better.
static void record_by_id(Race *race, double sign) {
  uint32_t ids[TUNER_MOST_FIELD + 1];
  Standing results[TUNER_MOST_FIELD + 1];
  const size_t count = race_due(race, ids);
  for (size_t i = 0; i < count; i++) results[i] = (Standing){.value = sign * ids[i]};
  race_record(race, ids, results, count);
}

static void begin_race(Race *race, Space *space, const Setup *setup) {
  Status status;
  ASSERT_OK(space_choose(setup, NULL, space, &status), status);
  ASSERT_OK(race_init(race, space, setup, 300, &status), status);
  ck_assert(race_begin(race));
}

// Those with a higher id always do worse, or else the third trial turns the order round.
START_TEST(the_rank_test_drops_only_clear_losers) {
  Setup setup = setup_from("%s --seed 1", small);
  Space space;
  Race race;
  begin_race(&race, &space, &setup);
  record_by_id(&race, 1);
  record_by_id(&race, 1);
  ck_assert_uint_eq(race.alive, 4);
  record_by_id(&race, _i == 1 ? -1 : 1);
  ck_assert_uint_eq(race.field[0], TUNER_BASELINE);
  ck_assert_uint_eq(race.alive, _i == 1 ? 4 : 1);
  race_release(&race);
  setup_release(&setup);
}

// The latest to be drawn always do best.
START_TEST(a_cut_keeps_the_best_third_the_baseline_and_earlier_survivors) {
  Setup setup = setup_from("%s --seed 1", small);
  Space space;
  Race race;
  begin_race(&race, &space, &setup);
  record_by_id(&race, -1);
  ck_assert_uint_eq(race.alive, 8 + 1);
  for (uint32_t id = 0; id < 24; id++)
    ck_assert_int_eq(race.entrants[id].candidate.alive, id == TUNER_BASELINE || id >= 16);
  for (uint32_t place = 0; place < 24; place++)
    ck_assert_int_eq(race.entrants[race.field[place]].candidate.alive, place < race.alive);
  while (race_goes_on(&race)) record_by_id(&race, -1);
  ck_assert(race_begin(&race));
  record_by_id(&race, -1);
  ck_assert_uint_eq(race.alive, 8 + 1);
  ck_assert(race.entrants[23].candidate.alive);
  race_release(&race);
  setup_release(&setup);
}

START_TEST(better_takes_21_wins_of_30) {
  static const Problem minimizing = {.maximize = false};
  ck_assert_double_eq_tol(trials_sign_test(9, 1), 22.0 / 1024, 1e-15);
  for (uint32_t wins = 0; wins <= TUNER_CHECK_RUNS; wins++) {
    Standing winner[TUNER_CHECK_RUNS] = {0};
    const Standing baseline[TUNER_CHECK_RUNS] = {0};
    for (uint32_t i = 0; i < TUNER_CHECK_RUNS; i++) winner[i].value = i < wins ? -1 : 1;
    ck_assert_int_eq(trials_judge(&minimizing, winner, baseline).better, wins >= 21);
  }
}

SUITE(ONCE(any_number_of_threads_gives_the_same_search),
      ONCE(turning_is_found_better_than_never_turning),
      EACH(the_verdict_is_from_trials_that_the_search_never_saw, 2),
      ONCE(the_winner_meets_the_baseline_and_not_the_start),
      ONCE(generations_become_equal_evaluations_and_a_schedule_stays),
      ONCE(a_parameter_that_another_switches_off_is_refused), ONCE(what_cannot_be_tuned_is_refused),
      ONCE(a_taken_leader_is_the_winner), ONCE(an_endless_search_can_be_freed),
      EACH(the_rank_test_drops_only_clear_losers, 2),
      ONCE(a_cut_keeps_the_best_third_the_baseline_and_earlier_survivors),
      ONCE(better_takes_21_wins_of_30))

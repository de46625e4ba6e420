// The threaded code. CI also runs this suite under the thread sanitizer.
#include <sched.h>

#include "studies/live.h"
#include "tests/support/runs.h"
#include "tests/support/suite.h"

static void finish(LiveStudies *live) {
  while (live_tend(live)) {
    double quartiles[3]; // read while the workers write, as the screen does
    if (live->band != NULL) arm_quartiles((Arm){live->band, 0}, 100, quartiles);
    sched_yield();
  }
}

START_TEST(any_number_of_threads_gives_each_seeds_own_run) {
  const char *options = "-a de --formula 'sum(xi^2)+sin(x1)' --bounds -2:2 --evaluations 500";
  Setup setup = setup_from("%s --seed 7", options);
  Status status;
  Study *study = study_start(
      &(StudyPlan){&setup, 1, 12, 1 + 2 * (uint32_t)_i, .with_improvements = true}, &status);
  while (!study_is_over(study)) ASSERT_OK(study_wait(study, 10, &status), status);
  for (uint32_t i = 0; i < 12; i++) {
    Run *run = run_from("%s --seed %u --evaluations 200", options, 7 + i);
    run_to_end(run);
    ck_assert_double_eq(outcome_best_at(study_outcome(study, 0, i), 200), run->state->best_value);
    run_free(run);
  }
  study_free(study);
  setup_release(&setup);
}

START_TEST(an_endless_study_can_be_cancelled) {
  Setup setup = setup_from("-a random -p sphere --generations 1e9 --seed 1");
  Status status;
  Study *study = study_start(&(StudyPlan){&setup, 1, .runs = 4}, &status);
  study_cancel(study);
  ck_assert(study_is_over(study) && study_finished(study) == 0 &&
            study_outcome(study, 0, 0) == NULL);
  study_free(study);
  setup_release(&setup);
}

// Its workers are still making their runs, so they end, and free it, in their own time.
START_TEST(a_large_study_in_the_background_can_be_dropped_at_once) {
  Setup setup = setup_from("-a qpso -p sphere -d 300 --set population=3000 --seed 1");
  const StudyPlan plan = {.setups = &setup, .count = 1, .runs = 2, .in_background = true};
  Status status;
  for (int i = 0; i < 3; i++) {
    Study *study = study_start(&plan, &status);
    ck_assert_ptr_nonnull(study);
    study_wait(study, 0.002, &status);
    study_cancel(study);
    ck_assert(study_is_over(study) && study_finished(study) == 0);
    study_free(study);
  }
  setup_release(&setup);
}

START_TEST(a_change_keeps_the_previous_band_and_gets_a_verdict) {
  Setup setup =
      setup_from("-a de -p sphere -d 5 --set population=10 --evaluations 600 --seed 1 --set f=1.9");
  LiveStudies live = {0};
  Status status;
  ASSERT_OK(live_follow(&live, &setup, &(EditList){0}, &status), status);
  finish(&live);
  setup.params[1] = 0.6;
  ASSERT_OK(live_follow(&live, &setup, &(EditList){0}, &status), status);
  finish(&live);
  const Arm now = {live.band, 0}, before = {live.previous, 0};
  ck_assert(arms_compare(now, before).verdict == VERDICT_BETTER &&
            arms_compare(now, before).wins > 0.9);
  ck_assert(arms_compare(before, now).verdict == VERDICT_WORSE &&
            arms_compare(now, now).verdict == VERDICT_UNCLEAR);
  live_release(&live);
  setup_release(&setup);
}

// Ten times the samples in each generation is no better once both are judged at equal calls.
START_TEST(set_ups_are_judged_at_equal_evaluations) {
  Setup setup = setup_from("-a random -p sphere -d 3 --generations 10 --seed 1");
  LiveStudies live = {0};
  Status status;
  ASSERT_OK(live_sweep(&live, &setup, &(EditList){0}, (char *[]){(char[]){"population=5,50"}}, 1,
                       &status),
            status);
  finish(&live);
  const Comparison comparison = arms_compare((Arm){live.trial, 1}, (Arm){live.trial, 0});
  ck_assert(comparison.horizon == 55 && comparison.verdict == VERDICT_UNCLEAR);
  live_release(&live);
  setup_release(&setup);
}

START_TEST(a_sweeps_winner_is_checked_on_fresh_seeds) {
  Setup setup =
      setup_from("-a de -p sphere -d 5 --set population=10 --evaluations 600 --seed 1 --set f=1.9");
  LiveStudies live = {0};
  Status status;
  ASSERT_OK(live_sweep(&live, &setup, &(EditList){0},
                       (char *[]){(char[]){"f=1.5,0.6,2"}, (char[]){"cr=0,0.8"}}, 2, &status),
            status);
  finish(&live);
  ck_assert(study_count(live.trial) == 6 && live.winner / 2 == 1);
  ck_assert_uint_ge(study_setup(live.trial, 0)->seed, setup.seed + LIVE_BAND_RUNS);
  ck_assert_uint_ge(study_setup(live.check, 0)->seed,
                    study_setup(live.trial, 0)->seed + LIVE_TRIAL_RUNS);
  ck_assert_int_eq(arms_compare((Arm){live.check, 0}, (Arm){live.check, 1}).verdict,
                   VERDICT_BETTER);
  live_release(&live);
  setup_release(&setup);
}

START_TEST(an_ablation_flips_each_switch_and_the_shift) {
  Setup setup = setup_from("-a eqts -p rastrigin -d 6 --set bits=12 --evaluations 800 --seed 1");
  LiveStudies live = {0};
  Status status;
  ASSERT_OK(live_ablate(&live, &setup, &(EditList){0}, &status), status);
  finish(&live);
  ck_assert_uint_eq(study_count(live.trial), 6);
  ck_assert_str_eq(live.labels[1], "entangle off");
  ck_assert_str_eq(live.labels[5], "shift on");
  ck_assert_int_eq(arms_compare((Arm){live.trial, 5}, (Arm){live.trial, 0}).verdict, VERDICT_WORSE);
  live_release(&live);
  setup_release(&setup);
}

SUITE(EACH(any_number_of_threads_gives_each_seeds_own_run, 3),
      ONCE(an_endless_study_can_be_cancelled),
      ONCE(a_large_study_in_the_background_can_be_dropped_at_once),
      ONCE(a_change_keeps_the_previous_band_and_gets_a_verdict),
      ONCE(set_ups_are_judged_at_equal_evaluations),
      ONCE(a_sweeps_winner_is_checked_on_fresh_seeds),
      ONCE(an_ablation_flips_each_switch_and_the_shift))

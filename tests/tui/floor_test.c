// The encoding's floor, what is said of it, and what counts as solved.
#include "algos/engine/floor.h"

#include <math.h>

#include "tests/support/runs.h"
#include "tests/support/screens.h"
#include "tui/features/home/home.h"

static const char *const encodings[] = {"-a eqts", "-a qea --set encoding=gray",
                                        "-a qea --set encoding=binary"};

// On Sphere the nearest grid point is also the best, so trying every code finds it.
START_TEST(the_floor_of_sphere_is_the_best_of_the_grid) {
  Run *run = run_from("%s -p sphere -d 2 --shift 3 --set bits=5 --seed 1", encodings[_i]);
  const Encoding *encoding = &run->encoding;
  double best = INFINITY;
  for (uint64_t codes = 0; codes < 1024; codes++) {
    const double x[2] = {encoding_code_value(encoding, 0, codes % 32),
                         encoding_code_value(encoding, 1, codes / 32)};
    best = fmin(best, evaluator_point(run->evaluator, x));
  }
  const uint64_t calls = run->state->evaluations;
  ck_assert(floor_value(run) == best && run->state->evaluations == calls);
  ck_assert_int_eq(floor_standing(run->problem, best, best / 2), FLOOR_BEATEN);
  ck_assert_int_eq(floor_standing(run->problem, best, best * 2), FLOOR_AHEAD);
  run_free(run);
}

START_TEST(a_run_at_the_floor_is_offered_bits) {
  App *app = app_from(STALLING_DEMO);
  act(app, "goto 16");
  type(app, "n");
  ASSERT_SHOWS(app, "The best reaches the floor: 0.3915");
  act(app, "goto 100");
  ASSERT_SHOWS(app, "bits 12.");
  ck_assert_ptr_null(strstr(screen_of(app), ":set generations"));
  act(app, "new " STALLING_DEMO " --target 0.4");
  act(app, "goto 100");
  ASSERT_SHOWS(app, ":set target none and :set bits 12.");
  app_free(app);
}

START_TEST(the_first_demo_succeeds_on_most_seeds) {
  App *app = app_from(demos[0].options);
  act(app, "goto 300");
  ASSERT_SHOWS(app, "Solved: the target of 0.5 is met");
  act(app, "screen 9");
  ck_assert_uint_ge(arm_summary((Arm){app_scene(app).live->band, 0}).successes, 27);
  app_free(app);
}

START_TEST(a_quick_end_credits_copying) {
  App *app = app_from("-a eqts -p sphere --seed 1");
  act(app, "goto 100");
  ASSERT_SHOWS(app, "copying is a shortcut");
  app_free(app);
}

START_TEST(values_near_the_optimum_are_told_apart_by_cost) {
  App *app = app_from("-a de -p sphere -d 2 --set population=20 --generations 90 --seed 1");
  act(app, "screen 9");
  act(app, "set f 0.5");
  ASSERT_SHOWS(app, "both solved");
  act(app, "race qpso");
  act(app, "goto 90");
  ASSERT_SHOWS(app, "solved");
  app_free(app);
}

SUITE(EACH(the_floor_of_sphere_is_the_best_of_the_grid, COUNT_OF(encodings)),
      ONCE(a_run_at_the_floor_is_offered_bits), ONCE(the_first_demo_succeeds_on_most_seeds),
      ONCE(a_quick_end_credits_copying), ONCE(values_near_the_optimum_are_told_apart_by_cost))

// What a student reads while stepping by event through small runs, with the sums redone.
#include <math.h>
#include <stdlib.h>
#include <string.h>

#include "algos/engine/inspect.h"
#include "algos/engine/schedule.h"
#include "base/infeasible.h"
#include "tests/support/runs.h"
#include "tests/support/screens.h"

#define MIXED "--formula (x-1.3)^2+y^2 --bounds -5:5 --integer x1 --constraint x+y>=2"
#define PAIR " --set population=2"
#define TINY_EQTS "-a eqts --set bits=3 --set rho=1 --set patience=1" PAIR

static const struct {
  const char *options;
  const char *words; // a sentence, a brief or a formula of the first ten generations has them
} readings[] = {
    {TINY_EQTS " -p rastrigin -d 2 --shift 1", "repair clears x1 bit 2 (worth 4): 6 becomes 2."},
    {TINY_EQTS " -p rastrigin -d 2 --shift 1", "repair clears x2 bit 3: 6 becomes 4."},
    {TINY_EQTS " -p rastrigin -d 2 --shift 1", "P ← 0.80 + 0.3 held at 1.00"},
    {TINY_EQTS " -p rastrigin -d 2 --shift 1", "copies x2 into x1, which stays -2."},
    {TINY_EQTS " -p rastrigin -d 2 --shift 1", "copies the sign column into column 2,"},
    {TINY_EQTS " -p rastrigin -d 2 --shift 1", "#2: column sign into 2"},
    {TINY_EQTS " " MIXED, "It was feasible at 4.49 and would be infeasible by 2, so"},
    {TINY_EQTS " " MIXED, "Solution 1, with its integers rounded, has the value 4.49."},
    {"-a de --set population=4 " MIXED, "infeasible by 6.925 and becomes feasible at 11.35, so"},
    {"-a abc --set population=8 " MIXED, " (rounded to "},
    {"-a eqts -p onemax -d 8 --set rho=1e-9" PAIR, "By chance no solution was picked"},
    {"-a cqiea -p onemax -d 4 --set mutation=1e-9" PAIR, "By chance the NOT gate flipped no"},
    {"-a pbil -p onemax -d 4" PAIR, "By chance no probability drifted."},
    {"-a qts -p onemax -d 8 --set mu=0.002" PAIR, "0.500 to 0.502."},
    {"-a qts -p knapsack -d 30" PAIR, "The last guide was better"},
    {"-a aeqts -p onemax -d 3 --set population=30",
     "0.12° toward 1: P(1) goes from 0.500 to 0.502"},
    {"-a qea -p onemax -d 4 --set initial=0" PAIR, "They have the same bits, so nothing turns."},
    {"-a qea -p onemax -d 4 --set initial=0" PAIR, "a new one that is as good: 0."},
    {"-a tpqea -p onemax -d 2 --set group=1 --set phase1_gamma=0.5" PAIR,
     "observed 2, and has no best B yet. So nothing turns."},
    {"-a qea -p onemax -d 4 --set initial=0 --set migration=1" PAIR, "All had it already"},
    {"-a qea -p knapsack -d 4" PAIR, "from 6.488 to 10.92; the limit is 12.86."},
    {"-a dcqiea -p sphere -d 2" PAIR, "a coin picks the way: θ goes from 20.3° to 22.1°"},
    {"-a dcqiea -p sphere -d 1 --set restore=on --set angle=0.3pi" PAIR, "so it takes B's angles."},
    {"-a dcqiea -p sphere -d 1 --set restore=on" PAIR, "so nothing is put back."},
    {"-a qts -p onemax -d 8 --set toward=worst" PAIR,
     "the best has 1 and the worst 0, so P(1) moves toward 0"},
    {"-a bqpso -p sphere -d 2 --set turned=mean" PAIR, "becomes the mean best M, turned by"},
    {"-a pso -p sphere -d 2" PAIR, "Particle 1 has no speed"},
    {"-a cmaes -p sphere -d 2 --set population=4", "0.2743 to 0.2661 box widths."},
};

static void step(Timeline *timeline) {
  timeline_seek(timeline, timeline_neighbour(timeline, STRIDE_EVENT, true));
}

START_TEST(the_words_fit_what_happened) {
  Timeline *timeline = timeline_from("%s --seed 3 --target none", readings[_i].options);
  const Moment *moment = &timeline->moment;
  bool found = false;
  while (!found && moment->at.generation <= 10) {
    step(timeline);
    Text words = {0};
    words_story(&words, timeline, STRIDE_EVENT);
    if (moment->has_event) {
      words_event_briefly(&words, moment->run, &moment->event);
      words_formula(&words, moment->run, &moment->event);
    }
    found = strstr(words.text, readings[_i].words) != NULL;
  }
  ck_assert_msg(found, "%s never says: %s", readings[_i].options, readings[_i].words);
  timeline_free(timeline);
}

START_TEST(a_jump_can_be_worked_from_its_formula) {
  Timeline *timeline = timeline_from("-a qpso -p sphere -d 2 --seed 3" PAIR);
  const Moment *moment = &timeline->moment;
  uint32_t worked = 0;
  while (moment->at.generation <= 3) {
    step(timeline);
    if (!moment->has_event || moment->event.kind != EVENT_JUMP || !moment->event.jump.inside)
      continue;
    Text formula = {0};
    words_formula(&formula, moment->run, &moment->event);
    char *at = formula.text + strlen("x ← ");
    const double centre = strtod(at, &at);
    const double side = at[1] == '-' ? -1 : 1;
    const double width = strtod(at + strlen(" + "), &at);
    const double draw = strtod(at + strlen("·ln(1/"), NULL);
    ck_assert_double_eq_tol(centre + side * width * log(1 / draw), moment->event.jump.new_x, 0.05);
    worked++;
  }
  ck_assert_uint_gt(worked, 5);
  timeline_free(timeline);
}

START_TEST(the_population_shows_integers_as_the_objective_saw_them) {
  App *app = app_from("-a de --seed 3 --set population=4 " MIXED);
  act(app, "goto 0");
  act(app, "focus population");
  act(app, "zoom on");
  ck_assert_double_eq_tol(inspect_coordinate(app->timeline->moment.run, 0, 0), 1.22, 0.001);
  ASSERT_SHOWS(app, "4.49    1 ━━━━━━        1 ─"); // (1 - 1.3)² + 2.098², its rank, and x1
  app_free(app);
}

START_TEST(a_tour_has_no_keys_while_it_is_being_measured) {
  App *app = app_from("-a qea -p tsp -d 4 --seed 3 --target none --set bits=2" PAIR);
  act(app, "goto 0");
  act(app, "screen 2");
  act(app, "next-event 7");
  ASSERT_SHOWS(app, "keys are known once");
  act(app, "next-event");
  ASSERT_SHOWS(app, "sorted");
  app_free(app);
}

START_TEST(pbil_never_keys_a_tabu_mark) {
  App *app = app_from("-a pbil -p onemax -d 4 --seed 3 --target none" PAIR);
  act(app, "goto 1");
  act(app, "screen 2");
  act(app, "next-phase");
  act(app, "next-event");
  ASSERT_SHOWS(app, "▼ down");
  ck_assert_ptr_null(strstr(screen_of(app), "tabu"));
  app_free(app);
}

START_TEST(a_probability_that_can_go_no_further_is_not_marked_as_rising) {
  App *app = app_from("-a eqts -p onemax -d 3 --seed 3 --target none --set stuck=1 --set not_row=1 "
                      "--set not_ramp=0.3 --set rho=1 --set patience=1" PAIR);
  act(app, "goto 3");
  act(app, "screen 2");
  while (app->timeline->moment.at.generation < 5 && strstr(screen_of(app), "go no further") == NULL)
    act(app, "next-event");
  ASSERT_SHOWS(app, "go no further");
  ck_assert_ptr_null(strstr(screen_of(app), "1▲"));
  app_free(app);
}

START_TEST(a_gate_that_flips_nothing_says_so_in_the_list) {
  App *app = app_from("-a gnqts -p knapsack -d 4 --seed 3 --target none" PAIR);
  act(app, "goto 2");
  ASSERT_SHOWS(app, "0 flipped");
  app_free(app);
}

static double angle_for(Run *run, double fx, double fb) {
  ck_assert(schedule_compare(run, fx, fb));
  return run->state->params[algorithm_param(run->setup.algorithm, PARAM_ROLE_ANGLE)];
}

START_TEST(an_infeasible_point_is_worse_by_its_violation_in_a_schedule) {
  const bool maximize = _i == 1;
  const double worse = maximize ? -1 : 1;
  Run *run = run_from("-a qea --set angle=0.5+(fx-fb)/100+fb/1000 " MIXED "%s",
                      maximize ? " --maximize" : "");
  const double by_2 = infeasible_value(2, maximize);
  const double by_5 = infeasible_value(5, maximize);
  ck_assert_double_eq_tol(angle_for(run, by_2, 7), 0.507 + worse * 0.02, 1e-9);
  ck_assert_double_eq_tol(angle_for(run, 7, by_2), 0.507 - worse * 0.018, 1e-9);
  ck_assert_double_eq_tol(angle_for(run, by_5, by_2), 0.5 + worse * 0.032, 1e-9);
  run->state->best_value = by_5;
  ck_assert_double_eq_tol(schedule_best(run), worse * 5, 1e-9);
  run_free(run);
}

SUITE(EACH(the_words_fit_what_happened, COUNT_OF(readings)),
      ONCE(a_jump_can_be_worked_from_its_formula),
      ONCE(the_population_shows_integers_as_the_objective_saw_them),
      ONCE(a_tour_has_no_keys_while_it_is_being_measured), ONCE(pbil_never_keys_a_tabu_mark),
      ONCE(a_probability_that_can_go_no_further_is_not_marked_as_rising),
      ONCE(a_gate_that_flips_nothing_says_so_in_the_list),
      EACH(an_infeasible_point_is_worse_by_its_violation_in_a_schedule, 2))

// QEA and tabu search against what their papers print.
#include <math.h>

#include "algos/engine/inspect.h"
#include "algos/engine/method.h"
#include "algos/engine/state.h"
#include "base/bits.h"
#include "tests/support/runs.h"
#include "tests/support/suite.h"

#define STUCK_AT_ZERO "-a qea -p onemax -d 16 --set initial=0 --set epsilon=0.05 --seed 1"

static Run *ended(Run *run) {
  run_to_end(run);
  return run;
}

START_TEST(definition_3_holds_qbits_that_do_not_turn) {
  const double limits[] = {0.05, 0.95};
  Run *run = ended(run_from("-a qea -p trap -d 20 --set initial=%d --set epsilon=0.05 "
                            "--generations 1 --target none --seed 1",
                            _i));
  for (uint32_t who = 0; who < inspect_individuals(run); who++)
    for (uint32_t i = 0; i < 20; i++)
      ck_assert_double_eq_tol(inspect_probability(run, who, i), limits[_i], 1e-6);
  run_free(run);
}

START_TEST(the_gate_frees_a_stuck_run) {
  Run *all = ended(run_from(STUCK_AT_ZERO " --generations 2000"));
  Run *turned = ended(run_from(STUCK_AT_ZERO " --generations 20 --set hold=turned"));
  ck_assert_double_eq(all->state->best_value, 16);
  ck_assert_double_eq(turned->state->best_value, 0);
  run_free(all);
  run_free(turned);
}

START_TEST(a_run_that_a_correction_spares_keeps_its_hash) {
  static const char *const cases[][2] = {{"-a qea", "hold=turned"},
                                         {"-a qea --set epsilon=0.05", "hold=turned"},
                                         {"-a eqts --set stuck=1", "not_bits=ramp"}};
  const char *rest = "-p rastrigin -d 3 --shift 1 --generations 60 --seed 1";
  Run *corrected = ended(run_from("%s %s", cases[_i][0], rest));
  Run *former = ended(run_from("%s %s --set %s", cases[_i][0], rest, cases[_i][1]));
  ck_assert_uint_eq(state_hash(corrected), state_hash(former));
  run_free(corrected);
  run_free(former);
}

typedef struct {
  Observer observer;
  double gates, flips[2]; // flips in the first and the second half of 100 bits
  uint32_t moves, attempts, copies;
} Heard;

static void hear(Observer *observer, const Run *run, const Event *event) {
  Heard *listener = (Heard *)observer;
  if (event->kind == EVENT_NOT) listener->gates++;
  if (event->kind == EVENT_FLIP) listener->flips[event->where >= 50]++;
  if (event->kind == EVENT_ATTEMPT) listener->attempts++;
  if (event->kind == EVENT_COPY) listener->copies++;
  if (event->kind == EVENT_MOVE && event->move.turned) {
    const double turn =
        bits_get(field_bits(run->roles[ROLE_GUIDE_BITS], 0), event->where) ? 0.3 : -0.3;
    const double amplitude = sin(asin(sqrt(event->move.before)) + turn);
    ck_assert_double_eq_tol(inspect_probability(run, 0, event->where), amplitude * amplitude, 1e-6);
    listener->moves++;
  }
}

static Heard listen_to(Run *run) {
  Heard listener = {.observer = {.hear = hear, .wanted = EVENT_EVERY}};
  run->observer = &listener.observer;
  run_free(ended(run));
  return listener;
}

START_TEST(every_item_has_the_same_chance_of_a_flip) {
  const Heard heard = listen_to(run_from(
      "-a eqts -p knapsack -d 100 --set population=2 --set stuck=1 --set not_row=1 "
      "--set entangle=off --set local_search=off --generations 600 --target none --seed 1"));
  for (size_t half = 0; half < 2; half++)
    ck_assert_double_eq_tol(heard.flips[half] / heard.gates / 50, 0.05, 0.01);
}

START_TEST(table_14_rotates) {
  const Heard heard = listen_to(run_from("-a qts -p sphere -d 2 --set move=rotate --set mu=0.3 "
                                         "--generations 20 --target none --seed 1"));
  ck_assert_uint_gt(heard.moves, 50);
}

// Where the best has 0 and the worst 1, Table 14 turns by +θ from the first quadrant.
START_TEST(table_14_leads_to_the_worst) {
  Run *run = ended(run_from("-a %s -p sphere -d 2 --set move=rotate --set toward=worst "
                            "--set mu=0.1 --generations 1 --target none --seed 1",
                            _i ? "eqts" : "qts"));
  uint32_t moved = 0;
  for (uint32_t i = 0; i < run->encoding.length; i++) {
    const int32_t best = bits_get(field_bits(run->roles[ROLE_GUIDE_BITS], 0), i);
    const int32_t worst = bits_get(field_bits(run->roles[ROLE_WORST_BITS], 0), i);
    const double amplitude = sin(atan(1) + 0.1 * (worst - best));
    ck_assert_double_eq_tol(inspect_probability(run, 0, i), amplitude * amplitude, 1e-6);
    moved += best != worst;
  }
  ck_assert_uint_gt(moved, 0);
  run_free(run);
}

START_TEST(algorithm_4_copies_one_line) {
  const Heard heard = listen_to(
      run_from("-a eqts -p sphere -d 5 --shift 1 --set copies=one --generations 3 --seed 1"));
  ck_assert_uint_gt(heard.attempts, 0);
  ck_assert_uint_eq(heard.copies, heard.attempts);
}

START_TEST(line_14_takes_the_best_among_n) {
  for (int generations = 1; generations < 20; generations++) {
    Run *run = ended(run_from("-a eqts -p rastrigin -d 5 --shift 1 --set follow=latest "
                              "--set population=4 --set local_search=off --generations %d --seed 1",
                              generations));
    const double *values = run->roles[ROLE_VALUES]->reals;
    ck_assert_double_eq(run->roles[ROLE_GUIDE_VALUES]->reals[0],
                        values[run_best_of(run, values, 4)]);
    run_free(run);
  }
}

// Phase I ends in generation 0, whose 15 observations are followed by phase II's first 15.
START_TEST(figure_11_observes_before_its_loop) {
  Run *run = run_from("-a tpqea -p trap -d 20 --set phase1_gamma=0.5 --set phase2_start=%s "
                      "--generations 1 --target none --seed 1",
                      _i ? "at-once" : "next");
  run_to_end(run);
  ck_assert_uint_eq(run->state->evaluations, _i ? 45 : 30);
  run_free(run);
}

// A sign, four whole bits and twenty of fraction.
START_TEST(shubert_has_four_whole_bits) {
  Run *run =
      ended(run_from("-a cqiea -p inverted-rastrigin --set bits=25 --set whole_bits=4 --seed 1"));
  ck_assert_double_eq(encoding_code_value(&run->encoding, 0, UINT64_C(1) << 23), 8);
  ck_assert_double_eq(encoding_code_value(&run->encoding, 0, 1), ldexp(1, -20));
  const uint64_t one_and_zero = UINT64_C(1) << (64 - 5);
  const uint64_t bits[4] = {one_and_zero};
  double x[8];
  encoding_decode(&run->encoding, bits, x);
  ck_assert_double_eq(x[0], 1);
  run_free(run);
}

SUITE(EACH(definition_3_holds_qbits_that_do_not_turn, 2), ONCE(the_gate_frees_a_stuck_run),
      EACH(a_run_that_a_correction_spares_keeps_its_hash, 3),
      ONCE(every_item_has_the_same_chance_of_a_flip), ONCE(table_14_rotates),
      ONCE(algorithm_4_copies_one_line), ONCE(line_14_takes_the_best_among_n),
      EACH(table_14_leads_to_the_worst, 2), EACH(figure_11_observes_before_its_loop, 2),
      ONCE(shubert_has_four_whole_bits))

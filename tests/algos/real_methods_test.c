// The chains, the swarms and DE against their papers' rules, with each departure on and off.
#include <complex.h>
#include <math.h>

#include "algos/engine/inspect.h"
#include "algos/engine/method.h"
#include "tests/support/runs.h"
#include "tests/support/suite.h"

// An observer that counts the events that pass a test.
typedef bool EventTest(const Run *run, const Event *event);
typedef struct {
  Observer observer;
  EventTest *test;
  uint32_t passed;
} Counter;

static void hear(Observer *observer, const Run *run, const Event *event) {
  Counter *counter = (Counter *)observer;
  counter->passed += counter->test(run, event);
}

static uint32_t count(EventKind kind, EventTest *test, const char *options) {
  Run *run = run_from("%s --target none --seed 1", options);
  Counter counter = {.observer = {.hear = hear, .wanted = EVENT_BIT(kind)}, .test = test};
  run->observer = &counter.observer;
  run_to_end(run);
  run_free(run);
  return counter.passed;
}

static uint32_t coordinates_on_the_centre(const char *more) {
  Run *run = run_from("-a fcqiea -p rastrigin -d 30 --generations 1 --seed 1 %s", more);
  run_to_end(run);
  const Field *points = run->roles[ROLE_POINTS];
  uint32_t found = 0;
  for (uint32_t row = 0; row < points->rows; row++)
    for (uint32_t d = 0; d < points->columns; d++)
      found += fabs(field_reals(points, row)[d]) < 1e-12;
  run_free(run);
  return found;
}

// Of 2,400. From within the range, only a step or a NOT gate takes an angle to the clamp.
START_TEST(the_chains_do_not_start_on_the_centre) {
  ck_assert_uint_lt(coordinates_on_the_centre(""), 240);
  ck_assert_uint_gt(coordinates_on_the_centre("--set start=circle"), 1000);
  ck_assert_uint_eq(coordinates_on_the_centre("--set clamp=off"), 0);
}

static bool stays(const Run *run, const Event *event) {
  (void)run;
  return event->turn.after == event->turn.before;
}

// A lone chromosome is the best, so each of its angles is at a tie, for which Table 1 gives 0.
START_TEST(table_1_takes_no_step_at_a_tie) {
#define ALONE "-a fcqiea -p sphere -d 5 --set population=1 --generations 1"
  ck_assert_uint_eq(count(EVENT_TURN, stays, ALONE " --set tie=stay"), 5);
  ck_assert_uint_eq(count(EVENT_TURN, stays, ALONE), 0);
}

// In step 6 the population never loses the best chromosome so far.
START_TEST(step_6_puts_the_best_back) {
  Run *run = run_from(
      "-a dcqiea -p sphere -d 1 --set population=1 --target none --seed 1 --set restore=%s",
      _i ? "on" : "off");
  uint32_t lost = 0;
  for (int32_t i = 0; i < 50; i++) {
    run_step_generation(run);
    lost += run->roles[ROLE_ANGLES]->reals[0] != run->roles[ROLE_LEADER_ANGLES]->reals[0];
  }
  ck_assert_int_eq(lost == 0, _i);
  run_free(run);
}

static bool any(const Run *run, const Event *event) {
  (void)run;
  (void)event;
  return true;
}

// With no step every generation ties with the first, and step 6's "otherwise" takes each.
START_TEST(step_6_takes_an_equal) {
#define STILL "-a fcqiea -p sphere -d 2 --set angle=0 --set mutation=0 --generations 5"
  ck_assert_uint_eq(count(EVENT_GUIDE, any, STILL " --set equal=new"), 6);
  ck_assert_uint_eq(count(EVENT_GUIDE, any, STILL), 1);
}

static bool sin_phi_sin_theta_is_negative(const Run *run, const Event *event) {
  return field_reals(run->roles[ROLE_POINTS], 3 * event->who + 2)[0] < -1e-9;
}

START_TEST(equation_11_has_phi_below_pi) {
#define THREE "-a tcqiea -p sphere -d 2 --generations 30"
  ck_assert_uint_eq(count(EVENT_CHAIN, sin_phi_sin_theta_is_negative, THREE " --set phi=half"), 0);
  ck_assert_uint_gt(count(EVENT_CHAIN, sin_phi_sin_theta_is_negative, THREE), 0);
}

START_TEST(a_point_outside_the_box_is_never_the_best) {
#define ASTRAY "-a qpso -p schwefel -d 10 --set outside=keep --generations 100 --seed 1"
  Run *run = run_from(ASTRAY);
  run_to_end(run);
  ck_assert_int_eq(run_stop_reason(run), STOP_GENERATIONS);
  ck_assert_double_gt(run->state->best_value, 0);
  for (uint32_t d = 0; d < 10; d++)
    ck_assert_double_le(fabs(run->roles[ROLE_BEST_POINT]->reals[d]), 500);
  // The swarm itself still follows what it found outside.
  const double *guides = run->roles[ROLE_GUIDE_VALUES]->reals;
  ck_assert_double_lt(guides[run_best_of(run, guides, 100)], 0);
  run_free(run);

  run = run_from(ASTRAY " --set count_outside=on");
  run_to_end(run);
  ck_assert_double_eq_tol(run->state->best_value, -899.8, 0.1);
  run_free(run);
}

static bool follows_equation_8(const Run *run, const Event *event) {
  (void)run;
  return event->jump.width == 0.8 * fabs(event->jump.old_x - event->jump.centre);
}

START_TEST(equation_8_measures_the_well_to_its_centre) {
#define WELLS "-a qpso -p sphere -d 3 --set population=10 --generations 2"
  ck_assert_uint_eq(count(EVENT_JUMP, follows_equation_8, WELLS " --set width_from=centre"), 60);
  ck_assert_uint_eq(count(EVENT_JUMP, follows_equation_8, WELLS), 0);
}

static bool escapes(const Run *run, const Event *event) {
  (void)run;
  return !event->spin.off_pivot && event->spin.angle != 0;
}

static bool breaks_equation_21(const Run *run, const Event *event) {
  (void)run;
  const SpinEvent *spin = &event->spin;
  const double printed = -0.8 * log(spin->draw) * spin->delta;
  return spin->off_pivot && fabs(fabs(spin->angle) - printed) > 1e-9 * printed;
}

// G changes at most once a generation if it does so only when the last particle has its score.
static bool renews_early(const Run *run, const Event *event) {
  return event->who == NO_INDEX && (run->state->evaluations % (3 * 5)) != 0;
}

START_TEST(bloch_qpso_runs_as_printed) {
#define SPINS "-a bqpso -p sphere -d 2 --set population=5 --generations 300"
  ck_assert_uint_gt(count(EVENT_SPIN, escapes, SPINS), 0);
  ck_assert_uint_eq(count(EVENT_SPIN, escapes, SPINS " --set escape=off"), 0);
  ck_assert_uint_gt(count(EVENT_SPIN, breaks_equation_21, SPINS), 0);
  ck_assert_uint_eq(count(EVENT_SPIN, breaks_equation_21, SPINS " --set delta_floor=off"), 0);
  ck_assert_uint_gt(count(EVENT_GUIDE, renews_early, SPINS), 0);
  ck_assert_uint_eq(count(EVENT_GUIDE, renews_early, SPINS " --set renew=generation"), 0);
}

// In the box from A = -5 to B = 10.
static bool follows_equation_16(const Run *run, const Event *event) {
  const double x = field_reals(run->roles[ROLE_SPHERE], 3 * event->who)[0];
  const double printed = (10 * (1 - x) - 5 * (1 + x)) / 2;
  return fabs(field_reals(run->roles[ROLE_POINTS], 3 * event->who)[0] - printed) < 1e-12;
}

START_TEST(equation_16_is_mirrored) {
#define CHAINS "-a bqpso -p sphere -d 2 --bounds -5:10 --set population=5 --generations 1"
  ck_assert_uint_eq(count(EVENT_CHAIN, follows_equation_16, CHAINS " --set mirror=on"), 10);
  ck_assert_uint_eq(count(EVENT_CHAIN, follows_equation_16, CHAINS), 0);
}

// With the paper's own matrices: eq. 23 acts on the mean best as eq. 10 writes it.
static bool follows_equation_24(const Run *run, const Event *event) {
  enum { MEAN = 8 };
  const uint32_t d = event->where;
  const Bloch mean = bloch_unit((Bloch){.x = run_reals(run, MEAN, 0)[d],
                                        .y = run_reals(run, MEAN, 1)[d],
                                        .z = run_reals(run, MEAN, 2)[d]});
  const double complex up = sqrt((1 + mean.z) / 2);
  const double complex down = (mean.x + I * mean.y) / sqrt(2 * (1 + mean.z));
  const float *n = event->spin.axis;
  const double cosine = cos(event->spin.angle / 2);
  const double sine = sin(event->spin.angle / 2);
  const double complex a = cosine * up - I * sine * (n[2] * up + (n[0] - I * n[1]) * down);
  const double complex b = cosine * down - I * sine * ((n[0] + I * n[1]) * up - n[2] * down);
  const Bloch printed = {.x = 2 * creal(conj(a) * b),
                         .y = 2 * cimag(conj(a) * b),
                         .z = creal(conj(a) * a - conj(b) * b)};
  Bloch ours;
  inspect_bloch(run, QUBIT_CURRENT, event->who, d, &ours);
  const Bloch gap = bloch_mix(1, ours, -1, printed);
  return bloch_dot(gap, gap) < 1e-10;
}

START_TEST(equation_24_turns_the_mean_best) {
#define MEANS "-a bqpso -p sphere -d 2 --set population=5 --generations 3"
  ck_assert_uint_eq(count(EVENT_SPIN, follows_equation_24, MEANS " --set turned=mean"), 30);
  ck_assert_uint_eq(count(EVENT_SPIN, follows_equation_24, MEANS " --set centre=mean"), 0);
}

// Whether the trial is x + 0.6·(best - x) + 0.6·(b - c) for some b and c, or was stopped by a wall.
static bool moves_to_best(const Run *run, const Event *event) {
  enum { TRIALS = 2, SIZE = 5 };
  const Field *points = run->roles[ROLE_POINTS];
  const double best =
      field_reals(points, run_best_of(run, run->roles[ROLE_VALUES]->reals, SIZE))[0];
  const double x = field_reals(points, event->who)[0];
  const double trial = run_reals(run, TRIALS, event->who)[0];
  for (uint32_t b = 0; b < SIZE; b++) {
    for (uint32_t c = 0; c < SIZE; c++) {
      const double difference = field_reals(points, b)[0] - field_reals(points, c)[0];
      if (b != c && fabs(x + 0.6 * (best - x) + 0.6 * difference - trial) < 1e-9) return true;
    }
  }
  return fabs(2 * trial - x) > 100 - 1e-9;
}

START_TEST(lambda_equals_f) {
#define MIXES "-a de -p sphere -d 2 --bounds -100:100 --set population=5 --set cr=1 --generations 4"
  ck_assert_uint_eq(count(EVENT_MIX, moves_to_best, MIXES " --set mutant=to-best"), 20);
  ck_assert_uint_lt(count(EVENT_MIX, moves_to_best, MIXES), 20);
}

SUITE(ONCE(the_chains_do_not_start_on_the_centre), ONCE(table_1_takes_no_step_at_a_tie),
      ONCE(a_point_outside_the_box_is_never_the_best),
      ONCE(equation_8_measures_the_well_to_its_centre), ONCE(bloch_qpso_runs_as_printed),
      ONCE(lambda_equals_f), ONCE(step_6_takes_an_equal), ONCE(equation_11_has_phi_below_pi),
      ONCE(equation_16_is_mirrored), ONCE(equation_24_turns_the_mean_best),
      EACH(step_6_puts_the_best_back, 2))

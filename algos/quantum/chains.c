// The multi-chain algorithms of Zhang, Wang and Zhang: each variable holds k-1 angles, whose k
// coordinates are k candidate solutions (dcqiea, tcqiea and fcqiea for k = 2, 3 and 4). The steps
// are added to the angles, since the paper's rotation matrix is wrong; the clamp is a guess at
// what the authors did. step=proportional is not in the paper.
//
// The steps are those of the paper's Pseudocode 3. Angle l is θ, φ or β for l = 0, 1 or 2, and d is
// a variable.
#include "algos/quantum/chains.h"

#include <math.h>
#include <string.h>

#include "algos/engine/inspect.h"
#include "algos/engine/schedule.h"
#include "algos/operators/box.h"
#include "base/portable.h"
#include "base/vector.h"

enum { ANGLES, COORDINATES, POINTS, VALUES, SCORES, BEST_ANGLES, BEST_COORDINATES, BEST_SCORE };

static const FieldSpec fields[] = {
    [ANGLES] = {.name = "angles",
                .type = FIELD_REAL,
                .rows = EXTENT_ALL_ANGLES,
                .columns = EXTENT_VARIABLES,
                .role = ROLE_ANGLES},
    [COORDINATES] = {.name = "coordinates",
                     .type = FIELD_REAL,
                     .rows = EXTENT_SAMPLES,
                     .columns = EXTENT_VARIABLES},
    [POINTS] = POINTS_FIELD(EXTENT_SAMPLES),
    [VALUES] = VALUES_FIELD(EXTENT_SAMPLES),
    [SCORES] = SCORES_FIELD,
    [BEST_ANGLES] = {.name = "best_angles",
                     .type = FIELD_REAL,
                     .rows = EXTENT_ANGLES,
                     .columns = EXTENT_VARIABLES,
                     .role = ROLE_LEADER_ANGLES},
    [BEST_COORDINATES] = {.name = "best_coordinates",
                          .type = FIELD_REAL,
                          .rows = EXTENT_CHAINS,
                          .columns = EXTENT_VARIABLES},
    [BEST_SCORE] = {.name = "best_score", .type = FIELD_VALUE},
};

static bool plan_chains(const Setup *setup, Plan *plan, uint32_t chains, Status *status) {
  (void)status;
  const uint32_t population = (uint32_t)setup->params[POPULATION];
  plan->extents[EXTENT_POPULATION] = population;
  plan->extents[EXTENT_CHAINS] = chains;
  plan->extents[EXTENT_SAMPLES] = population * chains;
  plan->extents[EXTENT_ANGLES] = chains - 1;
  plan->extents[EXTENT_ALL_ANGLES] = population * (chains - 1);
  return true;
}
static bool plan_two(const Setup *setup, Plan *plan, Status *status) {
  return plan_chains(setup, plan, 2, status);
}
static bool plan_three(const Setup *setup, Plan *plan, Status *status) {
  return plan_chains(setup, plan, 3, status);
}
static bool plan_four(const Setup *setup, Plan *plan, Status *status) {
  return plan_chains(setup, plan, 4, status);
}

static size_t angle_count(const Run *run) { return run_extent(run, EXTENT_ANGLES); }
static double *angles_of(const Run *run, size_t who, size_t l) {
  return run_reals(run, ANGLES, who * angle_count(run) + l);
}
static double *coordinates_of(const Run *run, size_t who, size_t l) {
  return run_reals(run, COORDINATES, who * (angle_count(run) + 1) + l);
}
static bool is_proportional(const Run *run) { return run_count(run, STEP) == STEP_PROPORTIONAL; }

// How many angles, from θ on, have the range [0, π]: all but the last, unless φ of three chains is
// given eq. 11's.
static size_t ranged_count(const Run *run) {
  if (angle_count(run) == 2 && run_count(run, PHI) == PHI_HALF) return 2;
  return angle_count(run) - 1;
}

// The chains of eqs. 5, 12 and 14, from cos θ on: cos θ, sin θ cos φ, sin θ sin φ cos β, …. Each
// angle splits what the one before left over.
static void unfold(Run *run, uint32_t who) {
  const size_t n = run->problem->dimensions;
  const size_t last = angle_count(run);
  double *rest = coordinates_of(run, who, last);
  double *sines = run->scratch;
  for (size_t d = 0; d < n; d++) rest[d] = 1;
  for (size_t l = 0; l < last; l++) {
    double *coordinate = coordinates_of(run, who, l);
    vector_math()->sincos(angles_of(run, who, l), sines, coordinate, n);
    for (size_t d = 0; d < n; d++) {
      coordinate[d] *= rest[d];
      rest[d] *= sines[d];
    }
  }
}

// An angle that starts beyond π is clamped to π, whose sine of 0 puts every later chain on the
// box's centre.
static double starting_span(const Run *run, size_t l) {
  if (l >= ranged_count(run)) return 2 * PI;
  return is_proportional(run) || run_count(run, START) == START_RANGE ? PI : 2 * PI;
}

// Step 1.
static void start(Run *run) {
  for (uint32_t j = 0; j < run_count(run, POPULATION); j++) {
    for (size_t l = 0; l < angle_count(run); l++) {
      const double span = starting_span(run, l);
      for (size_t d = 0; d < run->problem->dimensions; d++)
        angles_of(run, j, l)[d] = span * random_uniform(run_random(run));
    }
  }
}

// Steps 2 and 5 map the chains onto the box (eq. 15); steps 3 and 6 evaluate them.
static void evaluate(Run *run) {
  for (uint32_t j = 0; j < run_count(run, POPULATION) && run_going(run); j++) {
    unfold(run, j);
    box_score_chains(run, j, coordinates_of(run, j, 0));
  }
}

static uint32_t generation_best(const Run *run) {
  return run_best_of(run, run_reals(run, SCORES, 0), run_count(run, POPULATION));
}

// The end of steps 3 and 6: the paper's GC, the best chromosome so far.
static void keep_best(Run *run) {
  const uint32_t best = generation_best(run);
  const double before = *run_reals(run, BEST_SCORE, 0);
  const double score = run_reals(run, SCORES, 0)[best];
  const bool takes_equal = score == before && run_count(run, EQUAL) == EQUAL_NEW;
  if (!isnan(before) && !run_better(run, score, before) && !takes_equal) return;
  const size_t row = run->problem->dimensions * sizeof(double);
  memcpy(run_reals(run, BEST_ANGLES, 0), angles_of(run, best, 0), angle_count(run) * row);
  memcpy(run_reals(run, BEST_COORDINATES, 0), coordinates_of(run, best, 0),
         (angle_count(run) + 1) * row);
  *run_reals(run, BEST_SCORE, 0) = score;
  RUN_TELL(run, EVENT_GUIDE, .who = NO_INDEX, .guide = {.before = before, .after = score});
}

// Step 6's "BestC = GC", read as a copy into the population.
static void restore_best(Run *run) {
  const uint32_t best = generation_best(run);
  if (!run_better(run, *run_reals(run, BEST_SCORE, 0), run_reals(run, SCORES, 0)[best])) return;
  memcpy(angles_of(run, best, 0), run_reals(run, BEST_ANGLES, 0),
         angle_count(run) * run->problem->dimensions * sizeof(double));
  unfold(run, best);
}

static const char *why_no_restoring(const Run *run) {
  return run_count(run, RESTORE) != 0 ? NULL : "B is only a target (restore = off)";
}

// Notes where a qubit is, before the move that `event` will tell of.
static void note_place(const Run *run, Event *event, TurnEvent *move) {
  Bloch place;
  move->before = angles_of(run, event->who, 0)[event->where];
  if (!run_wants(run, EVENT_BIT(event->kind), event->who) ||
      !inspect_bloch(run, QUBIT_CURRENT, event->who, event->where, &place))
    return;
  bloch_to_floats(place, move->from);
}

static void tell_move(Run *run, Event *event, TurnEvent *move) {
  move->after = angles_of(run, event->who, 0)[event->where];
  move->leader = run_reals(run, BEST_ANGLES, 0)[event->where];
  run_tell(run, event);
}

// The same angle, within [-π, π].
static double wrap(double angle) { return angle - 2 * PI * nearbyint(angle / (2 * PI)); }

// Theorem 1: positive when angle l must grow to come nearer to the best chromosome's.
static double pull(const Run *run, uint32_t who, size_t l, uint32_t d) {
  const double own = coordinates_of(run, who, l)[d];
  const double best = run_reals(run, BEST_COORDINATES, l)[d];
  if (l + 1 < angle_count(run)) return own - best; // eqs. 18 and 19, read as differences
  const double own_next = coordinates_of(run, who, l + 1)[d];
  const double best_next = run_reals(run, BEST_COORDINATES, l + 1)[d];
  return own * best_next - best * own_next; // the determinant of eq. 17
}

// Eq. 16: each angle moves by its fixed step, and at a tie in a random direction or not at all.
static void turn_fixed(Run *run, uint32_t who, uint32_t d) {
  const double tie = 1e-15;
  const bool has_ratios = angle_count(run) == 3; // only fcqiea has those parameters
  double step = run_param(run, ANGLE);
  for (size_t l = 0; l < angle_count(run); l++) {
    if (has_ratios && l == 1) step *= run_param(run, RATIO_PHI);
    if (has_ratios && l == 2) step *= run_param(run, RATIO_BETA);
    double toward = pull(run, who, l, d);
    const bool decided = fabs(toward) >= tie;
    if (!decided && run_count(run, TIE) == TIE_STAY) continue;
    if (!decided) toward = random_coin(run_random(run)) ? 1 : -1;
    angles_of(run, who, l)[d] += copysign(step, toward);
  }
}

// Not in the paper: each angle covers a random share of its gap to the best chromosome's.
static void turn_proportionally(Run *run, uint32_t who, uint32_t d) {
  for (size_t l = 0; l < angle_count(run); l++) {
    double *angle = &angles_of(run, who, l)[d];
    const double share = run_param(run, GAIN) * random_uniform(run_random(run));
    const double gap = wrap(run_reals(run, BEST_ANGLES, l)[d] - *angle);
    *angle = wrap(*angle + share * gap);
  }
}

// Step 4, and Pseudocode 1.
static void turn(Run *run) {
  const bool proportional = is_proportional(run);
  Event event = {.kind = EVENT_TURN};
  for (uint32_t j = 0; j < run_count(run, POPULATION); j++) {
    schedule_compare(run, run_reals(run, SCORES, 0)[j], *run_reals(run, BEST_SCORE, 0));
    for (uint32_t d = 0; d < run->problem->dimensions; d++) {
      event.who = j;
      event.where = d;
      if (run->observer != NULL) note_place(run, &event, &event.turn);
      if (proportional)
        turn_proportionally(run, j, d);
      else
        turn_fixed(run, j, d);
      if (run->observer != NULL) tell_move(run, &event, &event.turn);
    }
  }
}

// The NOT gate of section 2.5: each angle becomes π/2 less itself.
static void flip(Run *run, uint32_t who, uint32_t where) {
  Event event = {.kind = EVENT_FLIP, .who = who, .where = where};
  note_place(run, &event, &event.flip);
  for (size_t l = 0; l < angle_count(run); l++)
    angles_of(run, who, l)[where] = PI / 2 - angles_of(run, who, l)[where];
  if (run->observer != NULL) tell_move(run, &event, &event.flip);
}

static void flip_by_hand(Run *run, uint32_t who, uint32_t where) {
  flip(run, who, where);
  unfold(run, who);
}

// Step 4, and Pseudocode 2: the generation's best chromosome is spared.
static void mutate(Run *run) {
  const uint32_t spared = generation_best(run);
  for (uint32_t j = 0; j < run_count(run, POPULATION); j++) {
    if (j == spared) continue;
    for (uint32_t d = 0; d < run->problem->dimensions; d++)
      if (random_chance(run_random(run), run_param(run, MUTATION))) flip(run, j, d);
  }
}

// Not a step of the paper: angles are held to [0, π], the range that Theorem 1's proof gives θ and
// φ.
static void limit(Run *run) {
  for (uint32_t j = 0; j < run_count(run, POPULATION); j++) {
    for (uint32_t l = 0; l < ranged_count(run); l++) {
      double *angles = angles_of(run, j, l);
      for (uint32_t d = 0; d < run->problem->dimensions; d++) {
        const double before = angles[d];
        angles[d] = clamp_f64(before, 0, PI);
        if (angles[d] != before)
          RUN_TELL(run, EVENT_LIMIT, .who = j, .where = d,
                   .limit = {.angle = l, .before = before, .after = angles[d]});
      }
    }
  }
}

static const char *limit_line(const Run *run, size_t line) {
  const bool holds_both = angle_count(run) == 2 && ranged_count(run) == 2;
  return line == 0 && holds_both ? "θ and φ stay in [0, π]" : NULL;
}

static const char *why_no_limit(const Run *run) {
  if (angle_count(run) == 1) return "the only angle goes freely round its circle";
  if (is_proportional(run)) return "the proportional step needs none";
  if (run_count(run, CLAMP) == 0) return "the angles go freely, as in the paper (clamp = off)";
  return NULL;
}

static const Phase phases[] = {
    {.name = "start",
     .title = "Random angles",
     .summary = "Every angle starts at random.",
     .when = WHEN_STARTING,
     .work = start,
     .code = {{"each angle ← uniform at random", 0}}},
    {.name = "turn",
     .title = "Turn, led by the best",
     .summary = "The best chromosome decides each angle's step.",
     .when = WHEN_LOOPING,
     .work = turn,
     .code = {{"angle ← angle ± step, led by B", EVENT_BIT(EVENT_TURN)}}},
    {.name = "mutate",
     .title = "NOT mutation",
     .summary = "By chance no variable was mutated.",
     .when = WHEN_LOOPING,
     .work = mutate,
     .code = {{"by chance: angle ← π/2 - angle", EVENT_BIT(EVENT_FLIP)}}},
    {.name = "limit",
     .title = "Clamp the angles",
     .summary = "Every angle is already within its range.",
     .when = WHEN_LOOPING,
     .work = limit,
     .line_instead = limit_line,
     .why_idle = why_no_limit,
     .code = {{"all but the last stay in [0, π]", EVENT_BIT(EVENT_LIMIT)}}},
    {.name = "evaluate",
     .title = "Evaluate the chains",
     .summary = "Each chromosome's angles give several solutions, and it scores its best.",
     .when = WHEN_ALWAYS,
     .work = evaluate,
     .code = {{"chain ← centre + half-width·c", EVENT_BIT(EVENT_EVALUATE)},
              {"score ← the best chain's value", EVENT_BIT(EVENT_CHAIN)}}},
    {.name = "store",
     .title = "Keep the best",
     .summary = "No chromosome beat the best so far, so the target B stays.",
     .when = WHEN_ALWAYS,
     .work = keep_best,
     .code = {{"B ← the best chromosome so far", EVENT_BIT(EVENT_GUIDE)}}},
    {.name = "restore",
     .title = "Put the best back",
     .summary = "If the generation's best chromosome is worse than B, it takes B's angles.",
     .puts_best_back = true,
     .when = WHEN_LOOPING,
     .work = restore_best,
     .why_idle = why_no_restoring,
     .code = {{"generation's best ← B if worse", 0}}},
};

#define SHARED(params)                                                                             \
  .citation = "Zhang, Wang and Zhang, Quantum-Inspired Evolutionary Algorithm for Continuous "     \
              "Space Optimization Based on Multiple Chains Encoding Method of Quantum Bits, 2014", \
  .takes_reals = true, .generations = 100, ALGORITHM_TABLES(params, fields, phases),               \
  .flip = flip_by_hand

const Algorithm dcqiea_algorithm = {
    .name = "dcqiea",
    .title = "Two-chain QIEA",
    .full_name = "Two-chain quantum-inspired evolution",
    .family = FAMILY_CHAINS,
    .summary = "One angle a variable: its cosine and sine are two solutions",
    .plan = plan_two,
    ALGORITHM_DEPARTURES(two_chain_departures),
    SHARED(dcqiea_params),
};
const Algorithm tcqiea_algorithm = {
    .name = "tcqiea",
    .title = "Three-chain QIEA",
    .full_name = "Three-chain quantum-inspired evolution",
    .family = FAMILY_CHAINS,
    .summary = "A point on the Bloch sphere a variable: three solutions",
    .plan = plan_three,
    ALGORITHM_DEPARTURES(three_chain_departures),
    SHARED(tcqiea_params),
};
const Algorithm fcqiea_algorithm = {
    .name = "fcqiea",
    .title = "Four-chain QIEA",
    .full_name = "Four-chain quantum-inspired evolution",
    .family = FAMILY_CHAINS,
    .summary = "Three angles a variable: four solutions",
    .plan = plan_four,
    ALGORITHM_DEPARTURES(four_chain_departures),
    SHARED(fcqiea_params),
};

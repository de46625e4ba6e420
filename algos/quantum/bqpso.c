// Li's QPSO on the Bloch sphere. Each variable is a unit vector, whose x, y and z are three
// candidate solutions, so nothing ever leaves the box. The paper's tables need four departures from
// its text: δ is measured to the pivot (centre=mean gives the text's mean best), δ has a floor, a
// qubit that sits on its pivot leaves along a random axis, and G is renewed after each particle.
// Each has a parameter.
//
// X is a qubit, L the particle's own best and G the swarm's. Sections and equations are the
// paper's.
#include <math.h>
#include <string.h>

#include "algos/encoding/bloch.h"
#include "algos/engine/method.h"
#include "algos/operators/box.h"
#include "base/portable.h"
#include "base/vector.h"

enum { POPULATION, ALPHA, CENTRE, DELTA_FLOOR, ESCAPE, RENEW };
enum { CENTRE_PIVOT, CENTRE_MEAN };
static const char *const centres[] = {"pivot", "mean", NULL};
enum { RENEW_PARTICLE, RENEW_GENERATION };
static const char *const renewals[] = {"particle", "generation", NULL};

static const ParamSpec params[] = {
    [POPULATION] = PARAM_POPULATION(2, 100, "Particles, each making three objective calls"),
    [ALPHA] = {.name = "alpha",
               .role = PARAM_ROLE_ALPHA,
               .symbol = "α",
               .type = PARAM_REAL,
               .most = 4,
               .initial = 0.8,
               .step = 0.05,
               .slider_most = 2,
               .help = "Scales the rotation angle"},
    [CENTRE] = {.name = "centre",
                .role = PARAM_ROLE_CENTRE,
                .type = PARAM_CHOICE,
                .choices = centres,
                .help = "Measure δ to the pivot (fits the tables) or the mean best (the text)"},
    [DELTA_FLOOR] = {.name = "delta_floor",
                     .role = PARAM_ROLE_DELTA_FLOOR,
                     .type = PARAM_SWITCH,
                     .initial = 1,
                     .help = "Hold δ to at least 1e-8; not in the paper"},
    [ESCAPE] = {.name = "escape",
                .type = PARAM_SWITCH,
                .initial = 1,
                .help = "A qubit on its pivot leaves at random; not in the paper"},
    [RENEW] = {.name = "renew",
               .type = PARAM_CHOICE,
               .choices = renewals,
               .help = "Renew G after each particle, or each generation (the text)"},
};

enum { CHAINS = 3 }; // x, y and z

enum { QUBITS, POINTS, VALUES, SCORES, BESTS, BEST_SCORES, GLOBAL, GLOBAL_SCORE, MEAN };

static const FieldSpec fields[] = {
    [QUBITS] = {.name = "qubits",
                .type = FIELD_REAL,
                .rows = EXTENT_SAMPLES,
                .columns = EXTENT_VARIABLES,
                .role = ROLE_SPHERE},
    [POINTS] = POINTS_FIELD(EXTENT_SAMPLES),
    [VALUES] = VALUES_FIELD(EXTENT_SAMPLES),
    [SCORES] = SCORES_FIELD,
    [BESTS] = {.name = "guides",
               .type = FIELD_REAL,
               .rows = EXTENT_SAMPLES,
               .columns = EXTENT_VARIABLES,
               .role = ROLE_GUIDE_SPHERE},
    [BEST_SCORES] = GUIDE_VALUES_FIELD,
    [GLOBAL] = {.name = "global_best",
                .type = FIELD_REAL,
                .rows = EXTENT_CHAINS,
                .columns = EXTENT_VARIABLES,
                .role = ROLE_LEADER_SPHERE},
    [GLOBAL_SCORE] = {.name = "global_value", .type = FIELD_VALUE},
    [MEAN] = {.name = "mean_best",
              .type = FIELD_REAL,
              .rows = EXTENT_CHAINS,
              .columns = EXTENT_VARIABLES},
};

static bool plan(const Setup *setup, Plan *plan, Status *status) {
  (void)status;
  plan->extents[EXTENT_POPULATION] = (uint32_t)setup->params[POPULATION];
  plan->extents[EXTENT_CHAINS] = CHAINS;
  plan->extents[EXTENT_SAMPLES] = CHAINS * plan->extents[EXTENT_POPULATION];
  return true;
}

// A particle's vectors lie as a row of n x's, a row of y's and a row of z's.
static inline double *vectors_of(const Run *run, size_t field, size_t who) {
  return run_reals(run, field, CHAINS * who);
}
static inline Bloch get(const double *rows, size_t n, size_t d) {
  return (Bloch){.x = rows[d], .y = rows[n + d], .z = rows[2 * n + d]};
}
static inline void put(double *rows, size_t n, size_t d, Bloch v) {
  rows[d] = v.x;
  rows[n + d] = v.y;
  rows[2 * n + d] = v.z;
}

static Bloch random_qubit(Run *run) {
  const double theta = PI * random_uniform(run_random(run));
  const double phi = 2 * PI * random_uniform(run_random(run));
  return bloch_of_angles(theta, phi);
}

// Eq. 11: a particle is a qubit for each variable.
static void start(Run *run) {
  const size_t n = run->problem->dimensions;
  for (size_t i = 0; i < run_count(run, POPULATION); i++)
    for (size_t d = 0; d < n; d++) put(vectors_of(run, QUBITS, i), n, d, random_qubit(run));
}

// `owner` is whose best it is: the particle, or NO_INDEX for the swarm.
static void keep_if_better(Run *run, uint32_t who, uint32_t owner, double *best,
                           double *best_score) {
  const double score = run_reals(run, SCORES, 0)[who];
  const double before = *best_score;
  if (!isnan(before) && !run_better(run, score, before)) return;
  memcpy(best, vectors_of(run, QUBITS, who), CHAINS * sizeof(double) * run->problem->dimensions);
  *best_score = score;
  RUN_TELL(run, EVENT_GUIDE, .who = owner, .guide = {.before = before, .after = score});
}

static void offer_to_swarm(Run *run, uint32_t who) {
  keep_if_better(run, who, NO_INDEX, run_reals(run, GLOBAL, 0), run_reals(run, GLOBAL_SCORE, 0));
}

static void end_generation(Run *run) {
  if (run_count(run, RENEW) != RENEW_GENERATION) return;
  offer_to_swarm(run, run_best_of(run, run_reals(run, SCORES, 0), run_count(run, POPULATION)));
}

static void score(Run *run, uint32_t who) {
  // Section 3.3: the x's, the y's and the z's are three solutions. Eqs. 16 to 18 map them mirrored.
  box_score_chains(run, who, vectors_of(run, QUBITS, who));
  // Section 3.4: L, then G.
  keep_if_better(run, who, who, vectors_of(run, BESTS, who), &run_reals(run, BEST_SCORES, 0)[who]);
  if (run_count(run, RENEW) == RENEW_PARTICLE) offer_to_swarm(run, who);
}

static void score_all(Run *run) {
  for (uint32_t i = 0; i < run_count(run, POPULATION) && run_going(run); i++) score(run, i);
  end_generation(run);
}

// Eq. 19. Only its direction is used, so it is not made a unit vector.
static void average(Run *run) {
  const size_t size = CHAINS * (size_t)run->problem->dimensions;
  double *mean = run_reals(run, MEAN, 0);
  memset(mean, 0, size * sizeof(double));
  for (size_t i = 0; i < run_count(run, POPULATION); i++) {
    const double *own = vectors_of(run, BESTS, i);
    for (size_t k = 0; k < size; k++) mean[k] += own[k] / run_param(run, POPULATION);
  }
}

// One particle's rotations, in the run's scratch rows: a number or a vector for each variable, so
// that the logarithms and angles of all the variables are worked at once.
typedef struct {
  double *r;         // eq. 20's weight; this and the next two are drawn together
  double *side;      // eq. 21's sign: + from 0.5 up
  double *u;         // eq. 21's u
  double *across;    // |centre × X|
  double *along;     // centre · X
  double *delta;     // the angle from X to the centre
  double *angle;     // of the rotation
  double *sine;      // of `angle`
  double *cosine;    // of `angle`
  double *off_pivot; // 1, or 0 where X sits on its pivot
  double *pivots;    // vectors
  double *axes;      // vectors
} Turns;

static inline double *take(double **next, size_t count) {
  double *taken = *next;
  *next += count;
  return taken;
}

static inline Turns turns_in_scratch(const Run *run) {
  _Static_assert(10 + 2 * CHAINS <= SCRATCH_ROWS, "ten rows of numbers and two of vectors");
  const size_t n = run->problem->dimensions;
  double *next = run->scratch;
  Turns turns;
  turns.r = take(&next, n);
  turns.side = take(&next, n);
  turns.u = take(&next, n);
  turns.across = take(&next, n);
  turns.along = take(&next, n);
  turns.delta = take(&next, n);
  turns.angle = take(&next, n);
  turns.sine = take(&next, n);
  turns.cosine = take(&next, n);
  turns.off_pivot = take(&next, n);
  turns.pivots = take(&next, CHAINS * n);
  turns.axes = take(&next, CHAINS * n);
  return turns;
}

static void aim(Run *run, uint32_t who, const Turns *t) {
  const size_t n = run->problem->dimensions;
  const double *qubits = vectors_of(run, QUBITS, who);
  const double *own = vectors_of(run, BESTS, who);
  const double *global = run_reals(run, GLOBAL, 0);
  // Eq. 20: the pivot A lies between L and G.
  INDEPENDENT_PASSES
  for (size_t d = 0; d < n; d++) {
    const Bloch between = bloch_mix(t->r[d], get(own, n, d), 1 - t->r[d], get(global, n, d));
    put(t->pivots, n, d, bloch_unit(between));
  }
  // Eq. 22: the axis A × X, not yet of length 1.
  INDEPENDENT_PASSES
  for (size_t d = 0; d < n; d++)
    put(t->axes, n, d, bloch_cross(get(t->pivots, n, d), get(qubits, n, d)));
  // δ, the paper's β(k): the angle from X to the pivot, or to the mean best.
  const double *centre = t->pivots;
  if (run_count(run, CENTRE) == CENTRE_MEAN) centre = run_reals(run, MEAN, 0);
  INDEPENDENT_PASSES
  for (size_t d = 0; d < n; d++) {
    const Bloch normal = bloch_cross(get(centre, n, d), get(qubits, n, d));
    t->across[d] = sqrt(bloch_dot(normal, normal));
    t->along[d] = bloch_dot(get(centre, n, d), get(qubits, n, d));
  }
  vector_math()->atan2(t->across, t->along, t->delta, n);
}

// Eq. 21: the angle is ±α·ln(1/u)·δ.
static void choose_angles(Run *run, const Turns *t) {
  const double least_delta = run_count(run, DELTA_FLOOR) != 0 ? BLOCH_LEAST_DELTA : 0;
  const double least_axis_squared = 1e-30;
  const size_t n = run->problem->dimensions;
  for (size_t d = 0; d < n; d++) t->u[d] = 1 - t->u[d]; // never 0
  vector_math()->log(t->u, t->angle, n);
  for (size_t d = 0; d < n; d++) {
    const double delta = t->delta[d] > least_delta ? t->delta[d] : least_delta;
    t->angle[d] = copysign(run_param(run, ALPHA) * t->angle[d] * delta, t->side[d] - 0.5);
    Bloch axis = get(t->axes, n, d);
    const bool off_pivot = bloch_dot(axis, axis) >= least_axis_squared;
    t->off_pivot[d] = off_pivot;
    if (!off_pivot && run_count(run, ESCAPE) == 0) {
      t->angle[d] = 0; // eq. 22 gives no axis, so the qubit stays on its pivot
      continue;
    }
    if (!off_pivot) {
      axis = bloch_cross(get(t->pivots, n, d), random_qubit(run));
      t->angle[d] = PI * t->u[d];
    }
    put(t->axes, n, d, bloch_unit(axis));
  }
}

static void tell_spin(Run *run, uint32_t who, uint32_t d, const Turns *t, Bloch from) {
  const size_t n = run->problem->dimensions;
  Event event = {.kind = EVENT_SPIN,
                 .who = who,
                 .where = d,
                 .spin = {.angle = t->angle[d],
                          .delta = t->delta[d],
                          .draw = t->u[d],
                          .off_pivot = t->off_pivot[d] != 0}};
  bloch_to_floats(from, event.spin.from);
  bloch_to_floats(get(t->pivots, n, d), event.spin.pivot);
  bloch_to_floats(get(t->axes, n, d), event.spin.axis);
  run_tell(run, &event);
}

// Eqs. 23 and 24, on vectors: X becomes the pivot, turned by the angle about the axis.
static inline Bloch turned(const Turns *t, size_t n, size_t d) {
  const Bloch pivot = get(t->pivots, n, d);
  const Bloch sideways = bloch_cross(get(t->axes, n, d), pivot);
  return bloch_unit(bloch_mix(t->cosine[d], pivot, t->sine[d], sideways));
}

// Section 3.5.
static void spin(Run *run, uint32_t who) {
  const size_t n = run->problem->dimensions;
  const Turns t = turns_in_scratch(run);
  random_fill(run_random(run), t.r, 3 * n); // r, side and u
  aim(run, who, &t);
  choose_angles(run, &t);
  vector_math()->sincos(t.angle, t.sine, t.cosine, n);
  double *qubits = vectors_of(run, QUBITS, who);
  if (run_wants(run, EVENT_BIT(EVENT_SPIN), who)) {
    for (uint32_t d = 0; d < n; d++) {
      const Bloch from = get(qubits, n, d);
      put(qubits, n, d, turned(&t, n, d));
      tell_spin(run, who, d, &t, from);
    }
    return;
  }
  INDEPENDENT_PASSES
  for (size_t d = 0; d < n; d++) put(qubits, n, d, turned(&t, n, d));
  run_skip_events(run, (uint32_t)n);
}

static void fly(Run *run) {
  for (uint32_t i = 0; i < run_count(run, POPULATION) && run_going(run); i++) {
    spin(run, i);
    score(run, i);
  }
  end_generation(run);
}

// By hand only. The Pauli X gate: half a turn about the x axis.
static void flip(Run *run, uint32_t who, uint32_t where) {
  const size_t n = run->problem->dimensions;
  double *qubits = vectors_of(run, QUBITS, who);
  const Bloch from = get(qubits, n, where);
  put(qubits, n, where, (Bloch){.x = from.x, .y = -from.y, .z = -from.z});
  const double theta = portable_acos(clamp_f64(from.z, -1, 1));
  RUN_TELL(run, EVENT_FLIP, .who = who, .where = where,
           .flip = {.before = theta,
                    .after = PI - theta,
                    .from = {(float)from.x, (float)from.y, (float)from.z}});
}

static const char *why_no_mean(const Run *run) {
  if (run_count(run, CENTRE) == CENTRE_MEAN) return NULL;
  return "δ is measured to the pivot (centre = pivot)";
}

// clang-format off
#define SCORE_LINES \
  {"evaluate the x, y and z chains", EVENT_BIT(EVENT_EVALUATE) | EVENT_BIT(EVENT_CHAIN)}, \
  {"L, G ← X if better", EVENT_BIT(EVENT_GUIDE)}
// clang-format on

static const Phase phases[] = {
    {.name = "start",
     .title = "Random qubits",
     .summary = "Every variable of every particle starts as a random point on the sphere.",
     .when = WHEN_STARTING,
     .work = start,
     .code = {{"θ ← π·U, φ ← 2π·U", 0}}},
    {.name = "first",
     .title = "Evaluate the chains",
     .summary = "Each particle gives three solutions, and scores its best.",
     .when = WHEN_STARTING,
     .work = score_all,
     .code = {SCORE_LINES}},
    {.name = "average",
     .title = "Mean best",
     .summary = "M is now the mean of the personal bests.",
     .when = WHEN_LOOPING,
     .work = average,
     .why_idle = why_no_mean,
     .code = {{"M ← the mean of every L", 0}}},
    {.name = "rotate",
     .title = "Rotate and evaluate",
     .summary = "Each particle's qubits rotate about their pivots, and it is evaluated.",
     .when = WHEN_LOOPING,
     .work = fly,
     .code = {{"pivot A ← unit(r·L + (1-r)·G)", 0},
              {"δ ← angle from X to A, or to M", 0},
              {"n ← unit(A×X)", 0},
              {"b ← ±α·ln(1/U)·δ", 0},
              {"X ← A·cos b + (n×A)·sin b", EVENT_BIT(EVENT_SPIN)},
              SCORE_LINES}},
};

static const Departure departures[] = {
    {.paper = "The angle δ is measured to the mean best (equation 19).",
     .ours = "It is measured to the pivot.",
     .param = "centre",
     .value = "mean"},
    {.paper = "Equation 21 takes δ however small it is.",
     .ours = "δ is at least 1e-8.",
     .param = "delta_floor",
     .value = "off"},
    {.paper = "Equation 22 gives no axis to a qubit on its pivot.",
     .ours = "It leaves about a random axis, by up to π.",
     .param = "escape",
     .value = "off"},
    {.paper = "G is renewed once a generation.",
     .ours = "G is renewed after each particle.",
     .param = "renew",
     .value = "generation"},
    {.paper = "Equations 16 to 18 map +1 to the box's lower wall.",
     .ours = "+1 is the upper wall, which only mirrors the sphere."},
    {.paper = "Equation 24 is misprinted: it turns the mean best.",
     .ours = "The pivot is turned, as the text before equation 22 says."},
};

const Algorithm bqpso_algorithm = {
    .name = "bqpso",
    .title = "Bloch QPSO",
    .full_name = "Bloch-sphere quantum-behaved swarm",
    .family = FAMILY_SWARMS,
    .summary = "QPSO by rotations on the Bloch sphere",
    .citation = "Li, Improved Quantum-Behaved Particle Swarm Optimization, 2015",
    .takes_reals = true,
    .generations = 1000,
    ALGORITHM_TABLES(params, fields, phases),
    ALGORITHM_DEPARTURES(departures),
    .plan = plan,
    .flip = flip};

// Li's QPSO on the Bloch sphere. Each variable is a unit vector, whose x, y and z are three
// candidate solutions, so nothing ever leaves the box. The paper's tables need four departures from
// its text: δ is measured to the pivot (centre=mean gives the text's mean best), δ has a floor, a
// qubit that sits on its pivot leaves along a random axis, and G is renewed after each particle.
#include <math.h>
#include <string.h>

#include "algos/engine/inspect.h"
#include "algos/engine/method.h"
#include "algos/operators/box.h"
#include "base/portable.h"
#include "base/vector.h"

enum { POPULATION, ALPHA, CENTRE };
enum { CENTRE_PIVOT, CENTRE_MEAN };
static const char *const centres[] = {"pivot", "mean", NULL};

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
};

enum { QUBITS, POINTS, VALUES, SCORES, BESTS, BEST_SCORES, GLOBAL, GLOBAL_SCORE, MEAN };

static const FieldSpec fields[] = {
    [QUBITS] = {.name = "qubits",
                .type = FIELD_REAL,
                .rows = EXTENT_SAMPLES,
                .columns = EXTENT_VARIABLES,
                .role = ROLE_SPHERE},
    [POINTS] = {.name = "points",
                .type = FIELD_REAL,
                .rows = EXTENT_SAMPLES,
                .columns = EXTENT_VARIABLES,
                .role = ROLE_POINTS},
    [VALUES] = {.name = "values",
                .type = FIELD_VALUE,
                .rows = EXTENT_ONE,
                .columns = EXTENT_SAMPLES,
                .role = ROLE_VALUES},
    [SCORES] = {.name = "scores",
                .type = FIELD_VALUE,
                .rows = EXTENT_ONE,
                .columns = EXTENT_POPULATION,
                .role = ROLE_SCORES},
    [BESTS] = {.name = "guides",
               .type = FIELD_REAL,
               .rows = EXTENT_SAMPLES,
               .columns = EXTENT_VARIABLES,
               .role = ROLE_GUIDE_SPHERE},
    [BEST_SCORES] = {.name = "guide_values",
                     .type = FIELD_VALUE,
                     .rows = EXTENT_ONE,
                     .columns = EXTENT_POPULATION,
                     .role = ROLE_GUIDE_VALUES},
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
  plan->extents[EXTENT_CHAINS] = 3;
  plan->extents[EXTENT_SAMPLES] = 3 * plan->extents[EXTENT_POPULATION];
  return true;
}

// A particle's vectors lie as a row of n x's, a row of y's and a row of z's.
static inline Bloch get(const double *rows, size_t n, size_t d) {
  return (Bloch){rows[d], rows[n + d], rows[2 * n + d]};
}
static inline void put(double *rows, size_t n, size_t d, Bloch v) {
  rows[d] = v.x, rows[n + d] = v.y, rows[2 * n + d] = v.z;
}
static inline double dot(Bloch a, Bloch b) { return a.x * b.x + a.y * b.y + a.z * b.z; }
static inline Bloch cross(Bloch a, Bloch b) {
  return (Bloch){a.y * b.z - a.z * b.y, a.z * b.x - a.x * b.z, a.x * b.y - a.y * b.x};
}
static inline Bloch mix(double p, Bloch a, double q, Bloch b) {
  return (Bloch){p * a.x + q * b.x, p * a.y + q * b.y, p * a.z + q * b.z};
}
static inline Bloch scale(Bloch v, double by) { return (Bloch){v.x * by, v.y * by, v.z * by}; }
static inline Bloch unit(Bloch v) { return scale(v, 1 / sqrt(dot(v, v) + 1e-300)); }
static void note(float out[3], Bloch v) {
  out[0] = (float)v.x, out[1] = (float)v.y, out[2] = (float)v.z;
}

static Bloch random_qubit(Run *run) {
  const double theta = PI * random_uniform(run_random(run));
  return bloch_of_angles(theta, 2 * PI * random_uniform(run_random(run)));
}

static void start(Run *run) {
  const size_t n = run->problem->dimensions;
  for (size_t i = 0; i < run_count(run, POPULATION); i++)
    for (size_t d = 0; d < n; d++) put(run_reals(run, QUBITS, 3 * i), n, d, random_qubit(run));
}

static void keep_if_better(Run *run, uint32_t who, uint32_t owner, double *best,
                           double *best_score) {
  const double score = run_reals(run, SCORES, 0)[who], before = *best_score;
  if (!isnan(before) && !run_better(run, score, before)) return;
  memcpy(best, run_reals(run, QUBITS, 3 * (size_t)who),
         3 * sizeof(double) * run->problem->dimensions);
  *best_score = score;
  RUN_TELL(run, EVENT_GUIDE, .who = owner, .guide = {.before = before, .after = score});
}

static void score(Run *run, uint32_t who) {
  box_score_chains(run, who, run_reals(run, QUBITS, 3 * (size_t)who));
  keep_if_better(run, who, who, run_reals(run, BESTS, 3 * (size_t)who),
                 &run_reals(run, BEST_SCORES, 0)[who]);
  keep_if_better(run, who, NO_INDEX, run_reals(run, GLOBAL, 0), run_reals(run, GLOBAL_SCORE, 0));
}

static void score_all(Run *run) {
  for (uint32_t i = 0; i < run_count(run, POPULATION) && run_going(run); i++) score(run, i);
}

static void average(Run *run) {
  const size_t size = 3 * (size_t)run->problem->dimensions;
  double *mean = memset(run_reals(run, MEAN, 0), 0, size * sizeof(double));
  for (size_t i = 0; i < run_count(run, POPULATION); i++)
    for (size_t k = 0; k < size; k++)
      mean[k] += run_reals(run, BESTS, 3 * i)[k] / run_param(run, POPULATION);
}

// One particle's rotations, a number or a vector for each variable, in the run's scratch rows.
typedef struct {
  double *r, *side, *u, *across, *along, *delta, *angle, *sine, *cosine, *pivots, *axes;
} Turns;

// The pivot A, the axis A×X, and the angle δ from X to A (or to the mean best).
static void aim(Run *run, uint32_t who, const Turns *t) {
  const size_t n = run->problem->dimensions;
  const double *own = run_reals(run, BESTS, 3 * (size_t)who),
               *qubits = run_reals(run, QUBITS, 3 * (size_t)who);
  const double *global = run_reals(run, GLOBAL, 0), *mean = run_reals(run, MEAN, 0);
  for (size_t d = 0; d < n; d++)
    put(t->pivots, n, d, unit(mix(t->r[d], get(own, n, d), 1 - t->r[d], get(global, n, d))));
  for (size_t d = 0; d < n; d++) put(t->axes, n, d, cross(get(t->pivots, n, d), get(qubits, n, d)));
  const double *centre = run_count(run, CENTRE) == CENTRE_MEAN ? mean : t->pivots;
  for (size_t d = 0; d < n; d++) {
    const Bloch normal = cross(get(centre, n, d), get(qubits, n, d));
    t->across[d] = sqrt(dot(normal, normal));
    t->along[d] = dot(get(centre, n, d), get(qubits, n, d));
  }
  vector_math()->atan2(t->across, t->along, t->delta, n);
}

// b = ±α·ln(1/U)·δ. Afterwards `across` is 0 where the axis had to be drawn.
static void choose_angles(Run *run, const Turns *t) {
  const size_t n = run->problem->dimensions;
  for (size_t d = 0; d < n; d++) t->u[d] = 1 - t->u[d]; // never 0
  vector_math()->log(t->u, t->angle, n);
  for (size_t d = 0; d < n; d++) {
    Bloch axis = get(t->axes, n, d);
    t->across[d] = dot(axis, axis) >= 1e-30;
    t->angle[d] =
        copysign(run_param(run, ALPHA) * t->angle[d] * (t->delta[d] > 1e-8 ? t->delta[d] : 1e-8),
                 t->side[d] - 0.5);
    if (t->across[d] == 0) {
      axis = cross(get(t->pivots, n, d), random_qubit(run));
      t->angle[d] = PI * t->u[d];
    }
    put(t->axes, n, d, unit(axis));
  }
}

static void spin(Run *run, uint32_t who) {
  const size_t n = run->problem->dimensions;
  double *s = run->scratch, *qubits = run_reals(run, QUBITS, 3 * (size_t)who);
  const Turns t = {s,         s + n,     s + 2 * n, s + 3 * n, s + 4 * n, s + 5 * n,
                   s + 6 * n, s + 7 * n, s + 8 * n, s + 9 * n, s + 12 * n};
  random_fill(run_random(run), t.r, 3 * n);
  aim(run, who, &t);
  choose_angles(run, &t);
  vector_math()->sincos(t.angle, t.sine, t.cosine, n);
  const bool telling = run_wants(run, EVENT_BIT(EVENT_SPIN), who);
  for (uint32_t d = 0; d < n; d++) {
    const Bloch pivot = get(t.pivots, n, d), axis = get(t.axes, n, d), from = get(qubits, n, d);
    put(qubits, n, d, unit(mix(t.cosine[d], pivot, t.sine[d], cross(axis, pivot))));
    if (!telling) continue;
    Event event = {.kind = EVENT_SPIN,
                   .who = who,
                   .where = d,
                   .spin = {.angle = t.angle[d],
                            .delta = t.delta[d],
                            .draw = t.u[d],
                            .off_pivot = t.across[d] != 0}};
    note(event.spin.from, from);
    note(event.spin.pivot, pivot);
    note(event.spin.axis, axis);
    run_tell(run, &event);
  }
  if (!telling) run_skip_events(run, (uint32_t)n);
}

static void fly(Run *run) {
  for (uint32_t i = 0; i < run_count(run, POPULATION) && run_going(run); i++) {
    spin(run, i);
    score(run, i);
  }
}

// The Pauli X gate: half a turn about the x axis.
static void flip(Run *run, uint32_t who, uint32_t where) {
  const size_t n = run->problem->dimensions;
  double *qubits = run_reals(run, QUBITS, 3 * (size_t)who);
  const Bloch from = get(qubits, n, where);
  put(qubits, n, where, (Bloch){from.x, -from.y, -from.z});
  const double theta = portable_acos(clamp_f64(from.z, -1, 1));
  RUN_TELL(run, EVENT_FLIP, .who = who, .where = where,
           .flip = {.before = theta,
                    .after = PI - theta,
                    .from = {(float)from.x, (float)from.y, (float)from.z}});
}

static const char *why_no_mean(const Run *run) {
  return run_count(run, CENTRE) == CENTRE_MEAN ? NULL
                                               : "δ is measured to the pivot (centre = pivot)";
}

#define SCORE_LINES                                                                                \
  {"evaluate the x, y and z chains", EVENT_BIT(EVENT_EVALUATE) | EVENT_BIT(EVENT_CHAIN)}, {        \
    "L, G ← X if better", EVENT_BIT(EVENT_GUIDE)                                                   \
  }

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
              {"δ ← angle(A, X); n ← unit(A×X)", 0},
              {"b ← ±α·ln(1/U)·δ", 0},
              {"X ← A·cos b + (n×A)·sin b", EVENT_BIT(EVENT_SPIN)},
              SCORE_LINES}},
};

const Algorithm bqpso_algorithm = {
    .name = "bqpso",
    .title = "Bloch QPSO",
    .summary = "QPSO by rotations on the Bloch sphere",
    .citation = "Li, Improved Quantum-Behaved Particle Swarm Optimization, 2015",
    .takes_reals = true,
    .generations = 1000,
    ALGORITHM_TABLES(params, fields, phases),
    .plan = plan,
    .flip = flip};

// Li's QPSO on the Bloch sphere. Each variable is a unit vector, whose x, y and z are three
// candidate solutions, so nothing ever leaves the box. The paper's tables need four departures from
// its text: δ is measured to the pivot (centre=mean gives the text's mean best), δ has a floor, a
// qubit that sits on its pivot leaves along a random axis, and G is renewed after each particle.
// Each has a parameter.
//
// X is a qubit, L the particle's own best and G the swarm's. Sections and equations are the
// paper's.
#include "algos/quantum/bqpso.h"

#include <math.h>
#include <string.h>

#include "algos/operators/box.h"
#include "base/portable.h"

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

// Eqs. 16 to 18 as printed take +1 to the lower wall.
static const double *mirrored(const Run *run, const double *coordinates) {
  const size_t size = CHAINS * (size_t)run->problem->dimensions;
  for (size_t k = 0; k < size; k++) run->scratch[k] = -coordinates[k];
  return run->scratch;
}

static void score(Run *run, uint32_t who) {
  // Section 3.3: the x's, the y's and the z's are three solutions.
  const double *coordinates = vectors_of(run, QUBITS, who);
  if (run_count(run, MIRROR) != 0) coordinates = mirrored(run, coordinates);
  box_score_chains(run, who, coordinates);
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

static void fly(Run *run) {
  for (uint32_t i = 0; i < run_count(run, POPULATION) && run_going(run); i++) {
    bqpso_spin(run, i);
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
  if (run_count(run, CENTRE) == CENTRE_MEAN || run_count(run, TURNED) == CENTRE_MEAN) return NULL;
  return "δ is measured to the pivot (centre = pivot)";
}

static const char *rotate_line(const Run *run, size_t line) {
  enum { ANGLE_LINE = 1, TURN_LINE = 4, KEEP_LINE = 6 };
  if (line == ANGLE_LINE && run_count(run, CENTRE) == CENTRE_MEAN) return "δ ← angle from X to M";
  if (line == TURN_LINE && run_count(run, TURNED) == CENTRE_MEAN)
    return "X ← M turned by b about n";
  if (line == KEEP_LINE && run_count(run, RENEW) == RENEW_GENERATION)
    return "L ← X if better; G at the end";
  return NULL;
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
     .line_instead = rotate_line,
     .code = {{"pivot A ← unit(r·L + (1-r)·G)", 0},
              {"δ ← angle from X to A", 0},
              {"n ← unit(A×X)", 0},
              {"b ← ±α·ln(1/U)·δ", 0},
              {"X ← A·cos b + (n×A)·sin b", EVENT_BIT(EVENT_SPIN)},
              SCORE_LINES}},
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
    ALGORITHM_TABLES(bqpso_params, fields, phases),
    ALGORITHM_DEPARTURES(bqpso_departures),
    .plan = plan,
    .flip = flip};

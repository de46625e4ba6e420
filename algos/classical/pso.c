// Particle swarm optimisation with Clerc and Kennedy's constriction and one global best. Particles
// start at rest; one that meets a wall stops there in that coordinate.
#include <math.h>

#include "algos/engine/method.h"
#include "algos/operators/box.h"

enum { POPULATION, CONSTRICTION, COGNITIVE, SOCIAL };

#define PULL(name_, symbol_, help_)                                                                \
  {                                                                                                \
    .name = (name_), .symbol = (symbol_), .type = PARAM_REAL, .most = 4, .initial = 2.05,          \
    .step = 0.05, .help = (help_)                                                                  \
  }
static const ParamSpec params[] = {
    [POPULATION] = PARAM_POPULATION(2, 50, "Particles"),
    [CONSTRICTION] = PARAM_FRACTION("constriction", "χ", 0.7298, 0.01, "Damps every velocity"),
    [COGNITIVE] = PULL("cognitive", "c1", "The pull toward the particle's own best"),
    [SOCIAL] = PULL("social", "c2", "The pull toward the swarm's best"),
};

enum { POINTS, VELOCITIES, VALUES, BESTS, BEST_VALUES };

static const FieldSpec fields[] = {
    [POINTS] = POINTS_FIELD(EXTENT_POPULATION),
    [VELOCITIES] = {.name = "velocities",
                    .type = FIELD_REAL,
                    .rows = EXTENT_POPULATION,
                    .columns = EXTENT_VARIABLES,
                    .role = ROLE_VELOCITIES},
    [VALUES] = VALUES_FIELD(EXTENT_POPULATION),
    [BESTS] = GUIDE_POINTS_FIELD,
    [BEST_VALUES] = GUIDE_VALUES_FIELD,
};

static double length_of(const double *v, size_t n) {
  double sum = 0;
  for (size_t d = 0; d < n; d++) sum += v[d] * v[d];
  return sqrt(sum);
}

static void fly_particle(Run *run, uint32_t who, uint32_t leader) {
  const size_t n = run->problem->dimensions;
  const double chi = run_param(run, CONSTRICTION);
  const double c1 = run_param(run, COGNITIVE);
  const double c2 = run_param(run, SOCIAL);
  const double *own = run_reals(run, BESTS, who);
  const double *global = run_reals(run, BESTS, leader);
  const double *lower = run->problem->lower;
  const double *upper = run->problem->upper;
  double *restrict x = run_reals(run, POINTS, who);
  double *restrict v = run_reals(run, VELOCITIES, who);
  // Whoever hears EVENT_FLY finds the draws here: a row for each pull.
  double *u = run->scratch;
  random_fill(run_random(run), u, 2 * n);
  // v ← χ·(v + c1·U·(L - x) + c2·U·(G - x)), where L is its own best and G the swarm's.
  for (size_t d = 0; d < n; d++)
    v[d] = chi * (v[d] + c1 * u[d] * (own[d] - x[d]) + c2 * u[n + d] * (global[d] - x[d]));
  // x ← x + v, as far as the walls.
  for (size_t d = 0; d < n; d++) {
    const double speed = v[d];
    const double free = x[d] + speed;
    const double held = clamp_f64(free, lower[d], upper[d]);
    // A velocity that decays into the subnormal numbers would slow the arithmetic a hundredfold.
    const bool moving = fabs(speed) > 1e-300;
    const bool inside = held == free;
    v[d] =
        (inside & moving) ? speed : 0; // not &&, whose branch would stop the loop being vectorised
    x[d] = held;
  }
  run_reals(run, VALUES, 0)[who] = NAN;
  RUN_TELL(run, EVENT_FLY, .who = who,
           .fly = {.speed = length_of(v, n),
                   .leader = leader,
                   .constriction = chi,
                   .cognitive = c1,
                   .social = c2});
}

static void fly(Run *run) {
  const uint32_t population = run_count(run, POPULATION);
  const uint32_t leader = run_best_of(run, run_reals(run, BEST_VALUES, 0), population);
  for (uint32_t i = 0; i < population; i++) fly_particle(run, i, leader);
}

static const Phase phases[] = {
    {.name = "start",
     .title = "Scatter",
     .summary = "The particles start at rest, all over the box.",
     .when = WHEN_STARTING,
     .work = box_scatter,
     .code = {{"x ← uniform at random; v ← 0", EVENT_BIT(EVENT_PLACE)}}},
    {.name = "fly",
     .title = "Fly",
     .summary = "Each particle is pulled toward its own best and the swarm's.",
     .when = WHEN_LOOPING,
     .work = fly,
     .picture = PICTURE_PULLS,
     .code = {{"v ← χ(v + c1·U(L-x) + c2·U(G-x))", 0}, {"x ← x + v", EVENT_BIT(EVENT_FLY)}}},
    {.name = "evaluate",
     .title = "Evaluate",
     .summary = "Each particle gets its value.",
     .when = WHEN_ALWAYS,
     .work = run_evaluate_all,
     .picture = PICTURE_PULLS,
     .code = {{"evaluate f(x)", EVENT_BIT(EVENT_EVALUATE)}}},
    {.name = "store",
     .title = "Keep the bests",
     .summary = "No particle beat its own best.",
     .when = WHEN_ALWAYS,
     .work = box_keep_guides,
     .picture = PICTURE_PULLS,
     .code = {{"L ← x if better; G ← the best L", EVENT_BIT(EVENT_GUIDE)}}},
};

static const Departure departures[] = {
    {.paper = "Zhang, Wang and Zhang cite their settings, and give only a population of 50.",
     .ours = "It has the usual constriction, starts at rest, and stops at a wall."},
};

const Algorithm pso_algorithm = {.name = "pso",
                                 .title = "Particle swarm",
                                 .family = FAMILY_CLASSICAL,
                                 .summary = "Particles with velocities, pulled toward good places",
                                 .citation = "The textbook form, with constriction",
                                 .takes_reals = true,
                                 .generations = 1000,
                                 ALGORITHM_TABLES(params, fields, phases),
                                 ALGORITHM_DEPARTURES(departures),
                                 .plan = box_plan};

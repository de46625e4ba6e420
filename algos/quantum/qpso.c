// Quantum-behaved particle swarm optimisation, as Li describes it. A particle has no velocity: each
// coordinate is drawn from a potential well centred between its own best and the swarm's. A
// coordinate that leaves the box is redrawn, unless outside=keep, which the paper's tables fit.
//
// The paper's eq. 8 has one centre, P. As in its eqs. 19 and 20, the well's width is measured to
// the mean best M, unless width_from=centre, and its centre lies between the particle's best L and
// the swarm's G.
#include <math.h>
#include <string.h>

#include "algos/engine/method.h"
#include "algos/operators/box.h"
#include "base/vector.h"

enum { POPULATION, ALPHA, OUTSIDE, WIDTH_FROM, COUNT_OUTSIDE };
enum { OUTSIDE_REDRAW, OUTSIDE_KEEP };
static const char *const outsides[] = {"redraw", "keep", NULL};
enum { FROM_CENTRE, FROM_MEAN };
static const char *const width_origins[] = {"centre", "mean", NULL};

static const ParamSpec params[] = {
    [POPULATION] = PARAM_POPULATION(2, 100, "Particles"),
    [ALPHA] = {.name = "alpha",
               .role = PARAM_ROLE_ALPHA,
               .symbol = "α",
               .type = PARAM_REAL,
               .most = 4,
               .initial = 0.8,
               .step = 0.05,
               .slider_most = 2,
               .help = "Scales the width of the potential well"},
    [OUTSIDE] = {.name = "outside",
                 .type = PARAM_CHOICE,
                 .choices = outsides,
                 .help = "What becomes of a coordinate that leaves the box"},
    [WIDTH_FROM] = {.name = "width_from",
                    .role = PARAM_ROLE_CENTRE,
                    .type = PARAM_CHOICE,
                    .choices = width_origins,
                    .initial = FROM_MEAN,
                    .help = "Measure the well to its centre (equation 8) or the mean best"},
    [COUNT_OUTSIDE] = {.name = "count_outside",
                       .role = PARAM_ROLE_COUNT_OUTSIDE,
                       .type = PARAM_SWITCH,
                       .restart = true,
                       .help = "Let a point outside the box be the best, as release 1 did",
                       PARAM_CORRECTS(1)},
};

enum { POINTS, VALUES, BESTS, BEST_VALUES, MEAN };

static const FieldSpec fields[] = {
    [POINTS] = POINTS_FIELD(EXTENT_POPULATION),
    [VALUES] = VALUES_FIELD(EXTENT_POPULATION),
    [BESTS] = GUIDE_POINTS_FIELD,
    [BEST_VALUES] = GUIDE_VALUES_FIELD,
    [MEAN] = {.name = "mean_best",
              .type = FIELD_REAL,
              .rows = EXTENT_ONE,
              .columns = EXTENT_VARIABLES,
              .role = ROLE_CENTRE},
};

// M, as in eq. 19.
static void average(Run *run) {
  const size_t n = run->problem->dimensions;
  double *mean = run_reals(run, MEAN, 0);
  memset(mean, 0, n * sizeof(double));
  for (uint32_t i = 0; i < run_count(run, POPULATION); i++)
    for (size_t d = 0; d < n; d++) mean[d] += run_reals(run, BESTS, i)[d];
  for (size_t d = 0; d < n; d++) mean[d] /= run_param(run, POPULATION);
}

static void jump_particle(Run *run, uint32_t who, const double *global) {
  const size_t n = run->problem->dimensions;
  double *x = run_reals(run, POINTS, who);
  const double *own = run_reals(run, BESTS, who);
  const double *mean = run_reals(run, MEAN, 0);
  const bool redraws = run_count(run, OUTSIDE) == OUTSIDE_REDRAW;
  const bool from_mean = run_count(run, WIDTH_FROM) == FROM_MEAN;

  // Three draws for each variable, made at once: the centre's weight, the sign, and u.
  double *r = run->scratch;
  double *side = r + n;
  double *u = side + n;
  double *log_u = u + n;
  random_fill(run_random(run), r, 3 * n);
  for (size_t d = 0; d < n; d++) u[d] = 1 - u[d]; // never 0
  vector_math()->log(u, log_u, n);

  run_reals(run, VALUES, 0)[who] = NAN;
  for (uint32_t d = 0; d < n; d++) {
    const double old = x[d];
    const double centre = r[d] * own[d] + (1 - r[d]) * global[d]; // as in eq. 20
    const double origin = from_mean ? mean[d] : centre;
    const double width = run_param(run, ALPHA) * fabs(origin - old);
    x[d] = centre + copysign(width * log_u[d], side[d] - 0.5); // eq. 8
    const bool lost = redraws && !run_in_box(run, d, x[d]);
    if (lost) x[d] = box_draw_coordinate(run, d);
    RUN_TELL(run, EVENT_JUMP, .who = who, .where = d,
             .jump = {.old_x = old,
                      .new_x = x[d],
                      .centre = centre,
                      .width = width,
                      .draw = u[d],
                      .inside = !lost});
  }
}

static void jump(Run *run) {
  const uint32_t population = run_count(run, POPULATION);
  const uint32_t leader = run_best_of(run, run_reals(run, BEST_VALUES, 0), population);
  const double *global = run_reals(run, BESTS, leader);
  for (uint32_t i = 0; i < population; i++) jump_particle(run, i, global);
}

static const char *jump_line(const Run *run, size_t line) {
  enum { DISTANCE_LINE = 1 };
  const bool from_centre = run_count(run, WIDTH_FROM) == FROM_CENTRE;
  return line == DISTANCE_LINE && from_centre ? "distance ← |A-x|" : NULL;
}

static const Phase phases[] = {
    {.name = "start",
     .title = "Scatter",
     .summary = "The particles start at random, all over the box.",
     .when = WHEN_STARTING,
     .work = box_scatter,
     .code = {{"x ← uniform at random", EVENT_BIT(EVENT_PLACE)}}},
    {.name = "jump",
     .title = "Jump in the well",
     .summary = "Each coordinate is drawn afresh around a point between two bests.",
     .when = WHEN_LOOPING,
     .work = jump,
     .line_instead = jump_line,
     .code = {{"A ← r·L + (1-r)·G", 0},
              {"distance ← |M-x|", 0},
              {"x ← A ± α·distance·ln(1/U)", EVENT_BIT(EVENT_JUMP)}}},
    {.name = "evaluate",
     .title = "Evaluate",
     .summary = "Each particle gets its value.",
     .when = WHEN_ALWAYS,
     .work = run_evaluate_all,
     .code = {{"evaluate f(x)", EVENT_BIT(EVENT_EVALUATE)}}},
    {.name = "store",
     .title = "Keep the bests",
     .summary = "No particle beat its own best.",
     .when = WHEN_ALWAYS,
     .work = box_keep_guides,
     .code = {{"L ← x if better; G ← the best L", EVENT_BIT(EVENT_GUIDE)}}},
    {.name = "average",
     .title = "Mean best",
     .summary = "M is now the mean of the personal bests.",
     .when = WHEN_ALWAYS,
     .work = average,
     .code = {{"M ← the mean of every L", 0}}},
};

static const Departure departures[] = {
    {.paper = "Equation 8 measures the well's width to its centre, |x-P|.",
     .ours = "It is measured to the mean best, |M-x|.",
     .param = "width_from",
     .value = "centre"},
    {.paper = "Nothing brings back a particle that leaves the box.",
     .ours = "A coordinate outside the box is redrawn.",
     .param = "outside",
     .value = "keep"},
    {.paper = "The text does not say what P is in equation 8.",
     .ours = "It is a random point between L and G, as in equation 20."},
};

const Algorithm qpso_algorithm = {
    .name = "qpso",
    .title = "QPSO",
    .full_name = "Quantum-behaved particle swarm",
    .family = FAMILY_SWARMS,
    .summary = "Particles drawn from a potential well, with no velocity",
    .citation = "As in Li, Improved Quantum-Behaved Particle Swarm Optimization, 2015",
    .takes_reals = true,
    .generations = 1000,
    ALGORITHM_TABLES(params, fields, phases),
    ALGORITHM_DEPARTURES(departures),
    .plan = box_plan};

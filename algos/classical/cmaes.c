// Hansen's covariance matrix adaptation evolution strategy: points are drawn from one normal
// distribution, which learns from the better half of them. It was read from public code.
#include "algos/classical/cmaes.h"

#include <math.h>
#include <string.h>

#include "algos/operators/box.h"
#include "base/portable.h"

enum { MOST_DIMENSIONS = 200 }; // decomposing C takes time as their cube
enum { POPULATION, SIGMA, START };
enum { START_RANDOM, START_CENTRE };

static const char *const starts[] = {[START_RANDOM] = "random", [START_CENTRE] = "centre", NULL};

static const ParamSpec params[] = {
    [POPULATION] = PARAM_POPULATION(0, 0, "Samples; 0 takes 4 + 3 ln n for n variables"),
    [SIGMA] = {.name = "sigma",
               .symbol = "σ",
               .type = PARAM_REAL,
               .least = 1e-9,
               .most = 1,
               .initial = 0.3,
               .step = 0.01,
               .restart = true,
               .help = "The first step size, as a share of the box's width"},
    [START] = {.name = "start",
               .type = PARAM_CHOICE,
               .choices = starts,
               .restart = true,
               .help = "Where in the box the mean starts"},
};

static const FieldSpec fields[] = {
    [CMAES_POINTS] = POINTS_FIELD(EXTENT_POPULATION),
    [CMAES_VALUES] = VALUES_FIELD(EXTENT_POPULATION),
    [CMAES_STEPS] = {.name = "steps",
                     .type = FIELD_REAL,
                     .rows = EXTENT_POPULATION,
                     .columns = EXTENT_VARIABLES},
    [CMAES_WEIGHTS] = {.name = "weights",
                       .type = FIELD_REAL,
                       .rows = EXTENT_ONE,
                       .columns = EXTENT_POPULATION,
                       .role = ROLE_NORMAL_WEIGHTS},
    [CMAES_MEAN] = {.name = "mean",
                    .type = FIELD_REAL,
                    .rows = EXTENT_ONE,
                    .columns = EXTENT_VARIABLES,
                    .role = ROLE_NORMAL_MEAN},
    [CMAES_SIGMA] = {.name = "step_size",
                     .type = FIELD_REAL,
                     .rows = EXTENT_ONE,
                     .columns = EXTENT_ONE,
                     .role = ROLE_NORMAL_STEP},
    [CMAES_COVARIANCE] = {.name = "covariance",
                          .type = FIELD_REAL,
                          .rows = EXTENT_VARIABLES,
                          .columns = EXTENT_VARIABLES},
    [CMAES_AXES] = {.name = "axes",
                    .type = FIELD_REAL,
                    .rows = EXTENT_VARIABLES,
                    .columns = EXTENT_VARIABLES,
                    .role = ROLE_NORMAL_AXES},
    [CMAES_LENGTHS] = {.name = "axis_lengths",
                       .type = FIELD_REAL,
                       .rows = EXTENT_ONE,
                       .columns = EXTENT_VARIABLES},
    [CMAES_SIGMA_PATH] = {.name = "step_size_path",
                          .type = FIELD_REAL,
                          .rows = EXTENT_ONE,
                          .columns = EXTENT_VARIABLES},
    [CMAES_SHAPE_PATH] = {.name = "covariance_path",
                          .type = FIELD_REAL,
                          .rows = EXTENT_ONE,
                          .columns = EXTENT_VARIABLES},
};

static bool plan(const Setup *setup, Plan *plan, Status *status) {
  const uint32_t n = setup->problem->dimensions;
  if (n > MOST_DIMENSIONS)
    return STATUS_MISUSE(status, "cmaes takes at most %d dimensions, not %u", MOST_DIMENSIONS, n);
  uint32_t population = (uint32_t)setup->params[POPULATION];
  if (population == 1)
    return STATUS_MISUSE(status, "cmaes needs a population of 2 or more, or 0 to choose its own");
  if (population == 0) population = 4 + (uint32_t)(3 * portable_log(n));
  plan->extents[EXTENT_POPULATION] = population;
  plan->extents[EXTENT_SAMPLES] = population;
  return true;
}

// Marsaglia's polar method.
static double standard_normal(Random *random) {
  while (true) {
    const double u = 2 * random_uniform(random) - 1;
    const double v = 2 * random_uniform(random) - 1;
    const double square = u * u + v * v;
    if (square > 0 && square < 1) return u * sqrt(-2 * portable_log(square) / square);
  }
}

// A wall can bend a step across a thin ellipse, where it counts as very long and would blow up σ.
static void shorten(Run *run, double *step) {
  const size_t n = run->problem->dimensions;
  cmaes_whiten(run, step, run->scratch);
  const double length = sqrt(cmaes_dot(run->scratch, run->scratch, n));
  const double most = sqrt((double)n) + 2 * (double)n / ((double)n + 2);
  if (length <= most) return;
  for (size_t d = 0; d < n; d++) step[d] *= most / length;
}

static void draw_point(Run *run, uint32_t who) {
  const Problem *problem = run->problem;
  const size_t n = problem->dimensions;
  const double *mean = run_reals(run, CMAES_MEAN, 0);
  const double sigma = *run_reals(run, CMAES_SIGMA, 0);
  double *step = run_reals(run, CMAES_STEPS, who);
  double *x = run_reals(run, CMAES_POINTS, who);
  memset(step, 0, n * sizeof *step);
  double squares = 0;
  for (size_t k = 0; k < n; k++) {
    const double *axis = run_reals(run, CMAES_AXES, k);
    const double z = standard_normal(run_random(run));
    squares += z * z;
    for (size_t d = 0; d < n; d++) step[d] += z * axis[d];
  }
  uint32_t walled = 0;
  for (size_t d = 0; d < n; d++) {
    const double unit = sigma * cmaes_width(run, d);
    const double drawn = mean[d] + unit * step[d];
    x[d] = clamp_f64(drawn, problem->lower[d], problem->upper[d]);
    if (x[d] == drawn) continue;
    step[d] = (x[d] - mean[d]) / unit;
    walled++;
  }
  if (walled > 0) shorten(run, step);
  run_reals(run, CMAES_VALUES, 0)[who] = NAN;
  RUN_TELL(run, EVENT_DRAW, .who = who, .drawn = {.deviations = sqrt(squares), .walled = walled});
}

static void draw(Run *run) {
  const uint32_t population = run_extent(run, EXTENT_POPULATION);
  memset(run_reals(run, CMAES_WEIGHTS, 0), 0, population * sizeof(double));
  for (uint32_t i = 0; i < population; i++) draw_point(run, i);
}

static void start(Run *run) {
  double *mean = run_reals(run, CMAES_MEAN, 0);
  for (uint32_t d = 0; d < run->problem->dimensions; d++) {
    if (run_count(run, START) == START_CENTRE)
      mean[d] = run->problem->lower[d] + cmaes_width(run, d) / 2;
    else
      mean[d] = box_draw_coordinate(run, d);
  }
  *run_reals(run, CMAES_SIGMA, 0) = run_param(run, SIGMA);
  cmaes_make_round(run);
  draw(run);
}

static const Phase phases[] = {
    {.name = "start",
     .title = "Start",
     .summary = "The first solutions are drawn about the mean, alike in every direction.",
     .when = WHEN_STARTING,
     .work = start,
     .code = {{"m ← start; C ← identity", 0},
              {"x ← normal(m, σ²C), boxed", EVENT_BIT(EVENT_DRAW)}}},
    {.name = "draw",
     .title = "Draw",
     .summary = "Every solution is drawn afresh about the mean, in the shape of the ellipse.",
     .when = WHEN_LOOPING,
     .work = draw,
     .code = {{"x ← normal(m, σ²C), boxed", EVENT_BIT(EVENT_DRAW)}, {"y ← (x - m)/σ", 0}}},
    {.name = "evaluate",
     .title = "Evaluate",
     .summary = "Each solution gets its value.",
     .when = WHEN_ALWAYS,
     .work = run_evaluate_all,
     .code = {{"evaluate f(x)", EVENT_BIT(EVENT_EVALUATE)}}},
    {.name = "adapt",
     .title = "Adapt",
     .summary =
         "The ellipse moves to the better half, stretches along their steps, and is resized.",
     .when = WHEN_ALWAYS,
     .work = cmaes_adapt,
     .code = {{"w ← by rank; 0 for worse half", 0},
              {"m ← m + σ·sum(w·y)", EVENT_BIT(EVENT_RECENTRE)},
              {"ps, pc ← fade, add sum(w·y)", 0},
              {"C ← mix C, pc², sum(w·y²)", EVENT_BIT(EVENT_RESHAPE)},
              {"σ ← up if ps long, or down", EVENT_BIT(EVENT_RESCALE)}}},
};

static const Departure departures[] = {
    {.paper = "Hansen's short code, read in place of the paper, has no box.",
     .ours = "A coordinate outside goes to the wall, and the update learns from that point."},
    {.paper = "That code is given its start and σ in the problem's units.",
     .ours = "The mean starts at random, and σ is a share of each variable's range."},
    {.paper = "That code stops once it has converged.",
     .ours = "The run goes on, with σ and the ellipse's thinness held within limits."},
};

const Algorithm cmaes_algorithm = {.name = "cmaes",
                                   .title = "CMA-ES",
                                   .full_name = "Covariance matrix adaptation",
                                   .family = FAMILY_CLASSICAL,
                                   .summary =
                                       "A normal distribution that learns the valley's shape",
                                   .citation = "Hansen; read from public code (purecma)",
                                   .takes_reals = true,
                                   .generations = 1000,
                                   ALGORITHM_TABLES(params, fields, phases),
                                   ALGORITHM_DEPARTURES(departures),
                                   .plan = plan};

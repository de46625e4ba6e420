// CMA-ES against the figures of Hansen's own code, and where its numbers are under strain.
#include <math.h>

#include "algos/classical/cmaes.h"
#include "algos/setup_options.h"
#include "studies/statistics.h"
#include "tests/support/runs.h"
#include "tests/support/suite.h"

// The margins are about three standard errors of a median of so few runs.
static const struct {
  double condition;
  double evaluations;
  double margin;
} figures[] = {{.condition = 1, .evaluations = 1340, .margin = 100},
               {.condition = 1e6, .evaluations = 5800, .margin = 300}};

START_TEST(it_needs_the_published_evaluations) {
  enum { RUNS = 15 };
  Text formula = text_of("x1^2");
  for (int32_t d = 1; d < 10; d++)
    text_add(&formula, "+%.6g*x%d^2", pow(figures[_i].condition, d / 9.0), d + 1);
  double counts[RUNS];
  for (int32_t seed = 0; seed < RUNS; seed++) {
    Run *run = run_from("-a cmaes --formula %s -d 10 --bounds -4.5:5.5 --set start=centre "
                        "--set sigma=0.03 --target 1e-8 --seed %d",
                        formula.text, seed + 1);
    run_to_end(run);
    ck_assert_uint_eq(run_extent(run, EXTENT_POPULATION), 10);
    counts[seed] = (double)run->state->evaluations;
    run_free(run);
  }
  statistics_sort(counts, RUNS);
  ck_assert_double_eq_tol(counts[RUNS / 2], figures[_i].evaluations, figures[_i].margin);
}

static const struct {
  const char *options;
  double best;
} strains[] = {
    {.options = "--formula 0*x+0*y --bounds -1:1", .best = 0},
    {.options = "--formula (sqrt(x)-0.5)^2+y^2 --bounds -1:1", .best = 0},
    {.options = "--formula sqrt(x-5)+y --bounds -1:1", .best = NAN},
    {.options = "--formula x+y --bounds 1:2", .best = 2},
    {.options = "--formula x+y --bounds 1:2 --maximize --set population=100", .best = 4},
    {.options = "--formula (x-y)^2 --bounds -1:1", .best = 0},
    {.options = "-p sphere -d 1", .best = 0},
    {.options = "-p sphere -d 4 --shift 1", .best = 0},
};

START_TEST(it_stays_finite_and_in_the_box) {
  Run *run = run_from("-a cmaes %s --target none --generations 4000 --seed 1", strains[_i].options);
  while (run_step_generation(run)) {
    const double sigma = *run_reals(run, CMAES_SIGMA, 0);
    if (!isnormal(sigma)) ck_abort_msg("σ is %g", sigma);
    for (uint32_t d = 0; d < run->problem->dimensions; d++)
      if (!run_in_box(run, d, run_reals(run, CMAES_POINTS, 0)[d]) ||
          !isnormal(run_reals(run, CMAES_LENGTHS, 0)[d]))
        ck_abort_msg("variable %u is lost", d);
  }
  if (isnan(strains[_i].best))
    ck_assert_double_nan(run->state->best_value);
  else
    ck_assert_double_eq_tol(run->state->best_value, strains[_i].best, 1e-3);
  run_free(run);
}

START_TEST(the_axes_multiply_back_to_the_covariance) {
  Run *run = run_from("-a cmaes -p rosenbrock -d 6 --generations 150 --seed 1");
  run_to_end(run);
  const double size = run_reals(run, CMAES_COVARIANCE, 0)[0];
  for (size_t i = 0; i < 6; i++) {
    for (size_t j = 0; j < 6; j++) {
      double sum = 0;
      for (size_t k = 0; k < 6; k++)
        sum += run_reals(run, CMAES_AXES, k)[i] * run_reals(run, CMAES_AXES, k)[j];
      ck_assert_double_eq_tol(sum, run_reals(run, CMAES_COVARIANCE, i)[j], 1e-10 * size);
    }
  }
  run_free(run);
}

START_TEST(it_refuses_what_it_cannot_run) {
  Setup setup;
  Status status;
  ck_assert(!setup_parse("-a cmaes -p sphere -d 201", false, &setup, &status));
  ASSERT_CONTAINS(status.message, "at most 200 dimensions");
  ck_assert(!setup_parse("-a cmaes -p sphere --set population=1", false, &setup, &status));
  ASSERT_CONTAINS(status.message, "2 or more");
}

SUITE(EACH(it_needs_the_published_evaluations, COUNT_OF(figures)),
      EACH(it_stays_finite_and_in_the_box, COUNT_OF(strains)),
      ONCE(the_axes_multiply_back_to_the_covariance), ONCE(it_refuses_what_it_cannot_run))

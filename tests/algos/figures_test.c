// Each method against figures from an independent implementation of the same reading of its paper
// (see docs/algorithms.md). The margins allow for sampling error on both sides.
// That implementation starts the chains round the circle, and counts points outside the box.
#include <math.h>

#include "studies/summary.h"
#include "tests/support/runs.h"
#include "tests/support/suite.h"

typedef enum { EVALUATIONS, GENERATIONS, MEAN, MEDIAN, SUCCESS, RATIO } Figure;

#define TABLE_7                                                                                    \
  "-a qea -d 30 --set population=100 --set group=100 --set migration=0 --set angle=0.06pi "        \
  "--generations 1500 "
#define TRAPS "-p trap -d 100 --target none --set epsilon=0.01 --set observations=3 --set stop=cav "
#define TWO_PHASE "-a tpqea --set delta=0.05 --set phase1_stop=cav --set phase1_gamma=0.9"
#define LI "-d 20 --set population=80 --generations 20000 "

static const struct {
  const char *options;
  uint32_t runs;
  Figure figure;
  double expected, margin;
} cells[] = {
    {"-a eqts -p abs", 100, EVALUATIONS, 669, 0.3 * 669},
    {"-a eqts -p ackley", 100, EVALUATIONS, 331, 0.3 * 331},
    {"-a eqts -p griewank", 100, EVALUATIONS, 922, 0.3 * 922},
    {"-a eqts -p rastrigin", 100, EVALUATIONS, 1056, 0.3 * 1056},
    {"-a eqts -p rosenbrock --set patience=10", 100, EVALUATIONS, 5445, 0.3 * 5445},
    {"-a eqts -p schwefel", 100, EVALUATIONS, 11562, 0.3 * 11562},
    {"-a eqts -p sphere", 100, EVALUATIONS, 978, 0.3 * 978},
    {"-a eqts -p jason", 100, EVALUATIONS, 24708, 0.3 * 24708},
    {"-a eqts -p quadric", 100, EVALUATIONS, 91580, 0.3 * 91580},
    {"-a qts -p knapsack -d 100 --evaluations 30000", 20, RATIO, 1, 0.001},
    {"-a qea -p knapsack -d 500 --set population=12 --set stop=cav --set gamma=0.9", 30,
     GENERATIONS, 488, 40},
    {"-a qea -p knapsack -d 500 --set population=12 --set stop=cav", 30, RATIO, 0.988, 0.003},
    {TRAPS "-a qea", 30, MEAN, 84.8, 1.3},
    {TRAPS "-a qea", 30, GENERATIONS, 222, 25},
    {TRAPS TWO_PHASE, 30, MEAN, 100, 0},
    {TRAPS TWO_PHASE, 30, GENERATIONS, 92, 8},
    {TABLE_7 "-p ackley", 6, MEDIAN, 4.9e-4, 0.2e-4},
    {TABLE_7 "-p ackley --set epsilon=0.01", 10, MEAN, 2.6e-3, 0.9e-3},
    {"-a dcqiea -p goldstein-price --target 3.005", 400, SUCCESS, 0.07, 0.045},
    {"-a tcqiea -p goldstein-price --target 3.005 --set start=circle", 400, SUCCESS, 0.70, 0.08},
    {"-a fcqiea -p goldstein-price --target 3.005 --set start=circle", 400, SUCCESS, 0.81, 0.07},
    {"-a dcqiea -p inverted-rastrigin", 400, MEAN, 9.11, 0.12},
    {"-a fcqiea -p inverted-rastrigin --target 9.995 --set start=circle", 400, SUCCESS, 1, 0.01},
    {"-a dcqiea -p goldstein-price --target 3.005 --set step=proportional", 400, SUCCESS, 0.87,
     0.06},
    {"-a tcqiea -p inverted-rastrigin --target 9.995 --set step=proportional", 400, SUCCESS, 0.99,
     0.02},
    {LI "-a bqpso -p trid --target 1e-6", 2, SUCCESS, 1, 0},
    {LI "-a bqpso -p trid --set centre=mean --generations 3000 --target 1", 2, SUCCESS, 0, 0},
    {LI "-a qpso -p michalewicz --set outside=keep --set count_outside=on", 4, MEAN, -8.84, 1},
    // The baselines have no published figure; each must at least solve a shifted bowl.
    {"-a ga -p sphere -d 5 --shift 1 --target 1", 10, SUCCESS, 1, 0},
    {"-a pso -p sphere -d 10 --shift 1 --target 1e-10", 10, SUCCESS, 1, 0},
    {"-a de -p sphere -d 10 --shift 1 --target 1e-10", 10, SUCCESS, 1, 0},
    {"-a abc -p rastrigin -d 10 --shift 1 --target 1e-8", 10, SUCCESS, 1, 0},
    {"-a cga -p onemax -d 64", 10, SUCCESS, 1, 0},
    {"-a cqiea -p goldstein-price --target 3.1", 10, SUCCESS, 1, 0.1},
    {"-a random -p abs -d 1 --evaluations 99", 400, MEAN, 1,
     0.15}, // the least of 99 draws below 100
};

START_TEST(a_method_gives_the_expected_figure) {
  Setup setup = setup_from("%s --seed 1", cells[_i].options);
  Status status;
  Study *study = study_start(&(StudyPlan){&setup, 1, .runs = cells[_i].runs}, &status);
  while (!study_is_over(study)) ASSERT_OK(study_wait(study, 10, &status), status);
  const Summary s = arm_summary((Arm){study, 0});
  const double figures[] = {s.evaluations,
                            s.generations,
                            s.mean,
                            s.median,
                            (double)s.successes / s.runs,
                            s.mean / setup.problem->optimum.value};
  ck_assert_msg(fabs(figures[cells[_i].figure] - cells[_i].expected) <= cells[_i].margin,
                "%s gives %g", cells[_i].options, figures[cells[_i].figure]);
  if (cells[_i].figure == EVALUATIONS) ck_assert_uint_eq(s.successes, s.runs);
  study_free(study);
  setup_release(&setup);
}

SUITE(EACH(a_method_gives_the_expected_figure, COUNT_OF(cells)))

// Importance and the path from the baseline, where it is known what can matter.
#include "studies/matters/matters.h"

#include "tests/support/runs.h"
#include "tests/support/suite.h"

static Matters *measured(const char *options, const char *names) {
  Setup setup = setup_from("%s", options);
  Status status;
  Tuner *tuner = tuner_start(&(TunerPlan){.setup = &setup, .names = names, .budget = 150}, &status);
  ck_assert_msg(tuner != NULL, "%s", status.message);
  while (!tuner_wait(tuner, 1)) continue;
  Matters *matters = matters_start(tuner, 0, false);
  tuner_free(tuner);
  setup_release(&setup);
  while (matters_tend(matters, 1)) continue;
  ck_assert_int_eq(matters_report(matters)->stage, MATTERS_DONE);
  return matters;
}

// With one individual there is nobody to migrate to, and with no angle nothing is learnt.
START_TEST(only_what_can_matter_is_important_and_on_the_path) {
  Matters *matters = measured(
      "-a qea -p knapsack -d 40 --evaluations 300 --seed 1 --set population=1 --set angle=0",
      "migration,angle");
  const MattersReport *report = matters_report(matters);
  const ParamSpec *specs = report->algorithm->params;
  ck_assert_str_eq(specs[report->influences[0].param].name, "angle");
  ck_assert_double_gt(report->influences[0].importance, 0);
  ck_assert_double_eq(report->influences[1].importance, 0);
  ck_assert(!report->influences[1].clear);
  ck_assert_uint_eq(report->changed, 2);
  ck_assert_uint_eq(report->steps, 1);
  ck_assert_str_eq(specs[report->path[0].param].name, "angle");
  ck_assert_double_eq(report->path[0].gain, 1);
  matters_free(matters);
}

START_TEST(with_no_gain_there_is_no_path) {
  Matters *matters = measured(
      "-a qea -p knapsack -d 40 --evaluations 50 --seed 1 --set population=1", "migration");
  ck_assert_double_eq(matters_report(matters)->influences[0].importance, 0);
  ck_assert_uint_eq(matters_report(matters)->steps, 0);
  matters_free(matters);
}

SUITE(ONCE(only_what_can_matter_is_important_and_on_the_path), ONCE(with_no_gain_there_is_no_path))

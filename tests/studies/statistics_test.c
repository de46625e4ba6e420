#include "studies/statistics.h"

#include <math.h>

#include "algos/setup_options.h"
#include "studies/papers/judge.h"
#include "tests/support/suite.h"

// Fuel use of 19 automatic and 13 manual cars (Henderson and Velleman, 1981), with several ties.
// R's wilcox.test(mpg ~ am, mtcars) gives W = 42 and p = 0.001871.
START_TEST(the_rank_test_gives_a_published_result_with_ties) {
  double automatic[] = {21.4, 18.7, 18.1, 14.3, 24.4, 22.8, 19.2, 17.8, 16.4, 17.3,
                        15.2, 10.4, 10.4, 14.7, 21.5, 15.5, 15.2, 13.3, 19.2};
  double manual[] = {21.0, 21.0, 22.8, 32.4, 30.4, 33.9, 27.3, 26.0, 30.4, 15.8, 19.7, 15.0, 21.4};
  const RankTest test = statistics_rank_test(automatic, 19, manual, 13);
  ck_assert_double_eq(test.u, 42);
  ck_assert_double_eq_tol(test.p, 0.001871, 5e-7);
  ck_assert_double_eq_tol(test.effect, 42.0 / (19 * 13), 1e-12);
  ck_assert_double_eq_tol(statistics_mean(automatic, 19), 17.14737, 5e-6);
  ck_assert_double_eq_tol(statistics_deviation(manual, 13), 6.166504, 5e-7);
  ck_assert_double_eq_tol(statistics_quantile(automatic, 19, 0.25), 14.95, 1e-12);
  ck_assert_double_eq(statistics_quantile(manual, 13, 0.5), 22.8);
}

// Hollander and Wolfe's permeability data, which has no ties.
START_TEST(the_rank_test_counts_pairs_as_published) {
  double term[] = {0.80, 0.83, 1.89, 1.04, 1.45, 1.38, 1.91, 1.64, 0.73, 1.46},
         early[] = {1.15, 0.88, 0.90, 0.74, 1.21};
  ck_assert_double_eq(statistics_rank_test(term, 10, early, 5).u, 35);
}

START_TEST(all_ties_show_nothing_and_nan_ranks_last) {
  const RankTest tied = statistics_rank_test((double[]){1, 1, 1}, 3, (double[]){1, 1}, 2);
  ck_assert(tied.p == 1 && tied.effect == 0.5);
  ck_assert_double_eq(statistics_rank_test((double[]){NAN, 1}, 2, (double[]){NAN, 5}, 2).u, 1.5);
}

START_TEST(every_row_of_every_table_is_a_valid_set_up) {
  static PaperTable table;
  Status status;
  ASSERT_OK(paper_table_load((size_t)_i, &table, &status), status);
  ck_assert(table.row_count >= 2 && table.runs >= 10);
  for (const PaperRow *row = table.rows; row < table.rows + table.row_count; row++) {
    Setup setup;
    if (row->options[0] == '\0') continue;
    ASSERT_OK(setup_parse(row->options, false, &setup, &status), status);
    setup_release(&setup);
  }
}

// The paper's 100 ± 10 and our ± 10, both over 50 runs, give a standard error of 2.
START_TEST(a_verdict_follows_the_stated_rule) {
  static const struct {
    double measured, deviation;
    Fit fit;
  } cases[] = {{106.4, 10, FIT_MATCHES},
               {106.6, 10, FIT_NEAR},
               {75, 10, FIT_NEAR},
               {126, 10, FIT_DIFFERS},
               {126, 90, FIT_UNCLEAR}};
  static const PaperTable table = {.runs = 50};
  const Measurement ours = {50, {cases[_i].measured}, .deviation = {cases[_i].deviation}};
  ck_assert_int_eq(cell_judge(&table, &(PaperRow){.optimum = NAN},
                              &(PaperCell){MEASURE_MEAN, 100, 10, 0.5}, &ours)
                       .fit,
                   cases[_i].fit);
}

// Our runs end at 101, 102 and so on, and the paper has 30. Eight of our 30 pass its extreme with
// a chance of 0.0023, and nine with 0.00097. With deviations of 3 and 4, ours may fall 15 short.
START_TEST(an_extreme_is_judged_by_rank_and_by_spread) {
  static const struct {
    Measure measure;
    bool maximize;
    double paper, measured;
    Fit fit;
  } cases[] = {
      {MEASURE_BEST, false, 109, 101, FIT_MATCHES}, {MEASURE_BEST, false, 110, 101, FIT_NEAR},
      {MEASURE_BEST, false, 86, 101, FIT_MATCHES},  {MEASURE_BEST, false, 85, 101, FIT_NEAR},
      {MEASURE_BEST, true, 122, 130, FIT_MATCHES},  {MEASURE_WORST, false, 121, 130, FIT_NEAR},
      {MEASURE_WORST, true, 50, 101, FIT_DIFFERS}};
  static const PaperTable table = {.runs = 30};
  const PaperRow row = {
      .optimum = NAN, .cells = {{.measure = MEASURE_MEAN, .deviation = 4}}, .cell_count = 1};
  const PaperCell cell = {.measure = cases[_i].measure, .figure = cases[_i].paper, .rounding = 0.5};
  Measurement ours = {.runs = 40, .deviation = {3}, .maximize = cases[_i].maximize};
  for (uint32_t run = 0; run < ours.runs; run++) ours.values[run] = 101 + run;
  const Judgement judgement = cell_judge(&table, &row, &cell, &ours);
  ck_assert_double_eq(judgement.measured, cases[_i].measured);
  ck_assert_int_eq(judgement.fit, cases[_i].fit);
}

// In order: 4 × 0.005, 3 × 0.01, 2 × 0.03, and 1 × 0.04 raised to the one before it.
START_TEST(holm_steps_down_and_keeps_the_order) {
  const double p[] = {0.01, 0.04, 0.03, 0.005};
  const double expected[] = {0.03, 0.06, 0.06, 0.02};
  double corrected[4];
  statistics_holm(p, 4, corrected);
  for (size_t i = 0; i < 4; i++) ck_assert_double_eq_tol(corrected[i], expected[i], 1e-15);
  statistics_holm((double[]){0.6, 0.6}, 2, corrected);
  ck_assert_double_eq(corrected[1], 1);
}

SUITE(ONCE(holm_steps_down_and_keeps_the_order),
      ONCE(the_rank_test_gives_a_published_result_with_ties),
      ONCE(the_rank_test_counts_pairs_as_published), ONCE(all_ties_show_nothing_and_nan_ranks_last),
      EACH(every_row_of_every_table_is_a_valid_set_up, paper_table_count()),
      EACH(a_verdict_follows_the_stated_rule, 5),
      EACH(an_extreme_is_judged_by_rank_and_by_spread, 7))

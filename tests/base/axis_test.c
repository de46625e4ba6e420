#include "base/axis.h"

#include <math.h>

#include "tests/support/suite.h"

START_TEST(ticks_are_round_numbers_within_the_range) {
  const Axis axis = axis_between(-0.3, 47);
  double ticks[AXIS_MOST_TICKS];
  ck_assert_uint_eq(axis_ticks(&axis, 5, ticks), 5);
  ck_assert_double_eq(ticks[0], 0);
  ck_assert_double_eq(ticks[4], 40);
  ck_assert_str_eq(axis_label(&(Axis){.high = 1e5}, 25000).text, "25k");
}

START_TEST(a_wide_range_turns_logarithmic_with_zero_at_the_bottom) {
  Axis axis = axis_empty();
  for (const double *value = (const double[]){100, 1e-3, 0, NAN, INFINITY, -1}; *value != -1;
       value++)
    axis_include(&axis, *value);
  axis_settle(&axis, true);
  ck_assert(axis.log);
  ck_assert_double_eq(axis_share(&axis, 0), 0);
  ck_assert_double_eq_tol(axis_share(&axis, 0.1), 0.5, 1e-12);
}

START_TEST(one_value_or_none_still_gives_a_range) {
  Axis axis = axis_empty();
  if (_i > 0) axis_include(&axis, _i == 1 ? 0 : -1e308);
  axis_settle(&axis, true);
  ck_assert(axis.low < axis.high && isfinite(axis.high - axis.low));
}

SUITE(ONCE(ticks_are_round_numbers_within_the_range),
      ONCE(a_wide_range_turns_logarithmic_with_zero_at_the_bottom),
      EACH(one_value_or_none_still_gives_a_range, 3))

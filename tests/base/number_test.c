#include <math.h>

#include "base/param.h"
#include "base/portable.h"
#include "base/random.h"
#include "tests/support/suite.h"

static const char *const not_numbers[] = {"",    " 1",  "1 ",    "1,5", "0x10",
                                          "inf", "nan", "1e999", "1e",  "--1"};

START_TEST(only_whole_finite_decimals_parse) {
  double value = 0;
  ck_assert(!number_parse(not_numbers[_i], &value));
}

START_TEST(counts_and_seeds_keep_all_64_bits) {
  uint64_t value = 0;
  ck_assert(number_parse_u64("18446744073709551615", &value) && value == UINT64_MAX);
  ck_assert(!number_parse_u64("18446744073709551616", &value));
  ck_assert(!number_parse_u64("-1", &value));
  ck_assert(number_parse_count("1e6", &value) && value == 1000000);
  ck_assert(!number_parse_count("1.5", &value));
}

START_TEST(exact_text_reads_back) {
  Random random;
  random_seed(&random, 1);
  for (int i = 0; i < 2000; i++) {
    const double value = ldexp(random_uniform(&random) - 0.5, i % 600 - 300);
    double back = 0;
    ck_assert(number_parse(number_exact(value).text, &back) && back == value);
  }
}

START_TEST(short_text_is_tidy) {
  ck_assert_str_eq(number_short(2.98512, 4).text, "2.985");
  ck_assert_str_eq(number_short(30190.4, 4).text, "30190");
  ck_assert_str_eq(number_short(1.2e-9, 4).text, "1.2e-9");
  ck_assert_str_eq(number_short(-0.0, 4).text, "0");
  ck_assert_str_eq(number_grouped(1234567).text, "1,234,567");
}

START_TEST(parameters_are_range_checked_and_nudge_to_round_values) {
  const ParamSpec angle = {
      .name = "angle", .type = PARAM_ANGLE, .most = 0.5 * PI, .step = 0.005 * PI};
  Status status;
  double value = 0;
  ASSERT_OK(param_parse(&angle, "0.01pi", &value, &status), status);
  ck_assert_str_eq(param_format(&angle, param_nudge(&angle, value, 5)).text, "0.035pi");
  ck_assert(!param_parse(&angle, "pi", &value, &status));
  ck_assert_str_eq(status.message, "angle must be an angle from 0 to 0.5pi, not 'pi'");
  ck_assert_double_eq(value, 0.01 * PI);
}

SUITE(EACH(only_whole_finite_decimals_parse, COUNT_OF(not_numbers)),
      ONCE(counts_and_seeds_keep_all_64_bits), ONCE(exact_text_reads_back),
      ONCE(short_text_is_tidy), ONCE(parameters_are_range_checked_and_nudge_to_round_values))

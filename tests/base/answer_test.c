#include "base/answer.h"
#include "base/portable.h"
#include "tests/support/suite.h"

static const struct {
  const char *text;
  double value;
  AnswerUnit unit;
} numbers[] = {
    {"0.85", 0.85, ANSWER_NO_UNIT},      {" .85 ", 0.85, ANSWER_NO_UNIT},
    {"0,85", 0.85, ANSWER_NO_UNIT},      {"0,850", 0.85, ANSWER_NO_UNIT},
    {"17 / 20", 0.85, ANSWER_NO_UNIT},   {"P(1) = 0.85", 0.85, ANSWER_NO_UNIT},
    {"85%", 0.85, ANSWER_PERCENT},       {"−2,5", -2.5, ANSWER_NO_UNIT},
    {"1e-3", 0.001, ANSWER_NO_UNIT},     {"9°", 9, ANSWER_DEGREES},
    {"9 Deg", 9, ANSWER_DEGREES},        {"0.05pi", PI / 20, ANSWER_RADIANS},
    {"-π/20", -PI / 20, ANSWER_RADIANS}, {"3*pi/4 rad", 0.75 * PI, ANSWER_RADIANS},
};

START_TEST(a_number_is_read_as_it_was_meant) {
  AnswerNumber number;
  Status status;
  ck_assert(answer_read_number(numbers[_i].text, &number, &status));
  ck_assert_double_eq_tol(number.value, numbers[_i].value, 1e-12);
  ck_assert_int_eq(number.unit, numbers[_i].unit);
}

static const char *const refused[][2] = {
    {"", "type one number"},    {"nan", "type one number"},   {"0x10", "type one number"},
    {"1 2", "type one number"}, {"1.2.3", "type one number"}, {"1,000", "type 1000 or 1.000"},
    {"1/2pi", "two ways"},      {"1/0", "by zero"},           {"1e999", "too large"},
    {"pi°", "in radians"},
};

START_TEST(what_is_unclear_is_refused_with_its_cause) {
  AnswerNumber number;
  Status status;
  ck_assert(!answer_read_number(refused[_i][0], &number, &status));
  ASSERT_CONTAINS(status.message, refused[_i][1]);
}

START_TEST(angles_convert_and_a_tolerance_includes_its_ends) {
  ck_assert_double_eq_tol(answer_degrees((AnswerNumber){.value = PI / 20, .unit = ANSWER_RADIANS}),
                          9, 1e-12);
  ck_assert_double_eq_tol(answer_radians((AnswerNumber){.value = 9, .unit = ANSWER_DEGREES}),
                          PI / 20, 1e-12);
  ck_assert(answer_is_within(0.86, 0.85, 0.01) && !answer_is_within(0.8601, 0.85, 0.01));
}

START_TEST(bits_and_sets_may_have_blanks_and_commas) {
  char bits[5];
  uint64_t set = 0;
  Status status;
  ck_assert(answer_read_bits("x = 01 1,0", bits, sizeof bits, &status));
  ck_assert_str_eq(bits, "0110");
  ck_assert(!answer_read_bits("01101", bits, sizeof bits, &status));
  ck_assert(!answer_read_bits("012", bits, sizeof bits, &status));
  ck_assert(answer_read_set("1, 3-4 and 8", 8, &set, &status) && set == 0x8D);
  ck_assert(answer_read_set("None", 8, &set, &status) && set == 0);
  ck_assert(!answer_read_set("9", 8, &set, &status) && !answer_read_set("", 8, &set, &status));
}

SUITE(EACH(a_number_is_read_as_it_was_meant, COUNT_OF(numbers)),
      EACH(what_is_unclear_is_refused_with_its_cause, COUNT_OF(refused)),
      ONCE(angles_convert_and_a_tolerance_includes_its_ends),
      ONCE(bits_and_sets_may_have_blanks_and_commas))

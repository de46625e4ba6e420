// A terminal's bytes that are easily mistaken for others.
#include <string.h>

#include "tests/support/suite.h"
#include "tui/app/input.h"

static InputKind kind_of(const char *bytes) {
  bool pasting = false;
  Input input;
  const size_t taken = input_decode((const uint8_t *)bytes, strlen(bytes), false, &pasting, &input);
  ck_assert_uint_eq(taken, strlen(bytes));
  return input.kind;
}

START_TEST(the_extra_buttons_of_a_mouse_are_no_clicks) {
  ck_assert_int_eq(kind_of("\033[<0;5;5M"), INPUT_PRESS);
  ck_assert_int_eq(kind_of("\033[<65;5;5M"), INPUT_WHEEL);
  ck_assert_int_eq(kind_of("\033[<128;5;5M"), INPUT_NONE);
  ck_assert_int_eq(kind_of("\033[<160;5;5M"), INPUT_NONE);
  ck_assert_int_eq(kind_of("\033[M\xa0%%"), INPUT_NONE);
}

START_TEST(after_an_escape_only_the_rest_of_a_sequence_is_joined_to_it) {
  static const struct {
    const char *bytes;
    size_t taken;
    uint32_t key;
    bool no_more;
  } cases[] = {{"[An", 2, K_UP, false},   {"[6~", 3, K_PAGE_DOWN, false},
               {"[<0;5;5m", 8, 0, false}, {"[", 0, 0, false},
               {"[", 1, '[', true},       {"[n", 1, '[', false},
               {"[[", 1, '[', true},      {"[[[", 1, '[', false},
               {"A", 1, 'A', false}};
  for (size_t i = 0; i < COUNT_OF(cases); i++) {
    bool pasting = false;
    Input input;
    const size_t taken = input_decode_late((const uint8_t *)cases[i].bytes, strlen(cases[i].bytes),
                                           cases[i].no_more, &pasting, &input);
    ck_assert_msg(taken == cases[i].taken && input.key == cases[i].key, "%s", cases[i].bytes);
  }
}

SUITE(ONCE(the_extra_buttons_of_a_mouse_are_no_clicks),
      ONCE(after_an_escape_only_the_rest_of_a_sequence_is_joined_to_it))

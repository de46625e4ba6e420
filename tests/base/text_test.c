#include <string.h>

#include "base/nearest.h"
#include "base/text.h"
#include "tests/support/suite.h"

START_TEST(cleaning_removes_control_sequences_and_keeps_letters) {
  char out[64];
  text_clean(out, sizeof out, "a\x1b[31m\tcafé\n\xc2\x9b\xff日本");
  ck_assert_str_eq(out, "a?[31m café ??日本");
}

START_TEST(a_cut_is_marked_and_never_splits_a_character) {
  char out[8];
  ck_assert(!text_copy(out, sizeof out, "日本語"));
  ck_assert_str_eq(out, "日…");
  ck_assert(text_copy_part(out, sizeof out, "abcdefghi", 3));
  ck_assert(text_append(out, sizeof out, "%s", "défg") == false);
  ck_assert_str_eq(out, "abcd…");
  Text text = text_of("%*s", TEXT_SIZE - 1, "x");
  ck_assert(!text.cut);
  text_add(&text, "y");
  ck_assert(text.cut);
  ck_assert_str_eq(text.text + TEXT_SIZE - sizeof "…", "…");
}

START_TEST(quoted_words_split_back_unchanged) {
  char line[128] = "--formula ";
  text_append_quoted(line, sizeof line, "x^2 + it's \"y\"");
  char *words[4];
  size_t count = 0;
  ck_assert(text_split(line, words, COUNT_OF(words), &count));
  ck_assert_uint_eq(count, 2);
  ck_assert_str_eq(words[1], "x^2 + it's \"y\"");
  char unclosed[] = "a 'b";
  ck_assert(!text_split(unclosed, words, COUNT_OF(words), &count));
}

START_TEST(the_nearest_name_is_suggested) {
  Nearest nearest = {.typed = "rastrign"};
  nearest_offer(&nearest, "rosenbrock");
  nearest_offer(&nearest, "rastrigin");
  nearest_offer(&nearest, "trap");
  Status status;
  nearest_report(&nearest, "problem", &status);
  ck_assert_str_eq(status.message, "unknown problem 'rastrign'; did you mean 'rastrigin'?");
  ck_assert_int_eq(status.code, STATUS_USAGE);
}

START_TEST(a_long_path_leaves_the_cause_in_the_message) {
  static const size_t lengths[] = {700, 9000}; // past a message, and past a Text
  for (size_t i = 0; i < COUNT_OF(lengths); i++) {
    char path[9001] = "";
    for (size_t at = 0; at < lengths[i]; at += strlen("é")) text_append(path, sizeof path, "é");
    Status status;
    status_set(&status, STATUS_FAILED, "cannot read %s: no such file", path);
    ck_assert_ptr_eq(strstr(status.message, "cannot read é"), status.message);
    ck_assert_ptr_nonnull(strstr(status.message, "é…é"));
    ck_assert_ptr_nonnull(strstr(status.message, "é: no such file"));

    status_set(&status, STATUS_FAILED, "no weight");
    status_prefix(&status, "%s, line 3", path);
    ck_assert_ptr_nonnull(strstr(status.message, "é…é"));
    ck_assert_ptr_nonnull(strstr(status.message, "é, line 3: no weight"));
  }
}

SUITE(ONCE(a_long_path_leaves_the_cause_in_the_message),
      ONCE(cleaning_removes_control_sequences_and_keeps_letters),
      ONCE(a_cut_is_marked_and_never_splits_a_character), ONCE(quoted_words_split_back_unchanged),
      ONCE(the_nearest_name_is_suggested))

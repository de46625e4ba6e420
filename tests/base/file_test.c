#include <stdlib.h>

#include "base/file.h"
#include "tests/support/suite.h"

#define BYTES(literal)                                                                             \
  { .bytes = (const uint8_t *)(literal), .size = sizeof(literal) - 1 }
static const struct {
  const uint8_t *bytes;
  size_t size;
} encodings[] = {BYTES("né\n1"), BYTES("\xEF\xBB\xBFné\r\n1"), BYTES("n\xE9\r1"),
                 BYTES("\xFF\xFEn\0\xE9\0\r\0\n\0\x31\0"), BYTES("\0n\0\xE9\0\n\0\x31")};

START_TEST(every_encoding_gives_the_same_text) {
  Status status;
  char *text = file_decode_text(encodings[_i].bytes, encodings[_i].size, &status);
  ck_assert_pstr_eq(text, "né\n1");
  free(text);
}

START_TEST(a_binary_file_is_refused) {
  Status status;
  ck_assert_ptr_null(file_decode_text((const uint8_t *)"PK\3\4\0\0", 6, &status));
  ASSERT_CONTAINS(status.message, "save it as CSV");
}

START_TEST(a_doubtful_encoding_is_not_guessed) {
  Status status;
  const char *mixed = "né\ncaf\xE9", *chinese = "a\nb\n\xD5\xCA\xC5\xF1";
  ck_assert_ptr_null(file_decode_text((const uint8_t *)mixed, strlen(mixed), &status));
  ASSERT_CONTAINS(status.message, "line 2 has a byte that is not UTF-8");
  ck_assert_ptr_null(file_decode_text((const uint8_t *)chinese, strlen(chinese), &status));
  ASSERT_CONTAINS(status.message, "line 3 is in neither UTF-8 nor Windows-1252");
}

static void assert_holds(const char *path, const char *expected) {
  Status status;
  char *text = file_read_text(path, &status);
  ck_assert_pstr_eq(text, expected);
  free(text);
}

START_TEST(the_old_file_stays_until_the_commit) {
  const ScratchPath path = scratch_file("kept", "old");
  Status status;
  NewFile file;
  ASSERT_OK(file_begin(&file, path.text, &status), status);
  fputs("new", file.stream);
  fflush(file.stream);
  assert_holds(path.text, "old");
  ASSERT_OK(file_commit(&file, &status), status);
  assert_holds(path.text, "new");
}

SUITE(EACH(every_encoding_gives_the_same_text, COUNT_OF(encodings)), ONCE(a_binary_file_is_refused),
      ONCE(a_doubtful_encoding_is_not_guessed), ONCE(the_old_file_stays_until_the_commit))

#include <fcntl.h>
#include <stdlib.h>
#include <sys/stat.h>
#include <unistd.h>

#include "base/file.h"
#include "base/text.h"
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

static void write_new(const char *path) {
  Status status;
  NewFile file;
  ASSERT_OK(file_begin(&file, path, &status), status);
  fputs("new", file.stream);
  ASSERT_OK(file_commit(&file, &status), status);
}

START_TEST(an_open_descriptor_is_written_on_from_where_it_stands) {
  const ScratchPath path = scratch_file("log", "old ");
  const int descriptor = open(path.text, _i == 0 ? O_WRONLY | O_APPEND : O_WRONLY);
  lseek(descriptor, 0, SEEK_END);
  write_new(text_of("/dev/fd/%d", descriptor).text);
  ck_assert_int_eq(write(descriptor, " end", 4), 4);
  close(descriptor);
  assert_holds(path.text, "old new end");
}

START_TEST(a_dangling_link_is_followed) {
  const ScratchPath link = scratch_path("link");
  ck_assert_int_eq(symlink("target", link.text), 0);
  ck_assert(file_is_same(link.text, scratch_path("target").text));
  write_new(link.text);
  assert_holds(scratch_path("target").text, "new");
}

START_TEST(the_longest_name_can_be_written) {
  const Text path = text_of("%s%0254d", scratch_path("n").text, 0);
  write_new(path.text);
  assert_holds(path.text, "new");
}

START_TEST(the_owner_and_the_mode_are_kept) {
  const ScratchPath path = scratch_file("owned", "old");
  const uid_t owner = chown(path.text, 1234, 1234) == 0 ? 1234 : geteuid(); // only root can
  chmod(path.text, 0646);
  write_new(path.text);
  struct stat about;
  ck_assert_int_eq(stat(path.text, &about), 0);
  ck_assert_uint_eq(about.st_uid, owner);
  ck_assert_uint_eq(about.st_mode & 07777, 0646);
}

START_TEST(private_folders_are_closed_to_others) {
  Status status;
  ASSERT_OK(file_make_private_folders(scratch_path("state/qscope").text, &status), status);
  struct stat about;
  ck_assert_int_eq(stat(scratch_path(_i == 0 ? "state" : "state/qscope").text, &about), 0);
  ck_assert_uint_eq(about.st_mode & 0777, 0700);
}

SUITE(EACH(an_open_descriptor_is_written_on_from_where_it_stands, 2),
      ONCE(a_dangling_link_is_followed), ONCE(the_longest_name_can_be_written),
      ONCE(the_owner_and_the_mode_are_kept), EACH(private_folders_are_closed_to_others, 2),
      EACH(every_encoding_gives_the_same_text, COUNT_OF(encodings)), ONCE(a_binary_file_is_refused),
      ONCE(a_doubtful_encoding_is_not_guessed), ONCE(the_old_file_stays_until_the_commit))

#include "tests/support/suite.h"

#include <stdio.h>
#include <stdlib.h>

enum { HANG_SECONDS = 240, LONGEST_MESSAGE = 1 << 16 };

int suite_run(const char *name, const SuiteRow *rows, size_t count) {
  check_set_max_msg_size(LONGEST_MESSAGE);
  TCase *all = tcase_create("all");
  tcase_set_timeout(all, HANG_SECONDS);
  for (size_t i = 0; i < count; i++) tcase_add_loop_test(all, rows[i].test, 0, (int)rows[i].times);
  Suite *suite = suite_create(name);
  suite_add_tcase(suite, all);
  SRunner *runner = srunner_create(suite);
  srunner_run_all(runner, CK_ENV);
  const int failed = srunner_ntests_failed(runner);
  srunner_free(runner);
  return failed == 0 ? EXIT_SUCCESS : EXIT_FAILURE;
}

void assert_contains_at(const char *text, const char *part, const char *file, int line) {
  ck_assert_msg(strstr(text, part) != NULL, "%s:%d: no \"%s\" in:\n%.30000s", file, line, part,
                text);
}

ScratchPath scratch_path(const char *name) {
  const char *folder = getenv("TEST_TMPDIR");
  ScratchPath path;
  snprintf(path.text, sizeof path.text, "%s/%s", folder != NULL ? folder : P_tmpdir, name);
  return path;
}

ScratchPath scratch_file(const char *name, const char *content) {
  const ScratchPath path = scratch_path(name);
  FILE *stream = fopen(path.text, "w");
  ck_assert_ptr_nonnull(stream);
  fputs(content, stream);
  fclose(stream);
  return path;
}

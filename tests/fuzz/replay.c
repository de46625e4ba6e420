// Gives each kept case to the fuzz target that this is linked with.
#include <glob.h>
#include <stdio.h>

#include "tests/fuzz/fuzz.h"
#include "tests/support/suite.h"

#ifndef CASES
#define CASES "" // the BUILD file names each target's
#endif

static glob_t cases;

static size_t find_cases(void) { return glob(CASES, 0, NULL, &cases) == 0 ? cases.gl_pathc : 1; }

START_TEST(a_kept_case_breaks_no_promise) {
  static uint8_t data[1 << 16];
  ck_assert_uint_gt(cases.gl_pathc, 0);
  FILE *file = fopen(cases.gl_pathv[_i], "rb");
  ck_assert_ptr_nonnull(file);
  const size_t size = fread(data, 1, sizeof data, file);
  fclose(file);
  ck_assert_int_eq(LLVMFuzzerTestOneInput(data, size), 0);
}

SUITE(EACH(a_kept_case_breaks_no_promise, find_cases()))

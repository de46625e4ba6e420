// What every Check suite shares: its main function and a few assertions.
#pragma once

#include <check.h>
#include <string.h>

#include "base/status.h"

// A test, run once for each `_i` from 0 to `times` - 1.
typedef struct {
  const TTest *test;
  size_t times;
} SuiteRow;

int suite_run(const char *name, const SuiteRow *rows, size_t count);

#define ONCE(name)                                                                                 \
  { .test = (name), .times = 1 }
#define EACH(name, count)                                                                          \
  { .test = (name), .times = (count) }

// Ends a test file: SUITE(ONCE(parses), EACH(refuses, COUNT_OF(cases)))
#define SUITE(...)                                                                                 \
  int main(void) {                                                                                 \
    const SuiteRow suite_rows[] = {__VA_ARGS__};                                                   \
    return suite_run(__FILE__, suite_rows, COUNT_OF(suite_rows));                                  \
  }

// Asserts that a call that takes `&status` succeeds, and shows the message if not.
#define ASSERT_OK(call, status)                                                                    \
  do {                                                                                             \
    const bool succeeded = (call);                                                                 \
    ck_assert_msg(succeeded, "%s: %s", #call, (status).message);                                   \
  } while (0)

void assert_contains_at(const char *text, const char *part, const char *file, int line);
#define ASSERT_CONTAINS(text, part) assert_contains_at((text), (part), __FILE__, __LINE__)

typedef struct {
  char text[512];
} ScratchPath;

// A path in this test program's own scratch folder.
ScratchPath scratch_path(const char *name);
// The same, after writing `content` there.
ScratchPath scratch_file(const char *name, const char *content);

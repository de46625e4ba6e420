#include "tests/support/runs.h"

#include <stdarg.h>
#include <stdlib.h>

#include "algos/registry.h"
#include "algos/setup_options.h"
#include "sessions/file/session.h"
#include "tests/support/suite.h"

static Setup parse(const char *format, va_list arguments) PRINTF_LIKE(1, 0);
static Setup parse(const char *format, va_list arguments) {
  char line[2048];
  vsnprintf(line, sizeof line, format, arguments);
  Setup setup;
  Status status;
  ck_assert_msg(setup_parse(line, true, &setup, &status), "%s: %s", line, status.message);
  return setup;
}

Setup setup_from(const char *format, ...) {
  va_list arguments;
  va_start(arguments, format);
  const Setup setup = parse(format, arguments);
  va_end(arguments);
  return setup;
}

Run *run_from(const char *format, ...) {
  va_list arguments;
  va_start(arguments, format);
  Setup setup = parse(format, arguments);
  va_end(arguments);
  Status status;
  Run *run = run_new(&setup, &status);
  ASSERT_OK(run != NULL, status);
  setup_release(&setup);
  return run;
}

Timeline *timeline_from(const char *format, ...) {
  va_list arguments;
  va_start(arguments, format);
  Setup setup = parse(format, arguments);
  va_end(arguments);
  Status status;
  Timeline *timeline = timeline_new(&setup, TIMELINE_SMALL_BUDGET, &status);
  ASSERT_OK(timeline != NULL, status);
  setup_release(&setup);
  return timeline;
}

size_t sample_count(void) { return algorithm_count() * SAMPLE_PROBLEMS; }

bool sample_options(size_t index, char out[256]) {
  static const char *const problems[SAMPLE_PROBLEMS] = {
      "rastrigin -d 3 --shift 2", "knapsack -d 70",
      "formula --formula 'sqrt(x)-y^2' --bounds -1:2,0:1 --maximize"};
  const Algorithm *algorithm = algorithm_at(index / SAMPLE_PROBLEMS);
  snprintf(out, 256, "-a %s -p %s --set population=6 --seed 5 --target none --generations 60",
           algorithm->name, problems[index % SAMPLE_PROBLEMS]);
  return algorithm_fits(algorithm, index % SAMPLE_PROBLEMS == 1 ? DOMAIN_BITS : DOMAIN_REAL);
}

char *session_text(const Timeline *timeline) {
  char *text = NULL;
  size_t size = 0;
  FILE *memory = open_memstream(&text, &size);
  ck_assert_ptr_nonnull(memory);
  session_write(timeline, memory);
  fclose(memory);
  return text;
}

char *replaced(const char *text, const char *old, const char *with) {
  const char *at = strstr(text, old);
  ck_assert_msg(at != NULL, "no '%s' to replace", old);
  const size_t size = strlen(text) + strlen(with) + 1;
  char *copy = malloc(size);
  ck_assert_ptr_nonnull(copy);
  snprintf(copy, size, "%.*s%s%s", (int)(at - text), text, with, at + strlen(old));
  return copy;
}

void run_to_end(Run *run) {
  while (run_step(run)) continue;
}

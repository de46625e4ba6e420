#include <errno.h>
#include <stdlib.h>

#include "base/json/reader.h"
#include "tests/support/suite.h"

static void *no_memory(size_t size) {
  (void)size;
  errno = ENOMEM;
  return NULL;
}

// With no memory to be had, "out of memory" shows that the guard let a text through to the parser.
static const struct {
  const char *start, *piece;
  size_t count;
  const char *message;
} texts[] = {
    {"[", "{\"\":{\"\":{\"\":{\"\":0}}}},", 3300000, "more than 16000000 values"},
    {"", "{\"a\":", 65, "nested more than 64 deep"},
    {"", "[", 65, "nested more than 64 deep"},
    {"[", "0,", 14000000, "out of memory"},
    {"[\"\\\"", "[{", 100, "out of memory"},
};

START_TEST(the_guard_comes_before_any_allocation) {
  const size_t length = strlen(texts[_i].piece);
  char *text = calloc(texts[_i].count * length + strlen(texts[_i].start) + 1, 1);
  ck_assert_ptr_nonnull(text);
  char *end = stpcpy(text, texts[_i].start);
  for (size_t i = 0; i < texts[_i].count; i++) end = stpcpy(end, texts[_i].piece);
  Status status;
  cJSON_InitHooks(&(cJSON_Hooks){.malloc_fn = no_memory, .free_fn = free});
  ck_assert_ptr_null(node_parse(text, &status));
  cJSON_InitHooks(NULL);
  ASSERT_CONTAINS(status.message, texts[_i].message);
  free(text);
}

SUITE(EACH(the_guard_comes_before_any_allocation, COUNT_OF(texts)))

#include "problems/knapsack/read.h"

#include <math.h>
#include <string.h>

#include "problems/knapsack/layouts.h"

Knapsack *knapsack_read(const char *text, const KnapsackOptions *options, Status *status) {
  if (text[strspn(text, " \t\n")] == '\0') {
    (void)STATUS_FAIL(status, "the file is empty");
    return NULL;
  }
  if (text[strspn(text, " \t\n")] == '{') {
    (void)STATUS_MISUSE(status, "this is JSON, not a list of items; a session opens with "
                                "qscope FILE, or qscope run --resume FILE");
    return NULL;
  }
  if (layout_is_series(text)) return layout_read_series(text, options, status);
  if (options->has_instance && options->instance != 1) {
    (void)STATUS_MISUSE(status, "the file holds one instance; leave out --instance");
    return NULL;
  }
  Knapsack *knapsack = layout_is_numbers(text) ? layout_read_numbers(text, options, status)
                                               : layout_read_table(text, options, status);
  if (knapsack == NULL || !isnan(knapsack->capacity) || options->capacity != NULL) return knapsack;
  status_set(status, STATUS_USAGE,
             "the file lists %u items but no capacity; give --capacity C or --capacity half",
             knapsack->count);
  knapsack_free(knapsack);
  return NULL;
}

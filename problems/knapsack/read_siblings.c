// Burkardt's layout: the weights, the profits and the capacity in a file each.
#include <stdlib.h>
#include <string.h>

#include "base/file.h"
#include "problems/knapsack/layouts.h"
#include "problems/knapsack/numbers.h"

// Where the c, w, p or s stands in a name such as p01_w.txt; NULL for other names.
static char *sibling_letter(char *path) {
  char *mark = strrchr(path, '_');
  const bool fits = mark != NULL && mark[1] != '\0' && strchr("cwps", mark[1]) != NULL &&
                    (mark[2] == '\0' || mark[2] == '.');
  return fits ? mark + 1 : NULL;
}

static Numbers *scan_sibling(char *path, char letter, Status *status) {
  *sibling_letter(path) = letter;
  char *text = file_read_text(path, status);
  Numbers *numbers = text != NULL ? numbers_scan(text, status) : NULL;
  if (text != NULL && numbers == NULL) status_prefix(status, "%s", path);
  free(text);
  return numbers;
}

static Knapsack *join_siblings(const Numbers *weights, const Numbers *profits, char *path,
                               Status *status) {
  if (weights->value_count != profits->value_count) {
    (void)STATUS_FAIL(status, "its _w file has %u weights, but its _p file has %u profits",
                      weights->value_count, profits->value_count);
    return NULL;
  }
  Knapsack *knapsack = knapsack_new(weights->value_count, false, status);
  if (knapsack == NULL) return NULL;
  memcpy(knapsack->weights, weights->values, knapsack->count * sizeof(double));
  memcpy(knapsack->profits, profits->values, knapsack->count * sizeof(double));
  knapsack->reading.columns = text_of("weight from the _w file, profit from the _p file");
  Status optional;
  Numbers *capacity = scan_sibling(path, 'c', &optional);
  Numbers *solution = scan_sibling(path, 's', &optional);
  if (capacity != NULL && capacity->value_count == 1) knapsack->capacity = capacity->values[0];
  if (solution != NULL &&
      numbers_is_selection(&(Line){.count = solution->value_count, .values = solution->values},
                           knapsack->count))
    numbers_state_optimum(knapsack, solution->values);
  free(capacity);
  free(solution);
  return knapsack;
}

bool layout_is_sibling(const char *file) {
  if (file == NULL) return false;
  Text path = text_of("%s", file);
  return !path.cut && sibling_letter(path.text) != NULL;
}

Knapsack *layout_read_siblings(const char *file, Status *status) {
  Text name = text_of("%s", file);
  char *path = name.text;
  Numbers *weights = scan_sibling(path, 'w', status);
  Numbers *profits = weights != NULL ? scan_sibling(path, 'p', status) : NULL;
  Knapsack *knapsack = profits != NULL ? join_siblings(weights, profits, path, status) : NULL;
  free(weights);
  free(profits);
  return knapsack;
}

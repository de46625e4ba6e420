#include <inttypes.h>
#include <math.h>
#include <string.h>

#include "base/number.h"
#include "base/text.h"
#include "problems/knapsack/layouts.h"

typedef struct {
  const char *next;
  uint32_t number; // of the line in `text`
  Text buffer;
  char *text;
} Lines;

// Steps to the next line that is not blank.
static bool next_line(Lines *lines) {
  while (*lines->next != '\0') {
    const size_t length = strcspn(lines->next, "\n");
    lines->buffer = text_of("%.*s", (int)length, lines->next); // if cut, it ends in no number
    lines->next += length + (lines->next[length] == '\n');
    lines->number++;
    lines->text = text_trim(lines->buffer.text);
    if (lines->text[0] != '\0') return true;
  }
  return false;
}

static bool is_keyed(const Lines *lines, char key, double *value) {
  char *text = lines->text;
  return text[0] == key && (text[1] == ' ' || text[1] == '\t') &&
         number_parse(text_trim(text + 1), value);
}

bool layout_is_series(const char *text) {
  Lines lines = {.next = text};
  double value = 0;
  for (int32_t i = 0; i < 2 && next_line(&lines); i++)
    if (is_keyed(&lines, 'n', &value)) return next_line(&lines) && is_keyed(&lines, 'c', &value);
  return false;
}

static bool parse_row(char *text, double *profit, double *weight) {
  double cells[4];
  size_t count = 0;
  for (char *cell = strsep(&text, ","); cell != NULL; cell = strsep(&text, ","))
    if (count == COUNT_OF(cells) || !number_parse(text_trim(cell), &cells[count++])) return false;
  if (count < 3) return false;
  *profit = cells[1];
  *weight = cells[2];
  return knapsack_is_amount(*profit) && knapsack_is_amount(*weight);
}

static bool read_body(Lines *lines, Knapsack *knapsack, Status *status) {
  knapsack->reading.columns =
      text_of("profit from column 2, weight from column 3; ignored the rest");
  const uint32_t count_line = lines->number;
  if (!next_line(lines) || !is_keyed(lines, 'c', &knapsack->capacity) ||
      !knapsack_is_amount(knapsack->capacity))
    return STATUS_FAIL(status, "line %u: expected the capacity, as in 'c 995'", lines->number);
  uint32_t rows = 0;
  double value = 0;
  while (next_line(lines) && strncmp(lines->text, "--", 2) != 0) {
    if (rows == 0 && is_keyed(lines, 'z', &value)) {
      knapsack->stated_optimum = value;
    } else if (rows > 0 || strncmp(lines->text, "time", 4) != 0) {
      const uint32_t slot = min_u32(rows++, knapsack->count - 1);
      if (!parse_row(lines->text, &knapsack->profits[slot], &knapsack->weights[slot]))
        return STATUS_FAIL(status,
                           "line %u: expected index,profit,weight,packed with no negative number",
                           lines->number);
    }
  }
  if (rows == knapsack->count) return true;
  return STATUS_FAIL(status, "line %u says %u items, but %u follow; correct the count or the rows",
                     count_line, knapsack->count, rows);
}

Knapsack *layout_read_series(const char *text, const KnapsackOptions *options, Status *status) {
  if (options->columns != NULL) {
    (void)STATUS_MISUSE(status, "this layout fixes its own columns; leave out --columns");
    return NULL;
  }
  const uint64_t wanted = options->has_instance ? options->instance : 1;
  Lines lines = {.next = text};
  uint64_t seen = 0;
  double count = 0;
  while (next_line(&lines)) {
    if (!is_keyed(&lines, 'n', &count) || ++seen != wanted) continue;
    if (count < 1 || count > KNAPSACK_MOST_ITEMS || count != floor(count)) {
      (void)STATUS_FAIL(status, "line %u: a knapsack has 1 to %d items", lines.number,
                        KNAPSACK_MOST_ITEMS);
      return NULL;
    }
    Knapsack *knapsack = knapsack_new((uint32_t)count, false, status);
    if (knapsack == NULL || read_body(&lines, knapsack, status)) return knapsack;
    knapsack_free(knapsack);
    return NULL;
  }
  status_set(status, STATUS_USAGE,
             "--instance must be from 1 to %" PRIu64 " for this file, not %" PRIu64, seen, wanted);
  return NULL;
}

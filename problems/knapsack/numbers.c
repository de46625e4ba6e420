#include "problems/knapsack/numbers.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

#include "base/number.h"

static bool add_number(Numbers *numbers, const char *at, size_t length, uint32_t line,
                       Status *status) {
  const bool same_line =
      numbers->line_count > 0 && numbers->lines[numbers->line_count - 1].number == line;
  if (numbers->value_count == MOST_NUMBERS || (!same_line && numbers->line_count == MOST_LINES))
    return STATUS_FAIL(status, "line %u: a knapsack has at most %d items", line,
                       KNAPSACK_MOST_ITEMS);
  double *value = &numbers->values[numbers->value_count++];
  char word[64];
  if (!text_copy_part(word, sizeof word, at, length) || !number_parse(word, value) ||
      !knapsack_is_amount(*value))
    return STATUS_FAIL(status, "line %u: '%s' is not a number from 0 to 1e15", line, word);
  if (!same_line) numbers->lines[numbers->line_count++] = (Line){.number = line, .values = value};
  numbers->lines[numbers->line_count - 1].count++;
  return true;
}

Numbers *numbers_scan(const char *text, Status *status) {
  Numbers *numbers = calloc(1, sizeof *numbers);
  if (numbers == NULL) {
    (void)STATUS_NO_MEMORY(status);
    return NULL;
  }
  for (uint32_t line = 1; *text != '\0';) {
    const size_t length = strcspn(text, " \t\n");
    if (length > 0 && !add_number(numbers, text, length, line, status)) {
      free(numbers);
      return NULL;
    }
    line += *text == '\n';
    text += length > 0 ? length : 1;
  }
  return numbers;
}

bool numbers_is_selection(const Line *line, double count) {
  for (uint32_t i = 0; i < line->count; i++)
    if (line->values[i] != 0 && line->values[i] != 1) return false;
  return line->count == count;
}

bool numbers_are_like_edges(const Numbers *numbers) {
  for (uint32_t i = 0; i < numbers->line_count; i++) {
    const Line *line = &numbers->lines[i];
    if (line->count != 2 || line->values[0] == line->values[1]) return false;
  }
  uint32_t highest = 0;
  for (uint32_t i = 0; i < numbers->value_count; i++) {
    const double node = numbers->values[i];
    if (node != floor(node) || node > numbers->value_count) return false;
    highest = max_u32(highest, (uint32_t)node);
  }
  bool *seen = calloc((size_t)highest + 1, sizeof *seen);
  if (seen == NULL) return true;
  for (uint32_t i = 0; i < numbers->value_count; i++) seen[(uint32_t)numbers->values[i]] = true;
  bool all_seen = true;
  for (uint32_t node = 1; node <= highest; node++) all_seen &= seen[node];
  free(seen);
  return all_seen;
}

void numbers_state_optimum(Knapsack *knapsack, const double *selection) {
  double load = 0;
  double profit = 0;
  for (uint32_t i = 0; i < knapsack->count; i++) {
    load += selection[i] * knapsack->weights[i];
    profit += selection[i] * knapsack->profits[i];
  }
  if (load <= knapsack_limit(knapsack)) knapsack->stated_optimum = profit;
}

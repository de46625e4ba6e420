#include "problems/knapsack/capacities.h"

#include <math.h>
#include <string.h>

#include "base/number.h"
#include "problems/knapsack/constraints.h"
#include "problems/knapsack/remarks.h"

#define DIGITS "0123456789"

uint32_t capacities_listed(const char *text) {
  if (text == NULL) return 0;
  uint32_t count = 1;
  for (const char *at = text; *at != '\0'; at++)
    if (*at == ',') count++;
  return count;
}

static bool ask_for_all(const Knapsack *knapsack, const char *lack, Status *status) {
  const uint32_t count = constraints_count(knapsack);
  Text names = {0};
  for (uint32_t c = 0; c < min_u32(count, 3); c++)
    text_add(&names, "%s%.20s", c > 0 ? ", " : "", constraint_name(knapsack, c).text);
  if (count > 3) text_add(&names, ", …");
  return STATUS_MISUSE(status,
                       "there are %u constraints (%s) but %s; give --capacity with a number for "
                       "each, between commas, or half%s",
                       count, names.text, lack,
                       knapsack->first_name.text[0] != '\0'
                           ? "; or --columns WEIGHT,PROFIT with two titles, to keep one"
                           : "");
}

static bool apply_one(Knapsack *knapsack, uint32_t which, const char *word) {
  double capacity = 0;
  if (strcmp(word, "half") == 0)
    capacity = constraint_total(knapsack, which) / 2;
  else if (!number_parse(word, &capacity) || !knapsack_is_amount(capacity))
    return false;
  if (capacity != constraint_capacity(knapsack, which)) knapsack->stated_optimum = NAN;
  constraint_set_capacity(knapsack, which, capacity);
  return true;
}

bool capacities_apply(Knapsack *knapsack, const char *text, Status *status) {
  const uint32_t count = constraints_count(knapsack);
  if (text == NULL) {
    for (uint32_t c = 0; c < count; c++)
      if (isnan(constraint_capacity(knapsack, c)))
        return ask_for_all(knapsack, "not a capacity for each", status);
    return true;
  }
  const uint32_t listed = capacities_listed(text);
  const bool all_half = strcmp(text, "half") == 0;
  if (count == 1 && listed > 1)
    return STATUS_MISUSE(status,
                         "the knapsack has one constraint, so --capacity takes a number from 0 to "
                         "1e15, or half, not '%.60s'",
                         text);
  if (listed != count && !all_half)
    return ask_for_all(knapsack, text_of("--capacity gives %u", listed).text, status);
  for (uint32_t c = 0; c < count; c++) {
    const size_t length = strcspn(text, ",");
    Text word = text_of("%.*s", (int)length, text);
    if (!apply_one(knapsack, c, text_trim(word.text)))
      return STATUS_MISUSE(status, "--capacity takes a number from 0 to 1e15, or half, not '%.60s'",
                           word.text);
    if (text[length] == ',') text += length + 1;
  }
  return true;
}

static bool has_number(const Sheet *sheet, size_t row, uint32_t column) {
  const char *cell = sheet_cell(sheet, row, column);
  double value = 0;
  return sheet_number(cell, '.', &value) || sheet_number(cell, ',', &value);
}

static bool has_every_weight(const Sheet *sheet, const Columns *columns, size_t row) {
  for (uint32_t c = 0; c < columns->constraint_count; c++)
    if (!has_number(sheet, row, columns->constraints[c])) return false;
  return true;
}

bool capacities_in_row(const Sheet *sheet, const Columns *columns, size_t row) {
  if (row + 1 == columns->first_row) return false;
  if (remark_is_capacity(sheet, row)) return true;
  // A name such as "Max's tent" has a profit and a weight beside it.
  const bool item_like = has_number(sheet, row, columns->at[COLUMN_PROFIT]) &&
                         has_number(sheet, row, columns->at[COLUMN_WEIGHT]);
  return !item_like && title_any_role(remark_label(sheet, row)) == COLUMN_CAPACITY;
}

// The one constraint whose title begins with a word of the label; or NO_INDEX.
static uint32_t constraint_named(const Knapsack *knapsack, const char *label) {
  uint32_t named = NO_INDEX;
  for (SheetWord word; sheet_next_word(&label, &word);) {
    for (uint32_t c = 0; c < constraints_count(knapsack); c++) {
      const ItemName name = constraint_name(knapsack, c);
      const char *title = name.text;
      SheetWord first;
      if (!sheet_next_word(&title, &first) || strcmp(first.text, word.text) != 0) continue;
      if (named != NO_INDEX && named != c) return NO_INDEX;
      named = c;
    }
  }
  return named;
}

// From the row's first digit, if only one cell has any; else NULL.
static const char *only_number(const Sheet *sheet, size_t row) {
  const char *found = NULL;
  for (uint32_t column = 0; column < sheet->rows[row].count; column++) {
    const char *cell = sheet_cell(sheet, row, column);
    if (strpbrk(cell, DIGITS) == NULL) continue;
    if (found != NULL) return NULL;
    found = strpbrk(cell, "-.," DIGITS);
  }
  return found;
}

static bool take(Knapsack *knapsack, uint32_t which, const char *cell, const char *label,
                 char mark) {
  const char *unit = sheet_unit(cell) != NULL ? sheet_unit(cell) : sheet_unit(label);
  const char *own_unit = sheet_unit(constraint_name(knapsack, which).text);
  if (unit != NULL && own_unit != NULL && unit != own_unit) return false;
  const MarkHint hint = sheet_mark_hint(cell);
  if (hint == HINT_POINT) mark = '.';
  if (hint == HINT_COMMA) mark = ',';
  double capacity = 0;
  if (!sheet_number(cell, mark, &capacity) || !knapsack_is_amount(capacity)) return false;
  const double earlier = constraint_capacity(knapsack, which);
  constraint_set_capacity(knapsack, which, capacity);
  return isnan(earlier) || earlier == capacity;
}

bool capacities_read_row(const Sheet *sheet, const Columns *columns, size_t row, char mark,
                         Knapsack *knapsack, Status *status) {
  const char *label = remark_label(sheet, row);
  const uint32_t named = constraint_named(knapsack, label);
  const char *number = only_number(sheet, row);
  bool clear = true;
  if (named != NO_INDEX && number != NULL) {
    clear = take(knapsack, named, number, label, mark);
  } else if (named == NO_INDEX && has_every_weight(sheet, columns, row)) {
    for (uint32_t c = 0; c < columns->constraint_count && clear; c++)
      clear = take(knapsack, c, sheet_cell(sheet, row, columns->constraints[c]), label, mark);
  }
  if (clear) return true;
  return STATUS_MISUSE(status,
                       "line %u: the capacity is no number, is in another unit or differs from an "
                       "earlier one; give --capacity with a number for each constraint",
                       sheet->rows[row].line);
}

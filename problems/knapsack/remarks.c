#include "problems/knapsack/remarks.h"

#include <ctype.h>
#include <string.h>
#include <strings.h>

#include "base/text.h"

#define DIGITS "0123456789"

// Whether the text has a word of `needed`, and no others but those of `allowed` and units.
static bool says_only(const char *text, const char *needed, const char *allowed) {
  bool found = false;
  for (SheetWord word; sheet_next_word(&text, &word);) {
    if (strstr(needed, word.text) != NULL)
      found = true;
    else if (strstr(allowed, word.text) == NULL && sheet_unit(word.text) == NULL)
      return false;
  }
  return found;
}

const char *remark_label(const Sheet *sheet, size_t row) {
  for (uint32_t column = 0; column < sheet->rows[row].count; column++) {
    const char *cell = sheet_cell(sheet, row, column);
    const char *rest = cell;
    if (sheet_next_word(&rest, &(SheetWord){""})) return cell;
  }
  return "";
}

bool remark_is_summary(const Sheet *sheet, size_t row) {
  return says_only(
      remark_label(sheet, row),
      " total totals subtotal sum average avg mean summe gesamt optimum optimal ",
      " grand sub of all items weight value profit solution packed selected chosen taken used ");
}

static bool names_capacity(const char *text) {
  const char *fillers = " knapsack bag the of is total weight load max maximum ";
  return says_only(text,
                   " capacity limit budget maxweight weightlimit kapazität capacité capacidad "
                   "capacidade ",
                   fillers) ||
         (says_only(text, " max maximum ", fillers) && says_only(text, " weight load ", fillers));
}

bool remark_is_capacity(const Sheet *sheet, size_t row) {
  return names_capacity(remark_label(sheet, row));
}

static bool has_digit(const Sheet *sheet, const Columns *columns, size_t row) {
  return strpbrk(sheet_cell(sheet, row, columns->at[COLUMN_WEIGHT]), DIGITS) != NULL ||
         strpbrk(sheet_cell(sheet, row, columns->at[COLUMN_PROFIT]), DIGITS) != NULL;
}

// Anything with a digit or a name could be an item with a slip in it.
bool remark_is_units(const Sheet *sheet, const Columns *columns, size_t row) {
  const char *name = sheet_cell(sheet, row, columns->at[COLUMN_NAME]);
  return row == columns->first_row && row > 0 && !has_digit(sheet, columns, row) &&
         (name[0] == '\0' || strchr("([-", name[0]) != NULL || strncasecmp(name, "unit", 4) == 0);
}

bool remark_is_note(const Sheet *sheet, const Columns *columns, size_t row) {
  const char *first = sheet_cell(sheet, row, 0);
  if (first[0] == '#' || strncmp(first, "```", 3) == 0) return true;
  const char *weight = sheet_cell(sheet, row, columns->at[COLUMN_WEIGHT]);
  const bool is_sign = strcmp(weight, "<=") == 0 || strcmp(weight, "≤") == 0;
  if (is_sign && !has_digit(sheet, columns, row)) return true;
  for (uint32_t column = 1; column < sheet->rows[row].count; column++)
    if (strpbrk(sheet_cell(sheet, row, column), DIGITS) != NULL) return false;
  if (isdigit((unsigned char)first[0]) || row == 0) return false;
  const bool set_apart =
      sheet->rows[row].line > sheet->rows[row - 1].line + 1 || !has_digit(sheet, columns, row - 1);
  const bool is_last = row + 1 == sheet->row_count || !has_digit(sheet, columns, row + 1);
  return row > columns->first_row && is_last && (set_apart || strchr(first, ':') != NULL);
}

// Where the cell's number may start, if the cell speaks of the capacity.
static const char *after_name(const char *cell) {
  for (const char *at = cell; *at != '\0'; at++)
    if (strncasecmp(at, "capacity", 8) == 0) return at;
  return names_capacity(cell) ? cell : NULL;
}

bool remark_starts_with_symbol(const Sheet *sheet, size_t row) {
  const char *first = sheet_cell(sheet, row, 0);
  if (first[0] != 'W' && first[0] != 'C') return false;
  const char *rest = first[1] != '\0' ? first + 1 : sheet_cell(sheet, row, 1);
  return rest[strspn(rest, " ")] == '=';
}

// Where the first number starts, passing over the index of a symbol such as W1.
static const char *first_number(const char *text) {
  const char *at = text + strcspn(text, "-" DIGITS);
  const bool is_index = at > text && isalpha((unsigned char)at[-1]) &&
                        (at - 1 == text || !isalpha((unsigned char)at[-2]));
  if (!is_index) return at;
  at += strspn(at, DIGITS);
  return at + strcspn(at, "-" DIGITS);
}

const char *remark_find_limit(const Sheet *sheet, const Columns *columns, size_t row) {
  static const char *const signs[] = {"≤", "<=", "max.", "max", "at most", "up to"};
  const char *weight = sheet_cell(sheet, row, columns->at[COLUMN_WEIGHT]);
  const char *profit = sheet_cell(sheet, row, columns->at[COLUMN_PROFIT]);
  if (strpbrk(profit, DIGITS) != NULL || strpbrk(weight, DIGITS) == NULL) return NULL;
  for (size_t i = 0; i < COUNT_OF(signs); i++)
    if (strncasecmp(weight, signs[i], strlen(signs[i])) == 0) return weight + strlen(signs[i]);
  return says_only(remark_label(sheet, row), " knapsack ", " the size ") ? weight : NULL;
}

bool remark_find_capacity(const Sheet *sheet, size_t row, StatedCapacity *stated) {
  *stated = (StatedCapacity){.unit = NULL};
  bool named = remark_starts_with_symbol(sheet, row);
  for (uint32_t column = 0; column < sheet->rows[row].count; column++) {
    const char *cell = sheet_cell(sheet, row, column);
    const char *at = named ? cell : after_name(cell);
    if (at == NULL) continue;
    named = true;
    if (sheet_unit(at) != NULL) stated->unit = sheet_unit(at);
    at = first_number(at);
    if (*at == '\0') continue;
    size_t length = strspn(at, "-" DIGITS ".,eE+' ");
    while (length > 1 && !isdigit((unsigned char)at[length - 1])) length--;
    text_copy_part(stated->number, sizeof stated->number, at, length);
    const char *next = sheet_cell(sheet, row, column + 1);
    const char *rest = at + length + strspn(at + length, " ");
    stated->split = sheet->delimiter == ',' && *rest == '\0' && isdigit((unsigned char)*next);
    if (stated->unit == NULL) stated->unit = sheet_unit(next);
    // "Capacity 2024 trip" is a title.
    SheetWord word;
    return !isalpha((unsigned char)*rest) ||
           (sheet_next_word(&rest, &word) && sheet_unit(word.text) != NULL);
  }
  return false;
}

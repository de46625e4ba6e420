#include "problems/knapsack/columns.h"

#include <ctype.h>
#include <string.h>
#include <strings.h>

#include "base/text.h"

enum { MOST_LISTED = 32, TITLE_SIZE = 128, MOST_ROWS_ABOVE = 100 };

typedef struct {
  char text[512];
  const char *words[MOST_LISTED];
  uint32_t count;
} List;

// The title in lower case without its unit: "Weight (kg)" gives "weight".
static void bare_title(const char *title, char out[TITLE_SIZE]) {
  const size_t length = min_u64(strcspn(title, "(["), TITLE_SIZE - 1);
  for (size_t i = 0; i < length; i++) out[i] = (char)tolower((unsigned char)title[i]);
  out[length] = '\0';
  const char *trimmed = text_trim(out);
  memmove(out, trimmed, strlen(trimmed) + 1);
}

static bool has_word(const char *title, const char *words) {
  const char *at = title;
  for (SheetWord word; sheet_next_word(&at, &word);)
    if ((strlen(word.text) > 3 || at == title + 1) && strstr(words, word.text) != NULL) return true;
  return false;
}

// What a title such as "Weight (kg)" means.
static ColumnRole columns_role(const char *title) {
  char bare[TITLE_SIZE];
  bare_title(title, bare);
  if (has_word(bare, " capacity limit max maximum ")) return COLUMN_CAPACITY;
  const bool weight = has_word(bare, " weight weights w wt mass gewicht poids peso ");
  const bool profit = has_word(bare, " profit profits value values p v benefit wert valeur valor ");
  if ((weight && profit) || has_word(bare, " per ratio ")) return COLUMN_OTHER;
  if (weight || profit) return weight ? COLUMN_WEIGHT : COLUMN_PROFIT;
  if (has_word(bare, " volume size ")) return COLUMN_VOLUME;
  if (has_word(bare, " id no number ")) return COLUMN_OTHER;
  return has_word(bare, " name names item items label description object ") ? COLUMN_NAME
                                                                            : COLUMN_OTHER;
}

static void split_list(const char *listed, List *list) {
  text_copy(list->text, sizeof list->text, listed);
  char *rest = list->text;
  for (list->count = 0; rest != NULL && list->count < MOST_LISTED;)
    list->words[list->count++] = text_trim(strsep(&rest, ","));
}

static bool is_number(const char *cell) {
  double value = 0;
  return sheet_number(cell, '.', &value) || sheet_number(cell, ',', &value);
}

static Columns no_columns(size_t first_row, uint32_t width) {
  Columns columns = {.first_row = first_row, .width = width};
  for (size_t role = 0; role < COLUMN_OTHER; role++) columns.at[role] = NO_INDEX;
  return columns;
}

static bool is_complete(const Columns *columns) {
  return columns->at[COLUMN_WEIGHT] != NO_INDEX && columns->at[COLUMN_PROFIT] != NO_INDEX;
}

// Reads a row as a header. `rival` gets a second column that could be the weight or the profit.
static Columns read_header(const Sheet *sheet, size_t row, uint32_t *rival) {
  Columns columns = no_columns(row + 1, sheet->rows[row].count);
  *rival = NO_INDEX;
  for (uint32_t column = 0; column < sheet->rows[row].count; column++) {
    const ColumnRole role = columns_role(sheet_cell(sheet, row, column));
    if (role == COLUMN_OTHER) continue;
    if (role == COLUMN_VOLUME || (role <= COLUMN_PROFIT && columns.at[role] != NO_INDEX))
      *rival = column;
    else if (columns.at[role] == NO_INDEX)
      columns.at[role] = column;
  }
  return columns;
}

static uint32_t column_titled(const Sheet *sheet, size_t row, const char *word) {
  for (uint32_t column = 0; column < sheet->rows[row].count; column++) {
    char bare[TITLE_SIZE];
    bare_title(sheet_cell(sheet, row, column), bare);
    if (*word != '\0' &&
        (strcasecmp(bare, word) == 0 || strcasecmp(sheet_cell(sheet, row, column), word) == 0))
      return column;
  }
  return NO_INDEX;
}

// --columns as two titles from the header: the weight's and the profit's.
static bool find_by_title(const Sheet *sheet, const List *list, Columns *columns) {
  for (size_t row = 0; list->count == 2 && row < min_u64(sheet->row_count, MOST_ROWS_ABOVE);
       row++) {
    const bool swapped = columns_role(list->words[0]) == COLUMN_PROFIT ||
                         columns_role(list->words[1]) == COLUMN_WEIGHT;
    uint32_t rival = 0;
    *columns = read_header(sheet, row, &rival);
    columns->at[COLUMN_WEIGHT] = column_titled(sheet, row, list->words[swapped]);
    columns->at[COLUMN_PROFIT] = column_titled(sheet, row, list->words[!swapped]);
    if (is_complete(columns)) return true;
  }
  return false;
}

static Columns list_by_place(const List *list) {
  Columns columns = no_columns(0, list->count);
  for (uint32_t i = 0; i < list->count; i++)
    if (columns_role(list->words[i]) <= COLUMN_NAME) columns.at[columns_role(list->words[i])] = i;
  return columns;
}

// --columns as a role for each column. The items start at the first row with a number under either.
static bool find_by_place(const Sheet *sheet, const List *list, Columns *columns) {
  *columns = list_by_place(list);
  for (size_t row = 0; is_complete(columns) && row < min_u64(sheet->row_count, MOST_ROWS_ABOVE);
       row++) {
    columns->first_row = row;
    const char *weight = sheet_cell(sheet, row, columns->at[COLUMN_WEIGHT]),
               *profit = sheet_cell(sheet, row, columns->at[COLUMN_PROFIT]);
    if (*weight == '\0' || *profit == '\0' ||
        columns_role(sheet_cell(sheet, row, 0)) == COLUMN_CAPACITY)
      continue;
    if (is_number(weight) || is_number(profit)) return true;
  }
  return false;
}

static bool find_header(const Sheet *sheet, Columns *columns, uint32_t *rival) {
  for (size_t row = 0; row < min_u64(sheet->row_count, MOST_ROWS_ABOVE); row++) {
    *columns = read_header(sheet, row, rival);
    if (!is_complete(columns) || row + 1 == sheet->row_count) {
      if (is_complete(columns)) return true;
      continue;
    }
    // A title such as "Weights, values and names" has a real header under it.
    uint32_t next_rival = 0;
    const Columns next = read_header(sheet, row + 1, &next_rival);
    if (!is_complete(&next)) return true;
  }
  return false;
}

bool columns_appear(const Sheet *sheet, const char *listed) {
  Columns columns;
  uint32_t rival = 0;
  if (listed == NULL) return find_header(sheet, &columns, &rival);
  List list;
  split_list(listed, &list);
  return find_header(sheet, &columns, &rival) || find_by_title(sheet, &list, &columns) ||
         find_by_place(sheet, &list, &columns);
}

bool columns_find(const Sheet *sheet, const char *listed, Columns *columns, Status *status) {
  uint32_t rival = NO_INDEX;
  List list = {.count = 0};
  if (listed != NULL) split_list(listed, &list);
  if (find_by_title(sheet, &list, columns)) return true;
  const bool has_header = find_header(sheet, columns, &rival);
  if (has_header && rival == NO_INDEX) return true;
  if (listed == NULL && has_header) {
    const size_t row = columns->first_row - 1;
    const ColumnRole role = columns_role(sheet_cell(sheet, row, rival)) == COLUMN_PROFIT
                                ? COLUMN_PROFIT
                                : COLUMN_WEIGHT;
    return STATUS_MISUSE(
        status,
        "line %u: '%.40s' and '%.40s' look like several %s, and only one is supported; give "
        "--columns WEIGHT,PROFIT with the titles of the two columns to use",
        sheet->rows[row].line, sheet_cell(sheet, row, columns->at[role]),
        sheet_cell(sheet, row, rival), role == COLUMN_PROFIT ? "profits" : "constraints");
  }
  if (listed == NULL)
    return STATUS_MISUSE(
        status,
        "line %u: no header names a weight and a profit (or value) column; give --columns with "
        "each column's role, such as name,weight,profit, or the two titles to use",
        sheet->row_count > 0 ? sheet->rows[0].line : 1);
  if (find_by_place(sheet, &list, columns)) return true;
  if (is_complete(columns))
    return STATUS_FAIL(status, "no row has numbers in the columns that --columns %.60s names",
                       listed);
  return STATUS_MISUSE(status,
                       "--columns '%.60s' must give each column's role (weight, profit, name or "
                       "skip), or two titles from the header",
                       listed);
}

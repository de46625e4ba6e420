// Finds how a table's text is cut into cells, and whether its items run down or across.
#include <stdlib.h>
#include <string.h>
#include <strings.h>

#include "problems/knapsack/columns.h"
#include "problems/knapsack/layouts.h"
#include "problems/knapsack/remarks.h"

enum { TRIAL_ROWS = 110, MOST_ROWS = KNAPSACK_MOST_ITEMS + TRIAL_ROWS };

// In "# weight profit" over rows of two numbers, the sign is no column.
static void drop_comment_signs(Sheet *sheet) {
  for (size_t row = 0; sheet->delimiter == ' ' && row + 1 < sheet->row_count; row++) {
    const char *first = sheet_cell(sheet, row, 0);
    if (first[strspn(first, "#%/")] != '\0' ||
        sheet->rows[row].count != sheet->rows[row + 1].count + 1)
      continue;
    bool names_weight = false;
    for (uint32_t column = 1; column < sheet->rows[row].count; column++)
      names_weight |= title_any_role(sheet_cell(sheet, row, column)) == COLUMN_WEIGHT;
    if (!names_weight) continue;
    sheet->rows[row].first++;
    sheet->rows[row].count--;
    return;
  }
}

// The lines that frame a table in Markdown or plain text, such as |:--|--:| and +---+---+.
static void drop_rules(Sheet *sheet) {
  size_t kept = 0;
  for (size_t row = 0; row < sheet->row_count; row++) {
    bool has_dashes = false;
    bool has_more = false;
    for (uint32_t column = 0; column < sheet->rows[row].count; column++) {
      const char *cell = sheet_cell(sheet, row, column);
      has_dashes |= strstr(cell, "--") != NULL || strstr(cell, "==") != NULL;
      has_more |= cell[strspn(cell, "-=+:| ")] != '\0';
    }
    if (has_more || !has_dashes) sheet->rows[kept++] = sheet->rows[row];
  }
  sheet->row_count = kept;
}

static uint32_t count_numbers(const Sheet *sheet, size_t row) {
  uint32_t count = 0;
  for (uint32_t column = 0; column < sheet->rows[row].count; column++)
    if (strpbrk(sheet_cell(sheet, row, column), "0123456789") != NULL) count++;
  return count;
}

// Turns a table whose items run across. Each row must first have its title in the first cell and
// its first item in the second.
static Sheet turn(const Sheet *sheet, size_t most_columns) {
  Sheet tidy = {.delimiter = sheet->delimiter};
  for (size_t row = 0; row < sheet->row_count; row++) {
    StatedCapacity stated;
    if (remark_starts_with_symbol(sheet, row) && remark_find_capacity(sheet, row, &stated) &&
        count_numbers(sheet, row) == 1) {
      const Text title =
          stated.unit != NULL ? text_of("capacity (%s)", stated.unit) : text_of("capacity");
      sheet_add_cell(&tidy, title.text, strlen(title.text));
      sheet_add_cell(&tidy, stated.number, strlen(stated.number));
    } else {
      for (uint32_t column = 0; column < sheet->rows[row].count; column++) {
        const char *cell = sheet_cell(sheet, row, column);
        const bool left_bar = column == 0 && sheet->delimiter == '|' && *cell == '\0';
        const bool sign = column == 1 && (strcmp(cell, "=") == 0 || strcmp(cell, ":") == 0);
        if (!left_bar && !sign) sheet_add_cell(&tidy, cell, strlen(cell));
      }
    }
    sheet_end_row(&tidy, sheet->rows[row].line);
  }
  Sheet turned = sheet_turned(&tidy, most_columns);
  turned.too_big |= tidy.too_big;
  sheet_free(&tidy);
  return turned;
}

// Whether the first column is a header. A title with a digit may hold the first item's number.
static bool runs_across(const Sheet *sheet, const char *listed) {
  Sheet titles = turn(sheet, 1);
  Columns columns;
  Status ignored;
  bool across = columns_appear(&titles, listed);
  if (across && columns_find(&titles, listed, &columns, &ignored))
    across = strpbrk(sheet_cell(&titles, 0, columns.at[COLUMN_WEIGHT]), "0123456789") == NULL &&
             strpbrk(sheet_cell(&titles, 0, columns.at[COLUMN_PROFIT]), "0123456789") == NULL;
  sheet_free(&titles);
  return across;
}

typedef bool SheetTest(const Sheet *sheet, const char *listed);

// The first delimiter with which the top of the text passes the test; 0 for none.
static char find_delimiter(const char *text, SheetTest *test, const char *listed) {
  for (const char *delimiter = "\t;,| "; *delimiter != '\0'; delimiter++) {
    Sheet sheet;
    Status ignored;
    sheet_parse(&sheet, text, *delimiter, TRIAL_ROWS, &ignored);
    const bool fits = test(&sheet, listed);
    sheet_free(&sheet);
    if (fits) return *delimiter;
  }
  return 0;
}

static Knapsack *read_cut(const char *text, char delimiter, bool across,
                          const KnapsackOptions *options, Status *status) {
  Sheet sheet;
  const bool parsed = sheet_parse(&sheet, text, delimiter, MOST_ROWS, status);
  drop_rules(&sheet);
  if (across) {
    const Sheet turned = turn(&sheet, MOST_ROWS);
    sheet_free(&sheet);
    sheet = turned;
  }
  drop_comment_signs(&sheet);
  Knapsack *knapsack = parsed ? layout_read_sheet(&sheet, options, status) : NULL;
  sheet_free(&sheet);
  return knapsack;
}

// Reads columns that two blanks or more set apart, so that a cell may have several words.
static Knapsack *read_aligned(const char *text, const KnapsackOptions *options) {
  char *tabbed = malloc(strlen(text) + 1);
  if (tabbed == NULL) return NULL;
  size_t used = 0;
  while (*text != '\0') {
    const size_t gap = strspn(text, " \t");
    const bool indent = gap > 0 && (used == 0 || tabbed[used - 1] == '\n');
    if (!indent) tabbed[used++] = (char)(gap > 1 ? '\t' : *text);
    text += gap > 0 ? gap : 1;
  }
  tabbed[used] = '\0';
  Status ignored;
  Knapsack *knapsack = read_cut(tabbed, '\t', false, options, &ignored);
  free(tabbed);
  return knapsack;
}

Knapsack *layout_read_table(const char *text, const KnapsackOptions *options, Status *status) {
  char delimiter = 0;
  if (find_delimiter(text, columns_appear, NULL) == 0)
    delimiter = find_delimiter(text, runs_across, options->columns);
  const bool across = delimiter != 0;
  if (!across) delimiter = find_delimiter(text, columns_appear, options->columns);
  if (strncasecmp(text, "sep=", 4) == 0 && text[4] != '\0' && text[5] == '\n') delimiter = text[4];
  if (delimiter == 0) delimiter = ',';
  Knapsack *knapsack = read_cut(text, delimiter, across, options, status);
  const bool clear = knapsack != NULL && knapsack->reading.doubt.text[0] == '\0';
  if (clear || delimiter != ' ' || across) return knapsack;
  Knapsack *aligned = read_aligned(text, options);
  if (aligned == NULL) return knapsack;
  knapsack_free(knapsack);
  return aligned;
}

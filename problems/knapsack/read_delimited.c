// Finds how a table's text is cut into cells, and whether its items run down or across.
#include <string.h>
#include <strings.h>

#include "problems/knapsack/columns.h"
#include "problems/knapsack/layouts.h"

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
      names_weight |= columns_role_of_word(sheet_cell(sheet, row, column)) == COLUMN_WEIGHT;
    if (!names_weight) continue;
    sheet->rows[row].first++;
    sheet->rows[row].count--;
    return;
  }
}

// Whether the first column is a header. A title with a digit may hold the first item's number.
static bool runs_across(const Sheet *sheet, const char *listed) {
  Sheet titles = sheet_turned(sheet, 1);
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

Knapsack *layout_read_table(const char *text, const KnapsackOptions *options, Status *status) {
  char delimiter = 0;
  if (find_delimiter(text, columns_appear, NULL) == 0)
    delimiter = find_delimiter(text, runs_across, options->columns);
  const bool across = delimiter != 0;
  if (!across) delimiter = find_delimiter(text, columns_appear, options->columns);
  if (strncasecmp(text, "sep=", 4) == 0 && text[4] != '\0' && text[5] == '\n') delimiter = text[4];
  if (delimiter == 0) delimiter = ',';
  Sheet sheet;
  const bool parsed = sheet_parse(&sheet, text, delimiter, MOST_ROWS, status);
  if (across) {
    const Sheet turned = sheet_turned(&sheet, MOST_ROWS);
    sheet_free(&sheet);
    sheet = turned;
  }
  drop_comment_signs(&sheet);
  Knapsack *knapsack = parsed ? layout_read_sheet(&sheet, options, status) : NULL;
  sheet_free(&sheet);
  return knapsack;
}

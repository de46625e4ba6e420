#include <math.h>
#include <string.h>
#include <strings.h>

#include "base/number.h"
#include "base/text.h"
#include "problems/knapsack/columns.h"
#include "problems/knapsack/layouts.h"

enum { TRIAL_ROWS = 110, MOST_ROWS = KNAPSACK_MOST_ITEMS + TRIAL_ROWS };

typedef struct {
  Sheet sheet;
  Columns columns;
  char mark; // the decimal mark
  Knapsack *knapsack;
  bool capacity_given;
  uint32_t capacity_line;
} Table;

static char choose_delimiter(const char *text, const char *listed) {
  if (strncasecmp(text, "sep=", 4) == 0 && text[4] != '\0' && text[5] == '\n') return text[4];
  for (const char *delimiter = "\t;,| "; *delimiter != '\0'; delimiter++) {
    Sheet sheet;
    Status ignored;
    sheet_parse(&sheet, text, *delimiter, TRIAL_ROWS, &ignored);
    const bool fits = columns_appear(&sheet, listed);
    sheet_free(&sheet);
    if (fits) return *delimiter;
  }
  return ',';
}

static bool choose_mark(Table *table, const char *given, Status *status) {
  const Sheet *sheet = &table->sheet;
  if (given != NULL) {
    table->mark = strcmp(given, "comma") == 0 ? ',' : '.';
    if (table->mark == ',' || strcmp(given, "point") == 0) return true;
    return STATUS_MISUSE(status, "--decimal takes comma or point, not '%.40s'", given);
  }
  uint32_t lines[HINT_KINDS] = {0}; // where each kind of hint first stands
  const char *cells[HINT_KINDS] = {0};
  for (size_t row = sheet->row_count; row-- > table->columns.first_row;) {
    for (size_t role = COLUMN_WEIGHT; role <= COLUMN_PROFIT; role++) {
      const char *cell = sheet_cell(sheet, row, table->columns.at[role]);
      lines[sheet_mark_hint(cell)] = sheet->rows[row].line;
      cells[sheet_mark_hint(cell)] = cell;
    }
  }
  if (lines[HINT_POINT] != 0 && lines[HINT_COMMA] != 0)
    return STATUS_FAIL(
        status,
        "line %u has a decimal point (%.30s) and line %u a decimal comma (%.30s); use one kind",
        lines[HINT_POINT], cells[HINT_POINT], lines[HINT_COMMA], cells[HINT_COMMA]);
  table->mark = lines[HINT_COMMA] != 0 ? ',' : '.';
  if (lines[HINT_POINT] != 0 || lines[HINT_COMMA] != 0) return true;
  const MarkHint doubt =
      lines[HINT_MAYBE_COMMA] == 0 && sheet->delimiter == ';' ? HINT_MAYBE_POINT : HINT_MAYBE_COMMA;
  if (lines[doubt] == 0) return true;
  return STATUS_MISUSE(
      status,
      "line %u: '%.30s' could have decimals or thousands; give --decimal comma or --decimal point",
      lines[doubt], cells[doubt]);
}

static bool read_amount(const Table *table, size_t row, const char *cell, const char *what,
                        double *value, Status *status) {
  const uint32_t line = table->sheet.rows[row].line;
  if (*cell == '\0') return STATUS_FAIL(status, "line %u: the %s is missing", line, what);
  if (sheet_number(cell, table->mark, value) && knapsack_is_amount(*value)) return true;
  return STATUS_FAIL(status, "line %u: the %s '%.40s' is not a number from 0 to 1e15", line, what,
                     cell);
}

static bool take_capacity(Table *table, size_t row, const char *cell, Status *status) {
  if (table->capacity_given) return true;
  const uint32_t line = table->sheet.rows[row].line;
  const MarkHint hint = sheet_mark_hint(cell);
  double capacity = 0;
  const bool clear = hint == HINT_POINT || hint == HINT_COMMA;
  if (!(clear && sheet_number(cell, hint == HINT_COMMA ? ',' : '.', &capacity) &&
        knapsack_is_amount(capacity)) &&
      !read_amount(table, row, cell, "capacity", &capacity, status))
    return false;
  if (table->capacity_line != 0 && capacity != table->knapsack->capacity)
    return STATUS_MISUSE(status,
                         "lines %u and %u give different capacities; choose with --capacity",
                         table->capacity_line, line);
  table->knapsack->capacity = capacity;
  table->capacity_line = line;
  return true;
}

// The number in a row such as "Capacity: 15 kg" or "capacity,15".
static bool find_capacity(const Sheet *sheet, size_t row, char *out, size_t size) {
  bool named = false;
  for (uint32_t column = 0; column < sheet->rows[row].count; column++) {
    const char *at = sheet_cell(sheet, row, column);
    for (; !named && *at != '\0'; at++) named = strncasecmp(at, "capacity", 8) == 0;
    at += strcspn(at, "-0123456789");
    if (*at == '\0') continue;
    size_t length = strspn(at, "-0123456789.,eE+' ");
    while (length > 1 && (at[length - 1] < '0' || at[length - 1] > '9')) length--;
    text_copy(out, min_u64(size, length + 1), at);
    return true;
  }
  return false;
}

static bool is_total(const Table *table, size_t row, uint32_t items) {
  const Sheet *sheet = &table->sheet;
  bool titled = false;
  for (uint32_t column = 0; column < sheet->rows[row].count; column++) {
    const char *cell = sheet_cell(sheet, row, column);
    titled |= strncasecmp(cell, "total", 5) == 0 || strncasecmp(cell, "sum", 3) == 0;
  }
  if (!titled || items == 0) return false;
  double sum = 0, stated = 0;
  for (uint32_t i = 0; i < items; i++) sum += table->knapsack->weights[i];
  const char *weight = sheet_cell(sheet, row, table->columns.at[COLUMN_WEIGHT]);
  return *weight == '\0' ||
         (sheet_number(weight, table->mark, &stated) && fabs(stated - sum) <= 1e-6 * sum);
}

static bool read_item(Table *table, size_t row, uint32_t item, Status *status) {
  const Sheet *sheet = &table->sheet;
  const uint32_t *at = table->columns.at;
  Knapsack *knapsack = table->knapsack;
  if (item == knapsack->count)
    return STATUS_FAIL(status, "line %u: a knapsack has at most %d items", sheet->rows[row].line,
                       KNAPSACK_MOST_ITEMS);
  for (uint32_t column = table->columns.width; column < sheet->rows[row].count; column++)
    if (*sheet_cell(sheet, row, column) != '\0')
      return STATUS_FAIL(status,
                         "line %u has %u cells, but the header or --columns has %u; quote a cell "
                         "that holds the separator, or list every column",
                         sheet->rows[row].line, column + 1, table->columns.width);
  if (knapsack->names != NULL)
    text_clean(knapsack->names[item].text, KNAPSACK_NAME_SIZE,
               sheet_cell(sheet, row, at[COLUMN_NAME]));
  const char *capacity = sheet_cell(sheet, row, at[COLUMN_CAPACITY]);
  return read_amount(table, row, sheet_cell(sheet, row, at[COLUMN_WEIGHT]), "weight",
                     &knapsack->weights[item], status) &&
         read_amount(table, row, sheet_cell(sheet, row, at[COLUMN_PROFIT]), "profit",
                     &knapsack->profits[item], status) &&
         (*capacity == '\0' || take_capacity(table, row, capacity, status));
}

static bool has_both_numbers(const Table *table, size_t row) {
  double value = 0;
  return sheet_number(sheet_cell(&table->sheet, row, table->columns.at[COLUMN_WEIGHT]), table->mark,
                      &value) &&
         sheet_number(sheet_cell(&table->sheet, row, table->columns.at[COLUMN_PROFIT]), table->mark,
                      &value);
}

// A comment, the fence of a Markdown code block, or a row of units right under the header.
static bool is_remark(const Table *table, size_t row) {
  const Sheet *sheet = &table->sheet;
  const char *first = sheet_cell(sheet, row, 0);
  if (first[0] == '#' || strncmp(first, "```", 3) == 0) return true;
  if (row != table->columns.first_row || row == 0) return false;
  // Anything with a digit or a name could be an item with a slip in it.
  const uint32_t *at = table->columns.at;
  const char *name = sheet_cell(sheet, row, at[COLUMN_NAME]);
  return strpbrk(sheet_cell(sheet, row, at[COLUMN_WEIGHT]), "0123456789") == NULL &&
         strpbrk(sheet_cell(sheet, row, at[COLUMN_PROFIT]), "0123456789") == NULL &&
         (name[0] == '\0' || strchr("([-", name[0]) != NULL || strncasecmp(name, "unit", 4) == 0);
}

static bool read_rows(Table *table, Status *status) {
  const Sheet *sheet = &table->sheet;
  uint32_t items = 0;
  for (size_t row = 0; row < sheet->row_count; row++) {
    const bool above = row < table->columns.first_row;
    const bool header =
        row + 1 == table->columns.first_row && table->columns.at[COLUMN_CAPACITY] != NO_INDEX;
    const bool item_like = !above && has_both_numbers(table, row);
    char capacity[64];
    if (!item_like && !header && find_capacity(sheet, row, capacity, sizeof capacity)) {
      if (!take_capacity(table, row, capacity, status)) return false;
    } else if (!above && (item_like || !is_remark(table, row)) &&
               !(row + 3 >= sheet->row_count && is_total(table, row, items))) {
      if (!read_item(table, row, items++, status)) return false;
    }
  }
  table->knapsack->count = items;
  return items > 0 || STATUS_FAIL(status, "there are no items under the header");
}

static bool read_table(Table *table, const char *text, const ProblemOptions *options,
                       Status *status) {
  if (!sheet_parse(&table->sheet, text, choose_delimiter(text, options->columns), MOST_ROWS,
                   status) ||
      !columns_find(&table->sheet, options->columns, &table->columns, status) ||
      !choose_mark(table, options->decimal, status))
    return false;
  const uint32_t room = (uint32_t)min_u64(table->sheet.row_count, KNAPSACK_MOST_ITEMS);
  table->knapsack = knapsack_new(room, table->columns.at[COLUMN_NAME] != NO_INDEX, status);
  return table->knapsack != NULL && read_rows(table, status);
}

Knapsack *layout_read_table(const char *text, const ProblemOptions *options, Status *status) {
  Table table = {.capacity_given = options->capacity != NULL};
  const bool read = read_table(&table, text, options, status);
  sheet_free(&table.sheet);
  if (read) return table.knapsack;
  knapsack_free(table.knapsack);
  return NULL;
}

#include <ctype.h>
#include <math.h>
#include <stdlib.h>
#include <string.h>
#include <strings.h>

#include "base/number.h"
#include "base/text.h"
#include "problems/knapsack/capacities.h"
#include "problems/knapsack/constraints.h"
#include "problems/knapsack/copies.h"
#include "problems/knapsack/layouts.h"
#include "problems/knapsack/remarks.h"

typedef struct {
  Sheet sheet;
  Columns columns;
  char mark; // the decimal mark
  Knapsack *knapsack;
  uint32_t *quantities; // NULL without such a column
  bool capacity_given;
  uint32_t capacity_line, last_line;       // the latter of the last item
  const char *weight_unit, *capacity_unit; // or NULL
} Table;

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
    const Columns *columns = &table->columns;
    for (uint32_t i = 0; i <= COLUMN_PROFIT + columns->constraint_count; i++) {
      const uint32_t column =
          i <= COLUMN_PROFIT ? columns->at[i] : columns->constraints[i - COLUMN_PROFIT - 1];
      const char *cell = sheet_cell(sheet, row, column);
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

static bool take_stated(Table *table, size_t row, const StatedCapacity *stated, Status *status) {
  if (stated->split && !table->capacity_given)
    return STATUS_MISUSE(status,
                         "line %u: a comma may have cut the capacity short at '%s'; put it in "
                         "quotes, or give --capacity",
                         table->sheet.rows[row].line, stated->number);
  if (stated->unit != NULL) table->capacity_unit = stated->unit;
  return take_capacity(table, row, stated->number, status);
}

static bool take_weight_unit(Table *table, size_t row, Status *status) {
  const char *unit = sheet_unit(sheet_cell(&table->sheet, row, table->columns.at[COLUMN_WEIGHT]));
  if (unit == NULL) return true;
  if (table->weight_unit != NULL && unit != table->weight_unit)
    return STATUS_FAIL(status,
                       "line %u has a weight in %s, but those above it are in %s; use one unit",
                       table->sheet.rows[row].line, unit, table->weight_unit);
  table->weight_unit = unit;
  return true;
}

static bool read_quantity(const Table *table, size_t row, uint32_t item, Status *status) {
  if (table->quantities == NULL) return true;
  const char *cell = sheet_cell(&table->sheet, row, table->columns.at[COLUMN_QUANTITY]);
  double quantity = 0;
  if (!sheet_number(cell, table->mark, &quantity) || quantity < 0 ||
      quantity > KNAPSACK_MOST_ITEMS || quantity != floor(quantity))
    return STATUS_FAIL(status, "line %u: the quantity '%.40s' is not a whole number from 0 to %d",
                       table->sheet.rows[row].line, cell, KNAPSACK_MOST_ITEMS);
  table->quantities[item] = (uint32_t)quantity;
  return true;
}

static bool read_further_weights(const Table *table, size_t row, uint32_t item, Status *status) {
  const Columns *columns = &table->columns;
  for (uint32_t c = 1; c < columns->constraint_count; c++) {
    const char *cell = sheet_cell(&table->sheet, row, columns->constraints[c]);
    if (!read_amount(table, row, cell, constraint_name(table->knapsack, c).text,
                     &constraint_weights(table->knapsack, c)[item], status))
      return false;
  }
  return true;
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
  return take_weight_unit(table, row, status) && read_quantity(table, row, item, status) &&
         read_amount(table, row, sheet_cell(sheet, row, at[COLUMN_WEIGHT]), "weight",
                     &knapsack->weights[item], status) &&
         read_amount(table, row, sheet_cell(sheet, row, at[COLUMN_PROFIT]), "profit",
                     &knapsack->profits[item], status) &&
         read_further_weights(table, row, item, status) &&
         (*capacity == '\0' || take_capacity(table, row, capacity, status));
}

static bool has_both_numbers(const Table *table, size_t row) {
  double value = 0;
  return sheet_number(sheet_cell(&table->sheet, row, table->columns.at[COLUMN_WEIGHT]), table->mark,
                      &value) &&
         sheet_number(sheet_cell(&table->sheet, row, table->columns.at[COLUMN_PROFIT]), table->mark,
                      &value);
}

// The header may name units, and may have "Capacity, 15" beside the titles.
static bool read_titles(Table *table, size_t row, Status *status) {
  const uint32_t column = table->columns.at[COLUMN_CAPACITY];
  if (!take_weight_unit(table, row, status)) return false;
  const char *beside = sheet_cell(&table->sheet, row, column + 1);
  table->capacity_unit = sheet_unit(sheet_cell(&table->sheet, row, column));
  StatedCapacity stated;
  const bool states = isdigit((unsigned char)*beside) ||
                      strpbrk(sheet_cell(&table->sheet, row, column), ":=") != NULL;
  return !states || !remark_find_capacity(&table->sheet, row, &stated) ||
         take_stated(table, row, &stated, status);
}

static bool read_row(Table *table, size_t row, uint32_t *items, Status *status) {
  const Sheet *sheet = &table->sheet;
  const Columns *columns = &table->columns;
  const bool above = row < columns->first_row;
  if (sheet->only_items) return above || read_item(table, row, (*items)++, status);
  const bool header = row + 1 == columns->first_row;
  const bool item_like = !above && has_both_numbers(table, row);
  StatedCapacity stated;
  if (header && columns->at[COLUMN_CAPACITY] != NO_INDEX) return read_titles(table, row, status);
  const bool several = columns->constraint_count > 0;
  if (several && capacities_in_row(sheet, columns, row))
    return table->capacity_given ||
           capacities_read_row(sheet, columns, row, table->mark, table->knapsack, status);
  if (!several && (!item_like || remark_is_capacity(sheet, row)) &&
      remark_find_capacity(sheet, row, &stated))
    return take_stated(table, row, &stated, status);
  const char *limit = above || several ? NULL : remark_find_limit(sheet, columns, row);
  if (limit != NULL) {
    table->capacity_unit = sheet_unit(limit);
    return take_capacity(table, row, limit, status);
  }
  if (header || remark_is_units(sheet, columns, row)) return take_weight_unit(table, row, status);
  if (above || remark_is_summary(sheet, row) || (!item_like && remark_is_note(sheet, columns, row)))
    return true;
  table->last_line = sheet->rows[row].line;
  return read_item(table, row, (*items)++, status);
}

// A total with no label is known by its sums. Among nameless items it could be an item after all.
static bool drop_total(const Table *table, Status *status) {
  Knapsack *knapsack = table->knapsack;
  const uint32_t last = knapsack->count - 1;
  const bool named = knapsack->names != NULL && knapsack->names[0].text[0] != '\0';
  const double weight = knapsack->weights[last];
  const double profit = knapsack->profits[last];
  if (last < (named ? 2 : 3) || (named && knapsack->names[last].text[0] != '\0') || weight == 0 ||
      fabs(knapsack_total_weight(knapsack) - 2 * weight) > 1e-9 * weight ||
      fabs(knapsack_total_profit(knapsack) - 2 * profit) > 1e-9 * profit)
    return true;
  if (!named)
    return STATUS_FAIL(status,
                       "line %u is the sum of those above it; delete it if it is a total, or move "
                       "it up if it is an item",
                       table->last_line);
  knapsack->weights[last] = knapsack->profits[last] = 0;
  knapsack->count--;
  return true;
}

static bool read_rows(Table *table, Status *status) {
  uint32_t items = 0;
  for (size_t row = 0; row < table->sheet.row_count; row++)
    if (!read_row(table, row, &items, status)) return false;
  table->knapsack->count = items;
  if (items == 0) return STATUS_FAIL(status, "there are no items under the header");
  if (table->capacity_line != 0 && table->weight_unit != NULL && table->capacity_unit != NULL &&
      table->weight_unit != table->capacity_unit)
    return STATUS_MISUSE(
        status, "line %u has the capacity in %s, but the weights are in %s; give --capacity in %s",
        table->capacity_line, table->capacity_unit, table->weight_unit, table->weight_unit);
  return table->sheet.only_items || drop_total(table, status);
}

// With --columns, there are several constraints only if --capacity lists several too.
static bool find_columns(Table *table, const KnapsackOptions *options, Status *status) {
  const bool may_be_several = options->columns == NULL || capacities_listed(options->capacity) > 1;
  if (may_be_several && columns_find_several(&table->sheet, options->columns, &table->columns))
    return true;
  return columns_find(&table->sheet, options->columns, &table->columns, status);
}

static bool read_table(Table *table, const KnapsackOptions *options, Status *status) {
  if (table->sheet.too_big) return STATUS_FAIL(status, "the table is too big to hold");
  const char *decimal = options->decimal;
  if (decimal == NULL && table->sheet.only_items) decimal = "point";
  if (!find_columns(table, options, status) || !choose_mark(table, decimal, status)) return false;
  const uint32_t room = (uint32_t)min_u64(table->sheet.row_count, KNAPSACK_MOST_ITEMS);
  table->knapsack = knapsack_new(room, table->columns.at[COLUMN_NAME] != NO_INDEX, status);
  if (table->knapsack == NULL) return false;
  const Columns *columns = &table->columns;
  if (!constraints_grow(table->knapsack, columns->constraint_count, status)) return false;
  for (uint32_t c = 0; c < columns->constraint_count; c++)
    constraint_set_name(table->knapsack, c,
                        columns_title(&table->sheet, columns, columns->constraints[c]));
  table->knapsack->reading.columns = columns_describe(&table->sheet, &table->columns);
  if (table->columns.at[COLUMN_QUANTITY] != NO_INDEX) {
    table->quantities = calloc(room + 1, sizeof *table->quantities);
    if (table->quantities == NULL) return STATUS_NO_MEMORY(status);
  }
  const Sheet *sheet = &table->sheet;
  const size_t first = columns->first_row;
  if (sheet->delimiter == ' ' && options->columns == NULL && first < sheet->row_count &&
      sheet->rows[first].count < columns->width && has_both_numbers(table, first))
    table->knapsack->reading.doubt = text_of("the header has more words than the first item; if a "
                                             "title has several words, put it in quotes");
  return read_rows(table, status);
}

// The messages speak of lines, which in some sheets are the file's columns or items.
static void reword_lines(const Sheet *sheet, Status *status) {
  Text message = {0};
  const char *rest = status->message;
  for (const char *at = strstr(rest, "line "); at != NULL; at = strstr(rest, "line ")) {
    const char *word = isdigit((unsigned char)at[strlen("line ")]) ? sheet->row_word : "line";
    text_add(&message, "%.*s%s", (int)(at - rest), rest, word);
    rest = at + strlen("line");
  }
  text_add(&message, "%s", rest);
  status_set(status, status->code, "%s", message.text);
}

Knapsack *layout_read_sheet(const Sheet *sheet, const KnapsackOptions *options, Status *status) {
  Table table = {.sheet = *sheet, .capacity_given = options->capacity != NULL};
  const bool read = read_table(&table, options, status);
  if (read && table.quantities == NULL) return table.knapsack;
  Knapsack *expanded = read ? copies_expand(table.knapsack, table.quantities, status) : NULL;
  if (!read) reword_lines(sheet, status);
  knapsack_free(table.knapsack);
  free(table.quantities);
  return expanded;
}

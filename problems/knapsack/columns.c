#include "problems/knapsack/columns.h"

#include <string.h>
#include <strings.h>

#include "base/text.h"

enum { MOST_LISTED = 32, MOST_ROWS_ABOVE = 100 };

typedef struct {
  Text text;
  const char *words[MOST_LISTED];
  uint32_t count;
} List;

static void split_list(const char *listed, List *list) {
  list->text = text_of("%s", listed);
  char *rest = list->text.text;
  for (list->count = 0; rest != NULL && list->count < MOST_LISTED;)
    list->words[list->count++] = text_trim(strsep(&rest, ","));
  if (rest != NULL || list->text.cut) list->count = 0; // too long: refused, not used in part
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
    const ColumnRole role = title_role(sheet_cell(sheet, row, column));
    if (role == COLUMN_OTHER) continue;
    if (role == COLUMN_VOLUME || (role <= COLUMN_PROFIT && columns.at[role] != NO_INDEX))
      *rival = column;
    else if (columns.at[role] == NO_INDEX)
      columns.at[role] = column;
  }
  const Columns sure = columns;
  for (uint32_t column = 0; column < sheet->rows[row].count; column++) {
    const char *title = sheet_cell(sheet, row, column);
    ColumnRole role = title_second_role(title);
    const bool over_number =
        row + 1 < sheet->row_count && is_number(sheet_cell(sheet, row + 1, column));
    if (over_number && strcasecmp(title, "available") == 0) role = COLUMN_QUANTITY;
    if (role == COLUMN_OTHER || sure.at[role] != NO_INDEX) continue;
    if (columns.at[role] == NO_INDEX)
      columns.at[role] = column;
    else
      *rival = column;
  }
  return columns;
}

static uint32_t column_titled(const Sheet *sheet, size_t row, const char *word) {
  for (uint32_t column = 0; column < sheet->rows[row].count; column++) {
    const Text bare = title_bare(sheet_cell(sheet, row, column));
    if (*word != '\0' &&
        (strcasecmp(bare.text, word) == 0 || strcasecmp(sheet_cell(sheet, row, column), word) == 0))
      return column;
  }
  return NO_INDEX;
}

// --columns as two titles from the header: the weight's and the profit's. A third word,
// "once", leaves the quantities out.
static bool find_by_title(const Sheet *sheet, const List *list, Columns *columns) {
  const bool once = list->count == 3 && strcmp(list->words[2], "once") == 0;
  if (list->count != 2 && !once) return false;
  for (size_t row = 0; row < min_u64(sheet->row_count, MOST_ROWS_ABOVE); row++) {
    const bool swapped =
        title_role(list->words[0]) == COLUMN_PROFIT || title_role(list->words[1]) == COLUMN_WEIGHT;
    uint32_t rival = 0;
    *columns = read_header(sheet, row, &rival);
    columns->at[COLUMN_WEIGHT] = column_titled(sheet, row, list->words[swapped]);
    columns->at[COLUMN_PROFIT] = column_titled(sheet, row, list->words[!swapped]);
    const uint32_t quantity = columns->at[COLUMN_QUANTITY];
    if (once || quantity == columns->at[COLUMN_WEIGHT] || quantity == columns->at[COLUMN_PROFIT])
      columns->at[COLUMN_QUANTITY] = NO_INDEX;
    if (is_complete(columns)) return true;
  }
  return false;
}

static Columns list_by_place(const List *list) {
  Columns columns = no_columns(0, list->count);
  for (uint32_t i = 0; i < list->count; i++)
    if (title_role(list->words[i]) <= COLUMN_QUANTITY) columns.at[title_role(list->words[i])] = i;
  return columns;
}

// --columns as a role for each column. The items start at the first row with a number under either.
static bool find_by_place(const Sheet *sheet, const List *list, Columns *columns) {
  *columns = list_by_place(list);
  for (size_t row = 0; is_complete(columns) && row < min_u64(sheet->row_count, MOST_ROWS_ABOVE);
       row++) {
    columns->first_row = row;
    const char *weight = sheet_cell(sheet, row, columns->at[COLUMN_WEIGHT]);
    const char *profit = sheet_cell(sheet, row, columns->at[COLUMN_PROFIT]);
    if (*weight == '\0' || *profit == '\0' ||
        title_role(sheet_cell(sheet, row, 0)) == COLUMN_CAPACITY)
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

static bool constrains(const char *title) {
  return title_role(title) == COLUMN_WEIGHT || title_role(title) == COLUMN_VOLUME;
}

static bool add_constraint(Columns *columns, uint32_t column) {
  if (column == NO_INDEX || columns->constraint_count == KNAPSACK_MOST_CONSTRAINTS) return false;
  columns->constraints[columns->constraint_count++] = column;
  columns->at[COLUMN_WEIGHT] = columns->constraints[0];
  if (columns->at[COLUMN_QUANTITY] == column) columns->at[COLUMN_QUANTITY] = NO_INDEX;
  return true;
}

static bool several_by_header(const Sheet *sheet, Columns *columns) {
  uint32_t rival = NO_INDEX;
  if (!find_header(sheet, columns, &rival)) return false;
  const size_t row = columns->first_row - 1;
  const uint32_t first_weight = columns->at[COLUMN_WEIGHT];
  const bool by_price =
      title_second_role(sheet_cell(sheet, row, columns->at[COLUMN_PROFIT])) == COLUMN_PROFIT;
  for (uint32_t column = 0; column < columns->width; column++) {
    const char *title = sheet_cell(sheet, row, column);
    const ColumnRole role = by_price ? title_any_role(title) : title_role(title);
    if (role == COLUMN_PROFIT && column != columns->at[COLUMN_PROFIT]) return false;
    const bool weighs = constrains(title) || column == first_weight;
    if (weighs && !add_constraint(columns, column)) return false;
  }
  return true;
}

// --columns as titles of the row. The profit's is the one that sounds so, or else the last.
static bool several_by_title(const Sheet *sheet, size_t row, const List *list, Columns *columns) {
  uint32_t rival = NO_INDEX;
  *columns = read_header(sheet, row, &rival);
  uint32_t profit = list->count - 1;
  for (uint32_t i = 0; i < list->count; i++)
    if (title_role(list->words[i]) == COLUMN_PROFIT) profit = i;
  columns->at[COLUMN_PROFIT] = column_titled(sheet, row, list->words[profit]);
  for (uint32_t i = 0; i < list->count; i++) {
    const uint32_t column = column_titled(sheet, row, list->words[i]);
    if (i == profit || title_role(list->words[i]) == COLUMN_NAME) continue;
    if (!add_constraint(columns, column)) return false;
  }
  return is_complete(columns);
}

static bool several_by_list(const Sheet *sheet, const char *listed, Columns *columns) {
  List list;
  split_list(listed, &list);
  if (list.count < 3) return false;
  for (size_t row = 0; row < min_u64(sheet->row_count, MOST_ROWS_ABOVE); row++)
    if (several_by_title(sheet, row, &list, columns)) return true;
  if (!find_by_place(sheet, &list, columns)) return false;
  for (uint32_t i = 0; i < list.count; i++)
    if (constrains(list.words[i]) && !add_constraint(columns, i)) return false;
  return true;
}

bool columns_find_several(const Sheet *sheet, const char *listed, Columns *columns) {
  const bool found =
      listed != NULL ? several_by_list(sheet, listed, columns) : several_by_header(sheet, columns);
  if (!found) return false;
  columns->at[COLUMN_CAPACITY] = NO_INDEX; // it would not say whose
  return columns->constraint_count > 1;
}

bool columns_appear(const Sheet *sheet, const char *listed) {
  Columns columns;
  uint32_t rival = 0;
  if (listed == NULL) return find_header(sheet, &columns, &rival);
  List list;
  split_list(listed, &list);
  return find_header(sheet, &columns, &rival) || find_by_title(sheet, &list, &columns) ||
         find_by_place(sheet, &list, &columns) || several_by_list(sheet, listed, &columns);
}

const char *columns_title(const Sheet *sheet, const Columns *columns, uint32_t column) {
  const bool titled = columns->first_row > 0 && sheet->rows[columns->first_row - 1].count > 1;
  const char *title = titled ? sheet_cell(sheet, columns->first_row - 1, column) : "";
  return is_number(title) ? "" : title;
}

static Text column_label(const Sheet *sheet, const Columns *columns, uint32_t column) {
  const char *title = columns_title(sheet, columns, column);
  if (*title == '\0') return text_of("column %u", column + 1);
  return text_of("'%s'", title);
}

Text columns_describe(const Sheet *sheet, const Columns *columns) {
  static const char *const roles[] = {[COLUMN_WEIGHT] = "weight",
                                      [COLUMN_PROFIT] = "profit",
                                      [COLUMN_NAME] = "name",
                                      [COLUMN_QUANTITY] = "quantity",
                                      [COLUMN_CAPACITY] = "capacity"};
  Text used = {0};
  Text ignored = {0};
  for (uint32_t column = 0; column < columns->width && !ignored.cut; column++) {
    size_t role = 0;
    while (role < COUNT_OF(roles) && columns->at[role] != column) role++;
    uint32_t constraint = 0;
    while (constraint < columns->constraint_count && columns->constraints[constraint] != column)
      constraint++;
    const bool constrained = constraint < columns->constraint_count;
    Text *list = constrained || role < COUNT_OF(roles) ? &used : &ignored;
    if (list->text[0] != '\0') text_add(list, ", ");
    if (constrained)
      text_add(list, "constraint %u from ", constraint + 1);
    else if (list == &used)
      text_add(list, "%s from ", roles[role]);
    text_add(list, "%s", column_label(sheet, columns, column).text);
  }
  if (ignored.text[0] != '\0') text_add(&used, "; ignored %s", ignored.text);
  return used;
}

bool columns_find(const Sheet *sheet, const char *listed, Columns *columns, Status *status) {
  uint32_t rival = NO_INDEX;
  List list = {.count = 0};
  if (listed != NULL) split_list(listed, &list);
  if (find_by_title(sheet, &list, columns)) return true;
  const bool has_header = find_header(sheet, columns, &rival);
  // Under a header that leaves a column untitled, --columns may list them all.
  const bool outgrown = has_header && list.count > columns->width &&
                        columns->first_row < sheet->row_count &&
                        *sheet_cell(sheet, columns->first_row, columns->width) != '\0';
  if (has_header && rival == NO_INDEX && !outgrown) return true;
  if (listed == NULL && has_header) {
    const size_t row = columns->first_row - 1;
    const ColumnRole role = title_any_role(sheet_cell(sheet, row, rival)) == COLUMN_PROFIT
                                ? COLUMN_PROFIT
                                : COLUMN_WEIGHT;
    return STATUS_MISUSE(
        status,
        "line %u: '%.40s' and '%.40s' look like several %s, and it is unclear which to use; give "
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
  return STATUS_MISUSE(
      status,
      "--columns '%.60s' must give each column's role (weight, profit, name, quantity or "
      "skip), or two titles from the header",
      listed);
}

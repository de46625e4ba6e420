// JSON, and lists in Python or MATLAB: each list, or each key of the objects, becomes a column.
#include <math.h>
#include <stdlib.h>
#include <string.h>

#include "base/number.h"
#include "problems/knapsack/constraints.h"
#include "problems/knapsack/keyed.h"
#include "problems/knapsack/layouts.h"

enum { MOST_LISTS = 64 };

typedef struct {
  const ListEntry *firsts[MOST_LISTS]; // each column's first entry
  uint32_t width;
  uint32_t height;
  const ListEntry **cells; // row by row; NULL where there is none
} Grid;

bool layout_is_lists(const char *text) {
  const char first = *lists_past_comments(text);
  if (first == '{' || first == '[' || lists_are_indented(text)) return true;
  for (const char *at = strchr(text, '='); at != NULL; at = strchr(at + 1, '=')) {
    const char *value = at + 1 + strspn(at + 1, " \t");
    if (*value == '[' || *value == '(' || *value == '{' || strncmp(value, "np.", 3) == 0 ||
        strncmp(value, "new ", 4) == 0)
      return true;
  }
  return strstr(text, ": [") != NULL || strstr(text, "<- c(") != NULL;
}

// In weights = [[5, 4, 6]], as OR-Tools has it, an inner list is a constraint and not an item.
static bool turn_nested_amounts(Lists *lists) {
  bool has[] = {[COLUMN_WEIGHT] = false, [COLUMN_PROFIT] = false};
  for (size_t i = 0; i < lists->count && !(has[COLUMN_WEIGHT] && has[COLUMN_PROFIT]); i++) {
    const ColumnRole role = keyed_role(lists->entries[i].key);
    if (role <= COLUMN_PROFIT && lists->entries[i].item != NO_INDEX) has[role] = true;
  }
  if (!has[COLUMN_WEIGHT] || !has[COLUMN_PROFIT]) return false; // values = [(5, 10)] has pairs
  bool turned = false;
  for (size_t i = 0; i < lists->count; i++) {
    ListEntry *entry = &lists->entries[i];
    if (entry->place == NO_INDEX || keyed_role(entry->key) > COLUMN_PROFIT) continue;
    const uint32_t item = entry->place;
    entry->place = entry->item;
    entry->item = item;
    turned = true;
  }
  return turned;
}

static uint32_t column_of(const Grid *grid, const ListEntry *entry) {
  for (uint32_t column = 0; column < grid->width; column++) {
    const ListEntry *first = grid->firsts[column];
    if (first->place == entry->place && first->key.length == entry->key.length &&
        memcmp(first->key.start, entry->key.start, entry->key.length) == 0)
      return column;
  }
  return grid->width;
}

static bool is_cell(const ListEntry *entry) {
  return entry->item != NO_INDEX && !keyed_is_capacity(entry);
}

static bool fill_grid(const Lists *lists, Grid *grid, Status *status) {
  for (size_t i = 0; i < lists->count; i++) {
    const ListEntry *entry = &lists->entries[i];
    if (!is_cell(entry)) continue;
    grid->height = max_u32(grid->height, entry->item + 1);
    if (column_of(grid, entry) < grid->width) continue;
    if (grid->width == MOST_LISTS) return STATUS_FAIL(status, "it has over %d lists", MOST_LISTS);
    grid->firsts[grid->width++] = entry;
  }
  if (grid->width == 0) return STATUS_FAIL(status, "it holds no list of items");
  grid->cells = calloc((size_t)grid->width * grid->height, sizeof(const ListEntry *));
  if (grid->cells == NULL) return STATUS_NO_MEMORY(status);
  for (size_t i = 0; i < lists->count; i++) {
    const ListEntry *entry = &lists->entries[i];
    if (!is_cell(entry)) continue;
    const ListEntry **cell =
        &grid->cells[(size_t)entry->item * grid->width + column_of(grid, entry)];
    if (*cell != NULL)
      return STATUS_FAIL(status, "'%.40s' is given twice", span_text(entry->key).text);
    *cell = entry;
  }
  return true;
}

static void fill_sheet(const Grid *grid, Sheet *sheet) {
  for (uint32_t column = 0; column < grid->width; column++) {
    const ListEntry *first = grid->firsts[column];
    Text title = span_text(first->key);
    if (first->place != NO_INDEX && keyed_role(first->key) > COLUMN_PROFIT)
      title = text_of("place");
    if (first->place != NO_INDEX) text_add(&title, " %u", first->place + 1);
    sheet_add_cell(sheet, title.text, strlen(title.text));
  }
  sheet_end_row(sheet, 1);
  for (uint32_t item = 0; item < grid->height; item++) {
    for (uint32_t column = 0; column < grid->width; column++) {
      const ListEntry *cell = grid->cells[(size_t)item * grid->width + column];
      const Span value = cell != NULL ? cell->value : (Span){.start = ""};
      sheet_add_cell(sheet, value.start, value.length);
    }
    sheet_end_row(sheet, item + 1);
  }
}

static bool take_capacity(const ListEntry *entry, Knapsack *knapsack, Status *status) {
  const Text key = span_text(entry->key);
  double value = 0;
  if (!number_parse(span_text(entry->value).text, &value) || !knapsack_is_amount(value))
    return STATUS_MISUSE(status, "'%s' is not a number from 0 to 1e15; give --capacity", key.text);
  uint32_t which = 0;
  if (entry->in_list) which = entry->place != NO_INDEX ? entry->place : entry->item;
  if (which >= constraints_count(knapsack))
    return STATUS_MISUSE(status,
                         "'%s' lists more capacities than there are lists of weights, and only one "
                         "knapsack is packed; choose with --capacity",
                         key.text);
  const double earlier = constraint_capacity(knapsack, which);
  if (!isnan(earlier) && value != earlier)
    return STATUS_MISUSE(status, "it gives different capacities; choose with --capacity");
  if (isnan(earlier) && which == 0)
    text_add(&knapsack->reading.columns, "; capacity from '%s'", key.text);
  constraint_set_capacity(knapsack, which, value);
  return true;
}

// The values that stand alone: the capacity, and a count to check the lists against.
static bool read_singles(const Lists *lists, uint32_t items, const KnapsackOptions *options,
                         Knapsack *knapsack, Status *status) {
  for (size_t i = 0; i < lists->count; i++) {
    const ListEntry *entry = &lists->entries[i];
    if (is_cell(entry)) continue;
    const Text key = span_text(entry->key);
    double value = 0;
    const bool is_number = number_parse(span_text(entry->value).text, &value);
    if (is_number && keyed_is(entry->key, " n numitems nitems ") && value != items)
      return STATUS_FAIL(status, "'%s' says %g items, but %u are listed", key.text, value, items);
    const bool wanted = keyed_is_capacity(entry) && options->capacity == NULL;
    if (wanted && !take_capacity(entry, knapsack, status)) return false;
  }
  return true;
}

// As --columns would give them, from a comment such as "# (name, weight, value)" that has a word
// for each of `width` places. Empty if there is none.
static Text roles_in_comment(const char *text, uint32_t width) {
  for (const char *at = strpbrk(text, "#%/"); at != NULL; at = strpbrk(at, "#%/")) {
    const size_t length = strcspn(at, "\n");
    const Text comment = text_of("%.*s", (int)length, at);
    at += length;
    const char *rest = strpbrk(comment.text, ":([");
    if (rest == NULL) rest = comment.text;
    Text roles = {0};
    uint32_t counts[COLUMN_OTHER + 1] = {0};
    uint32_t words = 0;
    for (SheetWord word; sheet_next_word(&rest, &word); words++) {
      const ColumnRole role = title_any_role(word.text);
      counts[role]++;
      text_add(&roles, "%s%s", words > 0 ? "," : "", role == COLUMN_PROFIT ? "profit" : word.text);
    }
    if (words == width && counts[COLUMN_WEIGHT] == 1 && counts[COLUMN_PROFIT] == 1) return roles;
  }
  return (Text){0};
}

static Knapsack *read_grid(const char *text, const Grid *grid, bool named_pairs,
                           const KnapsackOptions *options, Status *status) {
  Text roles = {0};
  if (options->columns != NULL)
    roles = text_of("%s", options->columns);
  else if (grid->firsts[0]->place != NO_INDEX)
    roles = roles_in_comment(text, named_pairs ? grid->width - 1 : grid->width);
  KnapsackOptions with_roles = *options;
  if (roles.text[0] != '\0' && !roles.cut) with_roles.columns = roles.text;
  if (named_pairs) text_add(&roles, ",name"); // the names stand after the places of a pair
  Sheet sheet = {.delimiter = '\t', .row_word = "item", .only_items = true};
  fill_sheet(grid, &sheet);
  Knapsack *knapsack = layout_read_sheet(&sheet, &with_roles, status);
  sheet_free(&sheet);
  return knapsack;
}

Knapsack *layout_read_lists(const char *text, const KnapsackOptions *options, Status *status) {
  Lists lists = {0};
  Grid grid = {0};
  Knapsack *knapsack = NULL;
  bool named_pairs = false;
  const bool parsed = lists_are_indented(text) ? lists_parse_indented(text, &lists, status)
                                               : lists_parse(text, &lists, status);
  const bool numbered = parsed && keyed_number_items(&lists, &named_pairs, status);
  const bool turned = numbered && turn_nested_amounts(&lists);
  if (numbered && fill_grid(&lists, &grid, status))
    knapsack = read_grid(text, &grid, named_pairs, options, status);
  if (knapsack != NULL && turned && constraints_count(knapsack) == grid.height)
    knapsack->reading.doubt =
        text_of("each inner list of weights was read as a constraint, not as an item");
  if (knapsack != NULL && !read_singles(&lists, grid.height, options, knapsack, status)) {
    knapsack_free(knapsack);
    knapsack = NULL;
  }
  free((void *)grid.cells);
  free(lists.entries);
  return knapsack;
}

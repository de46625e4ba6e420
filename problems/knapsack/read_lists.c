// JSON, and lists in Python or MATLAB: each list, or each key of the objects, becomes a column.
#include <ctype.h>
#include <math.h>
#include <stdlib.h>
#include <string.h>

#include "base/number.h"
#include "problems/knapsack/layouts.h"
#include "problems/knapsack/lists.h"

enum { MOST_LISTS = 64 };

typedef struct {
  const ListEntry *firsts[MOST_LISTS]; // each column's first entry
  uint32_t width;
  uint32_t height;
  const ListEntry **cells; // row by row; NULL where there is none
} Grid;

bool layout_is_lists(const char *text) {
  const char first = text[strspn(text, " \t\n")];
  if (first == '{' || first == '[') return true;
  for (const char *at = strchr(text, '='); at != NULL; at = strchr(at + 1, '=')) {
    const char *value = at + 1 + strspn(at + 1, " \t");
    if (*value == '[' || *value == '(' || *value == '{' || strncmp(value, "np.", 3) == 0)
      return true;
  }
  return strstr(text, ": [") != NULL;
}

static Text span_text(Span span) { return text_of("%.*s", (int)span.length, span.start); }

// Whether the key is among the words, whatever its case and underscores.
static bool key_is(Span key, const char *words) {
  Text plain = text_of(" ");
  for (size_t i = 0; i < key.length; i++)
    if (key.start[i] != '_' && key.start[i] != ' ' && key.start[i] != '-')
      text_add(&plain, "%c", tolower((unsigned char)key.start[i]));
  text_add(&plain, " ");
  return strstr(words, plain.text) != NULL;
}

static bool is_capacity(const ListEntry *entry) {
  if (entry->item == NO_INDEX && key_is(entry->key, " c w ")) return true;
  return key_is(entry->key, " capacity capacities cap limit maxweight weightlimit maxcapacity "
                            "knapsackcapacity weightcapacity knapsacksize wmax maxw ");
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
  return entry->item != NO_INDEX && !is_capacity(entry);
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
    if (first->place != NO_INDEX) title = text_of("place %u", first->place + 1);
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

// The values that stand alone: the capacity, and a count to check the lists against.
static bool read_singles(const Lists *lists, uint32_t items, const KnapsackOptions *options,
                         Knapsack *knapsack, Status *status) {
  for (size_t i = 0; i < lists->count; i++) {
    const ListEntry *entry = &lists->entries[i];
    if (is_cell(entry)) continue;
    const Text key = span_text(entry->key);
    double value = 0;
    const bool is_number = number_parse(span_text(entry->value).text, &value);
    if (is_number && key_is(entry->key, " n numitems nitems ") && value != items)
      return STATUS_FAIL(status, "'%s' says %g items, but %u are listed", key.text, value, items);
    if (!is_capacity(entry) || options->capacity != NULL) continue;
    if (!is_number || !knapsack_is_amount(value))
      return STATUS_MISUSE(status, "'%s' is not a number from 0 to 1e15; give --capacity",
                           key.text);
    if (!isnan(knapsack->capacity) && value != knapsack->capacity)
      return STATUS_MISUSE(status, "it gives different capacities; choose with --capacity");
    if (isnan(knapsack->capacity))
      text_add(&knapsack->reading.columns, "; capacity from '%s'", key.text);
    knapsack->capacity = value;
  }
  return true;
}

Knapsack *layout_read_lists(const char *text, const KnapsackOptions *options, Status *status) {
  Lists lists = {0};
  Grid grid = {0};
  Sheet sheet = {.delimiter = '\t', .row_word = "item", .only_items = true};
  Knapsack *knapsack = NULL;
  if (lists_parse(text, &lists, status) && fill_grid(&lists, &grid, status)) {
    fill_sheet(&grid, &sheet);
    knapsack = layout_read_sheet(&sheet, options, status);
  }
  if (knapsack != NULL && !read_singles(&lists, grid.height, options, knapsack, status)) {
    knapsack_free(knapsack);
    knapsack = NULL;
  }
  sheet_free(&sheet);
  free((void *)grid.cells);
  free(lists.entries);
  return knapsack;
}

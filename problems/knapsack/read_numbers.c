// The layouts that are only numbers, told apart by how many stand on each line.
#include <math.h>
#include <stdlib.h>
#include <string.h>

#include "base/number.h"
#include "base/text.h"
#include "problems/knapsack/annotated.h"
#include "problems/knapsack/layouts.h"
#include "problems/knapsack/numbers.h"

// Where the items stand.
typedef struct {
  uint32_t first; // the line of the first item
  uint32_t count;
  uint32_t width;
  uint32_t profit_at;
  uint32_t weight_at;
  bool across; // a line of profits and a line of weights, in place of a line an item
  double stated_count;
  double capacity;
  const Line *selection; // an optimal packing, or NULL
} Block;

bool layout_is_numbers(const char *text) {
  return text[strspn(text, "0123456789+-.eE \t\n")] == '\0';
}

// OR-Library's "n m optimum", profits, m rows of weights and m capacities, alone or after a count
// of problems. Returns m, or 0 for any other layout.
static double count_constraints(const Numbers *numbers) {
  const uint32_t skipped = numbers->lines[0].count == 1;
  if (numbers->line_count < 2 + skipped || numbers->lines[skipped].count != 3) return 0;
  const double *head = numbers->lines[skipped].values;
  const double size = skipped + 3 + head[0] + head[1] * head[0] + head[1];
  bool rows_of_three = true;
  for (uint32_t i = 1; i + 1 < numbers->line_count; i++)
    rows_of_three &= numbers->lines[i].count == 3;
  if (head[1] < 2 || (skipped && rows_of_three)) return 0;
  return size == numbers->value_count || (skipped && size < numbers->value_count) ? head[1] : 0;
}

// What the first lines would mean if they were a header.
static Block guess_block(const Numbers *numbers, bool capacity_first) {
  const Line *lines = numbers->lines;
  const Line *last = &lines[numbers->line_count - 1];
  const double *head = numbers->values;
  const double stated = head[capacity_first ? 1 : 0];
  const double capacity = head[capacity_first ? 0 : 1];
  Block block = {.first = 1, .width = 2, .weight_at = 1, .capacity = NAN};
  uint32_t end = numbers->line_count;
  if (lines[0].count == 2) {
    block.capacity = capacity;
  } else if (lines[0].count == 1 && end > 1 && lines[1].count == 1) {
    block.capacity = capacity;
    block.first = 2;
  } else if (lines[0].count == 1 && end > 1 && lines[1].count == 3) {
    block = (Block){.first = 1, .width = 3, .profit_at = 1, .weight_at = 2, .capacity = NAN};
    if (last->count == 1) block.capacity = lines[--end].values[0];
  }
  if (end > block.first && numbers_is_selection(last, stated) &&
      (stated != block.width || end - block.first == stated + 1))
    block.selection = &lines[--end];
  block.count = end - block.first;
  block.stated_count = stated;
  return block;
}

// Two lines as long as the count says. With two items, they could as well be a line an item.
static bool turn_across(const Numbers *numbers, Block *block) {
  if (isnan(block->capacity) || block->width != 2 || block->count != 2) return false;
  const Line *lines = &numbers->lines[block->first];
  if (lines[0].count != block->stated_count || lines[1].count != lines[0].count ||
      lines[0].count < 3)
    return false;
  block->across = true;
  block->count = lines[0].count;
  return true;
}

static double cell_of(const Numbers *numbers, const Block *block, uint32_t item, uint32_t place) {
  if (block->across) return numbers->lines[block->first + place].values[item];
  return numbers->lines[block->first + item].values[place];
}

// Whether the first lines give the number of items that follow, before or after the capacity.
static bool find_counted(const Numbers *numbers, Block *block) {
  *block = guess_block(numbers, false);
  if (numbers->lines[0].count > 2) return false;
  if (block->stated_count == block->count || turn_across(numbers, block)) return true;
  Block turned = guess_block(numbers, true);
  (void)turn_across(numbers, &turned);
  if (turned.width != 2 || isnan(turned.capacity) || turned.stated_count != turned.count)
    return false;
  *block = turned;
  return true;
}

static Knapsack *read_block(const Numbers *numbers, const Block *block, Status *status) {
  for (uint32_t i = 0; i < block->count && !block->across; i++) {
    const Line *line = &numbers->lines[block->first + i];
    if (line->count == block->width) continue;
    (void)STATUS_FAIL(status, "line %u has %u numbers, but an item has %u", line->number,
                      line->count, block->width);
    return NULL;
  }
  Knapsack *knapsack = knapsack_new(block->count, false, status);
  if (knapsack == NULL) return NULL;
  for (uint32_t i = 0; i < block->count; i++) {
    knapsack->profits[i] = cell_of(numbers, block, i, block->profit_at);
    knapsack->weights[i] = cell_of(numbers, block, i, block->weight_at);
  }
  knapsack->capacity = block->capacity;
  Text *columns = &knapsack->reading.columns;
  *columns = text_of("profit from column %u, weight from column %u", block->profit_at + 1,
                     block->weight_at + 1);
  if (block->across)
    *columns = text_of("profit from line %u, weight from line %u",
                       numbers->lines[block->first + block->profit_at].number,
                       numbers->lines[block->first + block->weight_at].number);
  if (block->width == 3) text_add(columns, "; ignored column 1");
  if (!isnan(block->capacity))
    text_add(columns, "; stated capacity %s", number_short(block->capacity, 15).text);
  if (block->selection != NULL) numbers_state_optimum(knapsack, block->selection->values);
  return knapsack;
}

static Knapsack *read_counted(const Numbers *numbers, Block *block, const KnapsackOptions *options,
                              Status *status) {
  const uint32_t line = numbers->lines[0].number;
  if (options->columns == NULL) {
    Knapsack *knapsack = read_block(numbers, block, status);
    if (knapsack != NULL) knapsack->reading.order_assumed = true;
    return knapsack;
  }
  if (options->capacity != NULL && numbers->lines[0].count == 2 && !block->across) {
    const char *header = options->columns[0] == 'p' ? "profit weight" : "weight profit";
    status_set(
        status, STATUS_USAGE,
        "line %u could be an item, or the count and the capacity. If it is the count, leave out "
        "--capacity; if it is an item, put the header '%s' above it",
        line, header);
    return NULL;
  }
  const bool weight_first = strcmp(options->columns, "weight,profit") == 0;
  if (!weight_first && strcmp(options->columns, "profit,weight") != 0) {
    (void)STATUS_MISUSE(
        status, "under the count on line %u, --columns is weight,profit or profit,weight", line);
    return NULL;
  }
  block->weight_at = block->width - (weight_first ? 2 : 1);
  block->profit_at = block->width - (weight_first ? 1 : 2);
  return read_block(numbers, block, status);
}

static Knapsack *read_lines(const char *text, const Numbers *numbers,
                            const KnapsackOptions *options, Status *status) {
  const Line *first = &numbers->lines[0];
  Block block;
  if (find_counted(numbers, &block)) {
    // Given both options, a line that only might be the capacity and the count is an item.
    const bool all_items = options->columns != NULL && options->capacity != NULL &&
                           first->count == 2 && first->values[0] != block.count && !block.across;
    if (all_items) return layout_read_table(text, options, status);
    return read_counted(numbers, &block, options, status);
  }
  if (count_constraints(numbers) > 0 &&
      (options->columns == NULL || first->count != numbers->lines[numbers->line_count - 1].count)) {
    status_set(status, STATUS_FAILED,
               "line %u begins OR-Library's mknap1 layout, with %.0f constraints, but the count of "
               "problems or --columns does not fit the numbers that follow",
               first->number, count_constraints(numbers));
    return NULL;
  }
  if (options->columns != NULL && first->count > 1) return layout_read_table(text, options, status);
  const char *cure = options->capacity != NULL
                         ? "give --columns weight,profit (or profit,weight)"
                         : "give --columns weight,profit (or profit,weight) and --capacity";
  if (first->count == 1)
    status_set(status, STATUS_FAILED,
               "line %u says %s items, but %u follow; correct the count, or remove it and %s",
               first->number, number_exact(first->values[0]).text, block.count, cure);
  else if (first->count == 2 && first->values[0] == floor(first->values[0]))
    status_set(status, STATUS_USAGE,
               "line %u says %.0f items, but %u follow; correct the count or, if there is no "
               "header and that line is an item, %s",
               first->number, first->values[0], block.count, cure);
  else
    status_set(
        status, STATUS_USAGE, "line %u: there is no header to say which column is which; %s%s",
        first->number, cure,
        first->count == 3 ? "; as OR-Library's mknap1 it has too few or too many numbers" : "");
  return NULL;
}

Knapsack *layout_read_annotated(const char *text, const KnapsackOptions *options, Status *status) {
  Annotated annotated;
  Numbers *numbers =
      annotated_parse(text, &annotated) ? numbers_scan(annotated.numbers, status) : NULL;
  free(annotated.numbers);
  if (numbers == NULL) return NULL;
  // The header is not in doubt here, and a capacity that was given is applied later.
  const KnapsackOptions order = {.columns =
                                     options->columns != NULL ? options->columns : annotated.order};
  const bool capacity_alone = annotated.capacity_leads && numbers->line_count > 1 &&
                              numbers->lines[0].count == 1 && numbers->lines[1].count == 2;
  Block block = {.first = 1,
                 .count = numbers->line_count - 1,
                 .width = 2,
                 .weight_at = 1,
                 .capacity = numbers->values[0]};
  Knapsack *knapsack = NULL;
  // With the capacity in a comment, a first line of two numbers is no header.
  const bool stated = knapsack_is_amount(annotated.capacity);
  const bool only_items = annotated.items_lead && numbers->value_count == 2 * numbers->line_count;
  if (capacity_alone ||
      (!(only_items && stated) && find_counted(numbers, &block) && block.count > 0)) {
    knapsack = read_counted(numbers, &block, &order, status);
  } else if (only_items) {
    block = (Block){.count = numbers->line_count, .width = 2, .capacity = NAN};
    knapsack = read_counted(numbers, &block, &order, status);
  }
  if (knapsack != NULL && stated && isnan(knapsack->capacity))
    knapsack->capacity = annotated.capacity;
  if (knapsack != NULL && annotated.marked_line != 0)
    text_add(&knapsack->reading.columns, "; ignored marks, as on line %u", annotated.marked_line);
  free(numbers);
  return knapsack;
}

Knapsack *layout_read_numbers(const char *text, const KnapsackOptions *options, Status *status) {
  if (options->columns != NULL && options->decimal != NULL)
    return layout_read_table(text, options, status);
  Numbers *numbers = numbers_scan(text, status);
  if (numbers == NULL) return NULL;
  if (numbers->lines[0].values == NULL) {
    free(numbers);
    (void)STATUS_FAIL(status, "the file is empty");
    return NULL;
  }
  const bool one_of_a_set =
      numbers->line_count == numbers->value_count && layout_is_sibling(options->file);
  Knapsack *knapsack = one_of_a_set ? layout_read_siblings(options->file, status)
                                    : read_lines(text, numbers, options, status);
  free(numbers);
  return knapsack;
}

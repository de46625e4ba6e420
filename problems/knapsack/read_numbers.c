// The layouts that are only numbers, told apart by how many stand on each line.
#include <math.h>
#include <stdlib.h>
#include <string.h>

#include "base/number.h"
#include "base/text.h"
#include "problems/knapsack/annotated.h"
#include "problems/knapsack/block.h"
#include "problems/knapsack/layouts.h"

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

static Knapsack *read_counted(const Numbers *numbers, Block *block, const KnapsackOptions *options,
                              Status *status) {
  const uint32_t line = numbers->lines[0].number;
  if (options->columns == NULL) {
    Knapsack *knapsack = block_read(numbers, block, status);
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
  return block_read(numbers, block, status);
}

static Knapsack *read_lines(const char *text, const Numbers *numbers,
                            const KnapsackOptions *options, Status *status) {
  const Line *first = &numbers->lines[0];
  Block block;
  if (block_find_counted(numbers, &block)) {
    // Given both options, a line that only might be the capacity and the count is an item.
    const bool all_items = options->columns != NULL && options->capacity != NULL &&
                           first->count == 2 && first->values[0] != block.count && !block.across;
    // Three roles for rows of three speak of a table, whatever stands above it.
    const bool three_roles = options->columns != NULL &&
                             strchr(options->columns, ',') != strrchr(options->columns, ',') &&
                             first->count == 2 && numbers->line_count > 1 &&
                             numbers->lines[1].count == 3;
    if (all_items || three_roles) return layout_read_table(text, options, status);
    Knapsack *knapsack = read_counted(numbers, &block, options, status);
    // With the count first it is always a knapsack, as scripts expect.
    if (knapsack != NULL && first->values[0] != block.count)
      knapsack->reading.like_edges = numbers_are_like_edges(numbers);
    return knapsack;
  }
  const bool two_roles =
      options->columns != NULL && (strcmp(options->columns, "weight,profit") == 0 ||
                                   strcmp(options->columns, "profit,weight") == 0);
  if (two_roles && block_find_two_lines(numbers, false, &block))
    return read_counted(numbers, &block, options, status);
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
  // With the capacity in a comment, a first line of two numbers is no header.
  const bool stated = knapsack_is_amount(annotated.capacity);
  const bool only_items = annotated.items_lead && numbers->value_count == 2 * numbers->line_count;
  bool found = capacity_alone;
  if (!found && !(only_items && stated))
    found = block_find_counted(numbers, &block) && block.count > 0;
  if (!found && annotated.order_in_prose)
    found = block_find_two_lines(numbers, annotated.names_capacity, &block);
  if (!found && only_items) {
    block = (Block){.count = numbers->line_count, .width = 2, .capacity = NAN};
    found = true;
  }
  Knapsack *knapsack = found ? read_counted(numbers, &block, &order, status) : NULL;
  if (knapsack != NULL && stated && isnan(knapsack->capacity))
    knapsack->capacity = annotated.capacity;
  if (knapsack != NULL)
    knapsack->reading.like_edges =
        annotated.order == NULL && !stated && numbers_are_like_edges(numbers);
  const bool order_is_guessed =
      options->columns == NULL && annotated.order != NULL && annotated.order_in_prose;
  if (knapsack != NULL && order_is_guessed && !block.across) {
    const bool weight_first = annotated.order[0] == 'w';
    knapsack->reading.doubt = text_of(
        "a comment seems to put the %s first; if that is wrong, give --columns %s",
        weight_first ? "weight" : "profit", weight_first ? "profit,weight" : "weight,profit");
  }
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

#include "problems/knapsack/block.h"

#include <math.h>

#include "base/number.h"

static bool rows_are_indexed(const Numbers *numbers) {
  for (uint32_t i = 1; i < numbers->line_count; i++)
    if (numbers->lines[i].count != 3 || numbers->lines[i].values[0] != i) return false;
  return numbers->line_count > 1;
}

// The count, the items in pairs or in two lines, and then the capacity.
static bool capacity_is_last(const Numbers *numbers) {
  const uint32_t count = numbers->line_count;
  const Line *lines = numbers->lines;
  // Two rows that count up are Jooken's "id p w", with the third lost.
  if (count == 4 && lines[1].count == 3 && lines[1].values[0] <= 1 &&
      lines[2].values[0] == lines[1].values[0] + 1)
    return false;
  return count > 2 && numbers->lines[0].count == 1 && numbers->lines[1].count > 1 &&
         numbers->lines[count - 1].count == 1 && numbers->value_count == 2 + 2 * numbers->values[0];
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
    // Rows of "index p w", unless the first line also counts them as a graph's edges.
    if (!capacity_first && capacity != end - 1 && rows_are_indexed(numbers))
      block = (Block){.first = 1, .width = 3, .profit_at = 1, .weight_at = 2, .capacity = capacity};
  } else if (!capacity_first && capacity_is_last(numbers)) {
    block.capacity = lines[--end].values[0];
  } else if (lines[0].count == 1 && end > 1 && lines[1].count == 1) {
    block.capacity = capacity;
    block.first = 2;
  } else if (lines[0].count == 1 && end > 1 && lines[1].count == 3) {
    block = (Block){.first = 1, .width = 3, .profit_at = 1, .weight_at = 2, .capacity = NAN};
    if (last->count == 1) block.capacity = lines[--end].values[0];
  }
  if (end == numbers->line_count && end > block.first && numbers_is_selection(last, stated) &&
      (stated != block.width || end - block.first == stated + 1))
    block.selection = &lines[--end];
  // One number after just as many pairs as the count says is an answer.
  if (lines[0].count == 2 && last->count == 1 && end == numbers->line_count && end == stated + 2 &&
      numbers->value_count == 2 * end - 1)
    block.ignored_line = lines[--end].number;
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

bool block_find_two_lines(const Numbers *numbers, bool has_capacity, Block *block) {
  if (numbers->line_count != (has_capacity ? 3U : 2U)) return false;
  const Line *lines = numbers->lines;
  const uint32_t first = has_capacity && lines[0].count == 1 ? 1 : 0;
  const Line *alone = &lines[first == 1 ? 0 : 2];
  if (lines[first].count < 3 || lines[first + 1].count != lines[first].count ||
      (has_capacity && alone->count != 1))
    return false;
  *block = (Block){.first = first,
                   .count = lines[first].count,
                   .width = 2,
                   .weight_at = 1,
                   .across = true,
                   .capacity = has_capacity ? alone->values[0] : NAN};
  return true;
}

static double cell_of(const Numbers *numbers, const Block *block, uint32_t item, uint32_t place) {
  if (block->across) return numbers->lines[block->first + place].values[item];
  return numbers->lines[block->first + item].values[place];
}

bool block_find_counted(const Numbers *numbers, Block *block) {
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

Knapsack *block_read(const Numbers *numbers, const Block *block, Status *status) {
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
  if (block->ignored_line != 0) text_add(columns, "; ignored line %u", block->ignored_line);
  if (!isnan(block->capacity))
    text_add(columns, "; stated capacity %s", number_short(block->capacity, 15).text);
  if (block->selection != NULL) numbers_state_optimum(knapsack, block->selection->values);
  return knapsack;
}

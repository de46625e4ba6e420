#include "problems/knapsack/copies.h"

#include <inttypes.h>
#include <stdlib.h>

#include "problems/knapsack/constraints.h"

static void name_copy(const Knapsack *items, uint32_t item, uint32_t copy, ItemName *name) {
  Text shared = text_of("item %u", item + 1);
  if (knapsack_names(items, item)) shared = text_of("%s", items->names[item].text);
  const size_t number_room = copy > 0 ? sizeof " #100000" : 0;
  text_copy(name->text, sizeof name->text - number_room, shared.text);
  if (copy > 0) text_append(name->text, sizeof name->text, " #%u", copy);
}

Knapsack *copies_expand(const Knapsack *items, const uint32_t *quantities, Status *status) {
  uint64_t total = 0;
  for (uint32_t i = 0; i < items->count; i++) total += quantities[i];
  if (total == 0 || total > KNAPSACK_MOST_ITEMS) {
    (void)STATUS_FAIL(status,
                      "the quantities add up to %" PRIu64 ", but a knapsack has 1 to %d items",
                      total, KNAPSACK_MOST_ITEMS);
    return NULL;
  }
  Knapsack *all = knapsack_new((uint32_t)total, true, status);
  if (all == NULL) return NULL;
  all->copies = calloc(total, sizeof *all->copies);
  if (all->copies == NULL) {
    knapsack_free(all);
    (void)STATUS_NO_MEMORY(status);
    return NULL;
  }
  if (!constraints_grow(all, constraints_count(items), status)) {
    knapsack_free(all);
    return NULL;
  }
  all->capacity = items->capacity;
  all->first_name = items->first_name;
  for (uint32_t c = 0; c < items->further_count; c++) {
    all->further[c].capacity = items->further[c].capacity;
    all->further[c].name = items->further[c].name;
  }
  all->reading = items->reading;
  uint32_t next = 0;
  for (uint32_t i = 0; i < items->count; i++) {
    for (uint32_t copy = 1; copy <= quantities[i]; copy++) {
      for (uint32_t c = 0; c < constraints_count(items); c++)
        constraint_weights(all, c)[next] = constraint_weights(items, c)[i];
      all->profits[next] = items->profits[i];
      all->copies[next] = quantities[i] > 1 ? copy : 0;
      name_copy(items, i, all->copies[next], &all->names[next]);
      next++;
    }
  }
  return all;
}

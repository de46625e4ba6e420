// Growing arrays.
#pragma once

#include <stdlib.h>

#include "base/common.h"

// Returns the block, moved if need be; *room stays as it was when memory runs out.
static inline void *array_grown(void *items, size_t *room, size_t wanted, size_t item_size) {
  const size_t next = wanted + wanted / 2 + 8;
  void *grown = realloc(items, next * item_size);
  if (grown == NULL) return items;
  *room = next;
  return grown;
}

// Makes room for `wanted` items (at least one) in the array `items`, whose size_t `room` it
// updates. False when memory runs out, with the array unchanged.
#define ARRAY_RESERVE(items, room, wanted)                                                         \
  (((wanted) <= (room) ||                                                                          \
    ((items) = array_grown((items), &(room), (wanted), sizeof *(items)), (wanted) <= (room))) &&   \
   (items) != NULL)

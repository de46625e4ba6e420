// The parameters, fields and phases that each method had in release 1. Hashes and session files are
// made of these, in this order, wherever they stand in a method's tables today. Anything else is
// *added*, and counts only once it is in use, so adding it disturbs no saved run.
#pragma once

#include "algos/engine/algorithm.h"

// Each list is of names, separated by blanks.
typedef struct {
  const char *name;
  const char *params, *fields, *phases;
} Released;

// A method that is itself added has a NULL name and empty lists.
const Released *released_method(const Algorithm *algorithm);

// The place of a name in one of those lists, from 0; NO_INDEX if it is not there.
uint32_t released_place(const char *list, const char *name);
static inline bool released_has(const char *list, const char *name) {
  return released_place(list, name) != NO_INDEX;
}

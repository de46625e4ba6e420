// Brings data that is not a plain list of items into that shape.
#pragma once

#include "problems/knapsack/columns.h"
#include "problems/knapsack/lists.h"

ColumnRole keyed_role(Span key);
// Whether the key is among the words, whatever its case and underscores.
bool keyed_is(Span key, const char *words);
bool keyed_is_capacity(const ListEntry *entry);
// Numbers the items of {tent: {weight: 5}}, weight = {tent: 5} or items = {tent: (5, 10)}, and
// adds their names as a list. `named_pairs` is set for the last of these.
bool keyed_number_items(Lists *lists, bool *named_pairs, Status *status);

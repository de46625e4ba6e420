// An item that can be taken several times stands as that many items, a bit each.
#pragma once

#include "problems/knapsack/knapsack.h"

// A new knapsack with quantities[i] copies of item i, named "rope #1", "rope #2" and so on.
Knapsack *copies_expand(const Knapsack *items, const uint32_t *quantities, Status *status);

// A list of edges whose nodes have names: "A B 3" or "Paris,Lyon".
#pragma once

#include "problems/graph/rows.h"

// Fills empty rows as if the nodes had been numbered from 1, in the order that they first appear.
// It cuts the text up in place.
bool named_rows_read(char *text, NumberRows *rows, Status *status);

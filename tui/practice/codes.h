// The words of the topics that deal in sign and magnitude. All rows share the weights of the first.
#pragma once

#include "algos/engine/run.h"
#include "base/text.h"

// One variable's bits in a solution of the population.
uint64_t codes_read(const Run *run, uint32_t solution, uint32_t row);
// The bit of a code that stands in this column.
static inline uint64_t codes_mask(const Encoding *encoding, uint32_t column) {
  return UINT64_C(1) << (encoding->columns - 1 - column);
}
// The size of the code's number, whatever its sign.
double codes_magnitude(const Encoding *encoding, uint64_t code);

// Two kinds of line of a table: the columns' weights, and a code's bits under them.
void codes_add_head(Text *out, const Encoding *encoding);
void codes_add_row(Text *out, const Encoding *encoding, const char *label, uint64_t code);
// The weights of the set bits: "4 + 1 + 1/2".
Text codes_sum(const Encoding *encoding, uint64_t code);

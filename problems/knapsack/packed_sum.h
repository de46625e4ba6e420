// The kernel that sums the values whose bits are set.
#pragma once

#include "base/common.h"

// `values` holds 64 numbers a word.
double packed_sum(const double *values, const uint64_t *bits, uint32_t words);
double packed_sum_portable(const double *values, const uint64_t *bits, uint32_t words);

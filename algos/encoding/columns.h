// What the columns of a matrix of bits are called, in heads, footers and sentences alike.
#pragma once

#include "algos/encoding/encoding.h"
#include "base/number.h"

bool encoding_column_is_sign(const Encoding *encoding, uint32_t column);
// A weight such as "4" or "1/8"; "sign" for the sign; empty where bits have no weight.
NumberText encoding_weight(const Encoding *encoding, uint32_t row, uint32_t column);
// The column's head: its weight, or its number where bits have none. Where the rows' weights
// differ it is "#4", which cannot be taken for a weight.
NumberText encoding_column_name(const Encoding *encoding, uint32_t column);

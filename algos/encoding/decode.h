// Decodes four rows of a solution at a time: the vector form of encoding_decode_portable.
#pragma once

#include "algos/encoding/encoding.h"

// Works out where each row lies in the words. NULL, and no error, where the vector form cannot run.
// The result is freed with free().
DecodeQuad *decode_prepare(const Encoding *encoding);
// Needs `encoding->quads`.
void decode_quads(const Encoding *encoding, const uint64_t *bits, double *x);

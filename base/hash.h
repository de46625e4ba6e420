// A fast hash for telling states apart. It is not cryptographic.
#pragma once

#include "base/common.h"

// SplitMix64's finaliser: every input bit moves about half of the output bits.
static inline uint64_t hash_mix(uint64_t x) {
  x = (x ^ x >> 30) * UINT64_C(0xBF58476D1CE4E5B9);
  x = (x ^ x >> 27) * UINT64_C(0x94D049BB133111EB);
  return x ^ x >> 31;
}

static inline uint64_t hash_add(uint64_t hash, uint64_t word) {
  return hash_mix(hash + word + UINT64_C(0x9E3779B97F4A7C15));
}

// Seeded random streams: Blackman and Vigna's xoshiro256++. One stream serves single draws; four
// more, side by side, serve bulk draws and give the same numbers scalar or vectorised.
#pragma once

#include "base/common.h"

enum { RANDOM_LANES = 4 };

// Plain data: copying it copies the stream.
typedef struct {
  uint64_t single[4];
  uint64_t lanes[4][RANDOM_LANES]; // [state word][lane]
} Random;

void random_seed(Random *random, uint64_t seed);

// False for a state that no seed leads to (a stream of zeros), which would never leave zero.
bool random_is_alive(const Random *random);

// A short seed from the operating system, for a run that names none.
uint64_t random_fresh_seed(void);

static inline uint64_t random_rotate(uint64_t x, uint32_t by) { return x << by | x >> (64 - by); }

// Advances the generator whose four state words lie `stride` apart.
static inline uint64_t random_advance(uint64_t *state, size_t stride) {
  const uint64_t a = state[0];
  const uint64_t b = state[stride];
  const uint64_t c = state[2 * stride] ^ a;
  const uint64_t d = state[3 * stride];
  state[0] = a ^ d ^ b;
  state[stride] = b ^ c;
  state[2 * stride] = c ^ b << 17;
  state[3 * stride] = random_rotate(d ^ b, 45);
  return random_rotate(a + d, 23) + a;
}

static inline uint64_t random_u64(Random *random) { return random_advance(random->single, 1); }
static inline uint64_t random_lane_u64(Random *random, uint32_t lane) {
  return random_advance((uint64_t *)random->lanes + lane, RANDOM_LANES);
}

// Uniform in [0, 1).
static inline double random_uniform(Random *random) {
  return (double)(int64_t)(random_u64(random) >> 11) * 0x1p-53;
}
static inline bool random_chance(Random *random, double probability) {
  return random_uniform(random) < probability;
}
static inline bool random_coin(Random *random) { return random_u64(random) >> 63 != 0; }

// Uniform in [0, bound), with a bias below 2^-32.
static inline uint32_t random_below(Random *random, uint32_t bound) {
  return (uint32_t)((__uint128_t)random_u64(random) * bound >> 64);
}

// Uniform in [0, bound) without `except`; bound is at least 2.
static inline uint32_t random_other(Random *random, uint32_t bound, uint32_t except) {
  const uint32_t pick = random_below(random, bound - 1);
  return pick >= except ? pick + 1 : pick;
}

// Fills `out` with uniform numbers in [0, 1) from the bulk lanes.
void random_fill(Random *random, double *out, size_t count);
void random_fill_portable(Random *random, double *out, size_t count);

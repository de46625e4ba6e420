// Bit strings packed into 64-bit words, first bit in the top of the first word, so that a run of
// bits reads as a number. Bits past the string's length are always zero.
#pragma once

#include "base/common.h"

static inline uint32_t bits_words(uint32_t length) { return (length + 63) / 64; }
static inline uint64_t bits_mask(uint32_t index) { return UINT64_C(1) << (63 - index % 64); }
static inline bool bits_get(const uint64_t *bits, uint32_t index) {
  return (bits[index / 64] & bits_mask(index)) != 0;
}
static inline void bits_flip(uint64_t *bits, uint32_t index) {
  bits[index / 64] ^= bits_mask(index);
}
static inline void bits_set(uint64_t *bits, uint32_t index, bool value) {
  bits[index / 64] = (bits[index / 64] & ~bits_mask(index)) | (value ? bits_mask(index) : 0);
}

// The bits of the last word that belong to a string of this length.
static inline uint64_t bits_last_word_mask(uint32_t length) {
  return UINT64_MAX << ((64 - length % 64) % 64);
}

// The `count` bits (1 to 64) from `first`, as a number.
static inline uint64_t bits_read(const uint64_t *bits, uint32_t first, uint32_t count) {
  const uint32_t offset = first % 64;
  uint64_t top = bits[first / 64] << offset;
  if (offset + count > 64) top |= bits[first / 64 + 1] >> (64 - offset);
  return top >> (64 - count);
}

static inline void bits_write(uint64_t *bits, uint32_t first, uint32_t count, uint64_t value) {
  const uint32_t offset = first % 64;
  const uint64_t change = (bits_read(bits, first, count) ^ value) << (64 - count);
  bits[first / 64] ^= change >> offset;
  if (offset + count > 64) bits[first / 64 + 1] ^= change << (64 - offset);
}

// Clears the first set bit of a non-zero word and returns its place in the word.
static inline uint32_t bits_take_first(uint64_t *word) {
  const uint32_t place = (uint32_t)__builtin_clzll(*word);
  *word ^= bits_mask(place);
  return place;
}

static inline uint32_t bits_count(const uint64_t *bits, uint32_t words) {
  uint32_t ones = 0;
  for (uint32_t w = 0; w < words; w++) ones += (uint32_t)__builtin_popcountll(bits[w]);
  return ones;
}

// How many bits differ.
static inline uint32_t bits_distance(const uint64_t *a, const uint64_t *b, uint32_t words) {
  uint32_t distance = 0;
  for (uint32_t w = 0; w < words; w++) distance += (uint32_t)__builtin_popcountll(a[w] ^ b[w]);
  return distance;
}

static inline bool bits_equal(const uint64_t *a, const uint64_t *b, uint32_t words) {
  uint64_t differ = 0;
  for (uint32_t w = 0; w < words; w++) differ |= a[w] ^ b[w];
  return differ == 0;
}

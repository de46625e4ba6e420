// Small helpers that every layer uses.
#pragma once

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

#define COUNT_OF(array) (sizeof(array) / sizeof((array)[0]))
#define PRINTF_LIKE(format_at, first_at) __attribute__((format(printf, format_at, first_at)))

// "No such index", for a uint32_t that names a solution, a variable or a Q-bit.
#define NO_INDEX UINT32_MAX

static inline int32_t min_i32(int32_t a, int32_t b) { return a < b ? a : b; }
static inline int32_t max_i32(int32_t a, int32_t b) { return a > b ? a : b; }
static inline uint32_t min_u32(uint32_t a, uint32_t b) { return a < b ? a : b; }
static inline uint32_t max_u32(uint32_t a, uint32_t b) { return a > b ? a : b; }
static inline uint64_t min_u64(uint64_t a, uint64_t b) { return a < b ? a : b; }
static inline uint64_t max_u64(uint64_t a, uint64_t b) { return a > b ? a : b; }

// In both clamps `low` wins when the range is empty, and NaN becomes `low`.
static inline int32_t clamp_i32(int32_t value, int32_t low, int32_t high) {
  return max_i32(low, min_i32(value, high));
}
static inline double clamp_f64(double value, double low, double high) {
  const double capped = value > high ? high : value;
  return capped > low ? capped : low;
}

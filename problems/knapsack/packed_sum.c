#include "problems/knapsack/packed_sum.h"

#include "base/bits.h"
#include "base/cpu.h"

// Value i goes to running sum i mod 16, and those are joined in one fixed order.
enum { SUMS = 16 };

double packed_sum_portable(const double *values, const uint64_t *bits, uint32_t words) {
  double sums[SUMS] = {0};
  for (size_t w = 0; w < words; w++) {
    for (uint64_t word = bits[w]; word != 0;) {
      const uint32_t place = bits_take_first(&word);
      sums[place % SUMS] += values[w * 64 + place];
    }
  }
  for (size_t half = SUMS / 2; half > 0; half /= 2)
    for (size_t i = 0; i < half; i++) sums[i] += sums[i + half];
  return sums[0];
}

#if CPU_X86
#include <immintrin.h>

CPU_AVX2 static double packed_sum_avx2(const double *values, const uint64_t *bits, uint32_t words) {
  __m256d sums[4] = {{0}};
  for (size_t w = 0; w < words; w++) {
    // Each lane holds the word with its own value's bit on top, where a masked load looks.
    __m256i word =
        _mm256_sllv_epi64(_mm256_set1_epi64x((int64_t)bits[w]), _mm256_setr_epi64x(0, 1, 2, 3));
#pragma GCC unroll 16
    for (size_t k = 0; k < 16; k++) {
      sums[k % 4] += _mm256_maskload_pd(values + w * 64 + k * 4, word);
      word = _mm256_slli_epi64(word, 4);
    }
  }
  const __m256d joined = (sums[0] + sums[2]) + (sums[1] + sums[3]);
  return (joined[0] + joined[2]) + (joined[1] + joined[3]);
}
#endif

double packed_sum(const double *values, const uint64_t *bits, uint32_t words) {
#if CPU_X86
  if (cpu_has_avx2()) return packed_sum_avx2(values, bits, words);
#endif
  return packed_sum_portable(values, bits, words);
}

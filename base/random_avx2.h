// The bulk lanes of a Random held in vector registers, for kernels that draw as they go.
#pragma once

#include "base/cpu.h"
#include "base/random.h"

#if CPU_X86
#include <immintrin.h>

typedef struct {
  __m256i a, b, c, d;
} RandomVector;

CPU_AVX2 static inline RandomVector random_vector_load(const Random *random) {
  const __m256i *words = (const __m256i *)random->lanes;
  return (RandomVector){.a = _mm256_loadu_si256(words),
                        .b = _mm256_loadu_si256(words + 1),
                        .c = _mm256_loadu_si256(words + 2),
                        .d = _mm256_loadu_si256(words + 3)};
}

CPU_AVX2 static inline void random_vector_store(const RandomVector *vector, Random *random) {
  __m256i *words = (__m256i *)random->lanes;
  _mm256_storeu_si256(words, vector->a);
  _mm256_storeu_si256(words + 1, vector->b);
  _mm256_storeu_si256(words + 2, vector->c);
  _mm256_storeu_si256(words + 3, vector->d);
}

CPU_AVX2 static inline __m256i random_vector_rotate(__m256i x, int by) {
  return _mm256_or_si256(_mm256_slli_epi64(x, by), _mm256_srli_epi64(x, 64 - by));
}

// random_lane_u64 of all four lanes at once.
CPU_AVX2 static inline __m256i random_vector_next(RandomVector *v) {
  const __m256i result =
      _mm256_add_epi64(random_vector_rotate(_mm256_add_epi64(v->a, v->d), 23), v->a);
  const __m256i c = _mm256_xor_si256(v->c, v->a);
  const __m256i d = _mm256_xor_si256(v->d, v->b);
  v->c = _mm256_xor_si256(c, _mm256_slli_epi64(v->b, 17));
  v->b = _mm256_xor_si256(v->b, c);
  v->a = _mm256_xor_si256(v->a, d);
  v->d = random_vector_rotate(d, 45);
  return result;
}

// The next four numbers of random_fill.
CPU_AVX2 static inline __m256d random_vector_uniform(RandomVector *vector) {
  const __m256d one = _mm256_set1_pd(1);
  const __m256i fraction = _mm256_srli_epi64(random_vector_next(vector), 12);
  return _mm256_sub_pd(_mm256_or_pd(_mm256_castsi256_pd(fraction), one), one);
}
#endif

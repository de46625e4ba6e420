#include "algos/encoding/decode.h"

#include <stdlib.h>

#include "base/cpu.h"

#if CPU_X86
#include <immintrin.h>

enum { QUAD = 4 };

// Four rows start within four words, and each may end in the word after its first.
struct DecodeQuad {
  double origin[QUAD];
  double unit[QUAD];
  double lower[QUAD];
  double upper[QUAD];
  uint32_t halves[2 * QUAD]; // of each row's first word, among the four
  uint64_t offset[QUAD];     // of each row in that word
  int64_t present[QUAD + 1]; // -1 for the words that the solution has
  uint32_t row;
  uint32_t word;
};

DecodeQuad *decode_prepare(const Encoding *encoding) {
  if (!cpu_has_avx2() || encoding->rows < QUAD) return NULL;
  const uint32_t count = (encoding->rows + QUAD - 1) / QUAD;
  DecodeQuad *quads = calloc(count, sizeof *quads);
  for (uint32_t q = 0; quads != NULL && q < count; q++) {
    DecodeQuad *quad = &quads[q];
    quad->row = min_u32(q * QUAD, encoding->rows - QUAD); // the last overlaps the one before
    quad->word = quad->row * encoding->columns / 64;
    for (uint32_t k = 0; k <= QUAD; k++) quad->present[k] = -(quad->word + k < encoding->words);
    for (uint32_t k = 0; k < QUAD; k++) {
      const Scale *scale = &encoding->scales[quad->row + k];
      const uint32_t first = (quad->row + k) * encoding->columns;
      quad->origin[k] = scale->origin;
      quad->unit[k] = scale->unit;
      quad->lower[k] = scale->lower;
      quad->upper[k] = scale->upper;
      quad->halves[2 * k] = 2 * (first / 64 - quad->word);
      quad->halves[2 * k + 1] = quad->halves[2 * k] + 1;
      quad->offset[k] = first % 64;
    }
  }
  return quads;
}

CPU_AVX2 static inline __m256i words_of(const DecodeQuad *quad, const uint64_t *bits, size_t next) {
  const __m256i words =
      _mm256_maskload_epi64((const long long *)bits + quad->word + next,
                            _mm256_loadu_si256((const __m256i *)(quad->present + next)));
  return _mm256_permutevar8x32_epi32(words, _mm256_loadu_si256((const __m256i *)quad->halves));
}

// Each row's bits, at the top of its lane.
CPU_AVX2 static inline __m256i tops_of(const DecodeQuad *quad, const uint64_t *bits) {
  const __m256i offset = _mm256_loadu_si256((const __m256i *)quad->offset);
  return _mm256_sllv_epi64(words_of(quad, bits, 0), offset) |
         _mm256_srlv_epi64(words_of(quad, bits, 1), _mm256_set1_epi64x(64) - offset);
}

// Exact below 2^52.
CPU_AVX2 static inline __m256d real_of(__m256i whole) {
  const __m256d power = _mm256_set1_pd(0x1p52);
  return _mm256_or_pd(_mm256_castsi256_pd(whole), power) - power;
}

CPU_AVX2 static inline __m256d levels_of(EncodingKind kind, __m256i tops, uint32_t columns) {
  const __m256i spare = _mm256_set1_epi64x(64 - columns);
  if (kind == ENCODING_SIGN_MAGNITUDE) {
    const __m256i sign = tops & _mm256_set1_epi64x(INT64_MIN);
    const __m256d magnitude = real_of(_mm256_srlv_epi64(tops ^ sign, spare));
    return _mm256_xor_pd(magnitude, _mm256_castsi256_pd(sign)) + 0.0; // never -0
  }
  __m256i code = _mm256_srlv_epi64(tops, spare);
  if (kind == ENCODING_GRAY) {
    for (int32_t shift = 1; shift < 32; shift *= 2) code ^= _mm256_srli_epi64(code, shift);
    if (columns > 32) code ^= _mm256_srli_epi64(code, 32);
  }
  return real_of(code);
}

CPU_AVX2 void decode_quads(const Encoding *encoding, const uint64_t *bits, double *x) {
  const EncodingKind kind = encoding->kind;
  const uint32_t columns = encoding->columns;
  const DecodeQuad *end = encoding->quads + (encoding->rows + QUAD - 1) / QUAD;
  for (const DecodeQuad *quad = encoding->quads; quad < end; quad++) {
    const __m256d value =
        _mm256_loadu_pd(quad->origin) +
        _mm256_loadu_pd(quad->unit) * levels_of(kind, tops_of(quad, bits), columns);
    _mm256_storeu_pd(x + quad->row,
                     _mm256_max_pd(_mm256_loadu_pd(quad->lower),
                                   _mm256_min_pd(_mm256_loadu_pd(quad->upper), value)));
  }
}
#else
DecodeQuad *decode_prepare(const Encoding *encoding) {
  (void)encoding;
  return NULL;
}

void decode_quads(const Encoding *encoding, const uint64_t *bits, double *x) {
  encoding_decode_portable(encoding, bits, x);
}
#endif

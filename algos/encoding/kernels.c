#include "algos/encoding/kernels.h"

#include <stdlib.h>

#include "base/bits.h"
#include "base/random_avx2.h"

// sin u on [0, π/4] by its series, in floats: P(1) is right to about 1e-7.
#define RADIANS 1.5707963267948966e-9F
#define SINE_3 (-1.0F / 6)
#define SINE_5 (1.0F / 120)
#define SINE_7 (-1.9587e-4F) // takes in most of the next term
#define SCALE 2147483648.0F

void kernel_draw_eight(Random *random, uint32_t draws[8]) {
  for (size_t lane = 0; lane < RANDOM_LANES; lane++) {
    const uint64_t pair = random_lane_u64(random, (uint32_t)lane);
    draws[2 * lane] = (uint32_t)pair >> 1;
    draws[2 * lane + 1] = (uint32_t)(pair >> 33);
  }
}

// Worked from the nearer pole, so that both poles are exact and the two halves mirror each other.
uint32_t kernel_threshold(uint32_t angle) {
  const float u = (float)(int32_t)min_u32(angle, ANGLE_RIGHT - angle) * RADIANS;
  const float v = u * u;
  const float sine = u + u * v * (SINE_3 + v * (SINE_5 + v * SINE_7));
  const uint32_t near = (uint32_t)(int32_t)(sine * sine * SCALE);
  if (angle == ANGLE_RIGHT / 2) return QBIT_ONE / 2;
  return angle > ANGLE_RIGHT / 2 ? QBIT_ONE - near : near;
}

int32_t kernel_turn(const Gate *gate, uint32_t angle, bool toward_one) {
  const int32_t turned = abs((int32_t)angle + (toward_one ? gate->step : -gate->step));
  return min_i32(turned, 2 * ANGLE_RIGHT - turned);
}

static void observe_portable(Random *random, const uint32_t *thresholds, uint32_t length,
                             uint64_t *bits) {
  for (uint32_t first = 0; first < length; first += 8) {
    uint32_t draws[8];
    kernel_draw_eight(random, draws);
    uint64_t byte = 0;
    for (uint32_t i = 0; i < 8; i++)
      byte = byte << 1 | kernel_is_one(draws[i], thresholds[first + i]);
    if (first % 64 == 0) bits[first / 64] = 0;
    bits[first / 64] |= byte << (56 - first % 64);
  }
}

static void rotate_portable(const Gate *gate, const uint64_t *bits, const uint64_t *guide,
                            uint32_t length, uint32_t *angles, uint32_t *thresholds) {
  for (uint32_t w = 0; w < bits_words(length); w++) {
    for (uint64_t differ = bits[w] ^ guide[w]; differ != 0;) {
      const uint32_t i = w * 64 + bits_take_first(&differ);
      angles[i] = (uint32_t)clamp_i32(kernel_turn(gate, angles[i], bits_get(guide, i)), gate->low,
                                      gate->high);
      thresholds[i] = kernel_threshold(angles[i]);
    }
  }
}

static inline uint64_t lean_portable(const uint32_t *thresholds, uint32_t length) {
  uint64_t sum = 0;
  for (size_t i = 0; i < length; i++) sum += (uint32_t)abs((int32_t)(thresholds[i] - QBIT_ONE / 2));
  return sum;
}

static inline bool any_outside_portable(const Gate *gate, const uint32_t *angles, uint32_t length) {
  // An angle below `low` wraps round to a great distance above it.
  uint32_t furthest = 0;
  for (size_t i = 0; i < length; i++) furthest = max_u32(furthest, angles[i] - (uint32_t)gate->low);
  return furthest > (uint32_t)(gate->high - gate->low);
}

const QbitKernels qbit_kernels_portable = {.observe = observe_portable,
                                           .rotate = rotate_portable,
                                           .lean = lean_portable,
                                           .any_outside = any_outside_portable};

#if CPU_X86
// Eight Q-bits, each in its lane's sign.
CPU_AVX2 static inline __m256i observe_signs(RandomVector *vector, const uint32_t *thresholds) {
  const __m256i draws = _mm256_srli_epi32(random_vector_next(vector), 1);
  return _mm256_sub_epi32(draws, _mm256_loadu_si256((const __m256i *)thresholds));
}

// The first Q-bit goes to the top bit, here and below.
CPU_AVX2 static inline uint64_t observe_8(RandomVector *vector, const uint32_t *thresholds) {
  const __m256i reversed = _mm256_permutevar8x32_epi32(observe_signs(vector, thresholds),
                                                       _mm256_setr_epi32(7, 6, 5, 4, 3, 2, 1, 0));
  return (uint32_t)_mm256_movemask_ps(_mm256_castsi256_ps(reversed));
}

// Packing keeps the signs, but gives the first four of each vector before any one's second four.
CPU_AVX2 static inline uint64_t observe_32(RandomVector *vector, const uint32_t *thresholds) {
  const __m256i a = observe_signs(vector, thresholds);
  const __m256i b = observe_signs(vector, thresholds + 8);
  const __m256i c = observe_signs(vector, thresholds + 16);
  const __m256i d = observe_signs(vector, thresholds + 24);
  const __m256i packed = _mm256_packs_epi16(_mm256_packs_epi32(a, b), _mm256_packs_epi32(c, d));
  const __m256i backwards = _mm256_broadcastsi128_si256(
      _mm_setr_epi8(15, 14, 13, 12, 11, 10, 9, 8, 7, 6, 5, 4, 3, 2, 1, 0));
  const uint32_t signs = (uint32_t)_mm256_movemask_epi8(_mm256_shuffle_epi8(packed, backwards));
  return signs << 16 | signs >> 16;
}

static inline uint64_t swap_bits(uint64_t word, uint64_t mask, uint32_t distance) {
  const uint64_t change = (word ^ word >> distance) & mask;
  return word ^ change ^ change << distance;
}

// The fours are put in order with scalar code, since the generator keeps the vector units full.
CPU_AVX2 static inline uint64_t observe_64(RandomVector *vector, const uint32_t *thresholds) {
  const uint64_t top = observe_32(vector, thresholds);
  const uint64_t both = top << 32 | observe_32(vector, thresholds + 32);
  return swap_bits(swap_bits(both, 0x0000FF000000FF00, 8), 0x00F000F000F000F0, 4);
}

CPU_AVX2 static void observe_avx2(Random *random, const uint32_t *thresholds, uint32_t length,
                                  uint64_t *bits) {
  RandomVector vector = random_vector_load(random);
  const size_t bytes = (length + 7) / 8;
  for (size_t w = 0; w < bytes / 8; w++) bits[w] = observe_64(&vector, thresholds + w * 64);
  if (bytes % 8 != 0) {
    uint64_t word = 0;
    for (size_t k = bytes / 8 * 8; k < bytes; k++)
      word = word << 8 | observe_8(&vector, thresholds + k * 8);
    bits[bytes / 8] = word << (64 - bytes % 8 * 8);
  }
  random_vector_store(&vector, random);
}

CPU_AVX2 static inline __m256i thresholds_of(__m256i angles) {
  const __m256i half = _mm256_set1_epi32(ANGLE_RIGHT / 2);
  const __m256i from_pole =
      _mm256_min_epi32(angles, _mm256_sub_epi32(_mm256_set1_epi32(ANGLE_RIGHT), angles));
  const __m256 u = _mm256_cvtepi32_ps(from_pole) * RADIANS;
  const __m256 v = u * u;
  const __m256 sine = u + u * v * (SINE_3 + v * (SINE_5 + v * SINE_7));
  const __m256i near = _mm256_cvttps_epi32(sine * sine * SCALE);
  const __m256i far = _mm256_sub_epi32(_mm256_set1_epi32(INT32_MIN), near);
  const __m256i either = _mm256_blendv_epi8(near, far, _mm256_cmpgt_epi32(angles, half));
  return _mm256_blendv_epi8(either, _mm256_set1_epi32(QBIT_ONE / 2),
                            _mm256_cmpeq_epi32(angles, half));
}

// Picks `set` or `clear` for each lane, by the byte of `mask` that lies `skipped` bits from its
// top.
CPU_AVX2 static inline __m256i pick(__m256i clear, __m256i set, uint32_t mask, int32_t skipped) {
  const __m256i shifts =
      _mm256_add_epi32(_mm256_set1_epi32(skipped), _mm256_setr_epi32(0, 1, 2, 3, 4, 5, 6, 7));
  const __m256i signs = _mm256_sllv_epi32(_mm256_set1_epi32((int32_t)mask), shifts);
  return _mm256_castps_si256(_mm256_blendv_ps(_mm256_castsi256_ps(clear), _mm256_castsi256_ps(set),
                                              _mm256_castsi256_ps(signs)));
}

CPU_AVX2 static inline void turn_8(Gate gate, __m256i *angles, uint32_t toward, uint32_t differ,
                                   int32_t skipped) {
  const __m256i old = _mm256_loadu_si256(angles);
  const __m256i step =
      pick(_mm256_set1_epi32(-gate.step), _mm256_set1_epi32(gate.step), toward, skipped);
  __m256i turned = _mm256_abs_epi32(_mm256_add_epi32(old, step));
  turned = _mm256_min_epi32(turned, _mm256_sub_epi32(_mm256_set1_epi32(2 * ANGLE_RIGHT), turned));
  turned = _mm256_max_epi32(_mm256_set1_epi32(gate.low),
                            _mm256_min_epi32(turned, _mm256_set1_epi32(gate.high)));
  _mm256_storeu_si256(angles, pick(old, turned, differ, skipped));
}

// Two short passes overlap better in the processor than one long chain.
CPU_AVX2 static inline void rotate_64(Gate gate, uint64_t toward, uint64_t differ, __m256i *angles,
                                      __m256i *thresholds) {
  for (int32_t k = 0; k < 8; k++)
    turn_8(gate, angles + k, (uint32_t)(toward >> (k < 4 ? 32 : 0)),
           (uint32_t)(differ >> (k < 4 ? 32 : 0)), k % 4 * 8);
  for (int32_t k = 0; k < 8; k++)
    _mm256_storeu_si256(thresholds + k, thresholds_of(_mm256_loadu_si256(angles + k)));
}

// A bit for each byte in which the two differ, of `count` words: at most eight.
CPU_AVX2 static inline uint64_t busy_bytes(const uint64_t *a, const uint64_t *b, size_t count) {
  uint64_t busy = 0;
  size_t w = 0;
  for (; w + 4 <= count; w += 4) {
    const __m256i quiet = _mm256_cmpeq_epi8(_mm256_loadu_si256((const __m256i *)(a + w)),
                                            _mm256_loadu_si256((const __m256i *)(b + w)));
    busy |= (uint64_t) ~(uint32_t)_mm256_movemask_epi8(quiet) << 8 * w;
  }
  for (; w < count; w++) {
    const __m128i quiet = _mm_cmpeq_epi8(_mm_loadu_si64(a + w), _mm_loadu_si64(b + w));
    busy |= (uint64_t)(uint8_t)~_mm_movemask_epi8(quiet) << 8 * w;
  }
  return busy;
}

// Late in a run few bits differ. The bytes that hold them are listed for eight words at a time,
// since a loop for each word would end in a mispredicted branch, and done in the same two passes.
CPU_AVX2 static void rotate_avx2(const Gate *shared, const uint64_t *bits, const uint64_t *guide,
                                 uint32_t length, uint32_t *angles, uint32_t *thresholds) {
  const Gate gate = *shared;
  const size_t words = bits_words(length);
  __m256i *from = (__m256i *)angles;
  __m256i *to = (__m256i *)thresholds;
  for (size_t first = 0; first < words; first += 8) {
    uint64_t listed = busy_bytes(bits + first, guide + first, min_u64(8, words - first));
    if (listed == UINT64_MAX) {
      for (size_t w = first; w < first + 8; w++)
        rotate_64(gate, guide[w], bits[w] ^ guide[w], from + 8 * w, to + 8 * w);
      continue;
    }
    for (uint64_t left = listed; left != 0; left &= left - 1) {
      const size_t byte = 8 * first + (size_t)__builtin_ctzll(left);
      const uint32_t toward = ((const uint8_t *)guide)[byte];
      // A word's first Q-bits are in its top byte, which is its last in memory: hence the ^ 7.
      turn_8(gate, from + (byte ^ 7), toward, toward ^ ((const uint8_t *)bits)[byte], 24);
    }
    for (; listed != 0; listed &= listed - 1) {
      const size_t k = (8 * first + (size_t)__builtin_ctzll(listed)) ^ 7;
      _mm256_storeu_si256(to + k, thresholds_of(_mm256_loadu_si256(from + k)));
    }
  }
}

CPU_AVX2 static uint64_t lean_avx2(const uint32_t *thresholds, uint32_t length) {
  return lean_portable(thresholds, length);
}

CPU_AVX2 static bool any_outside_avx2(const Gate *gate, const uint32_t *angles, uint32_t length) {
  return any_outside_portable(gate, angles, length);
}

static const QbitKernels avx2 = {.observe = observe_avx2,
                                 .rotate = rotate_avx2,
                                 .lean = lean_avx2,
                                 .any_outside = any_outside_avx2};

const QbitKernels *qbit_kernels(void) { return cpu_has_avx2() ? &avx2 : &qbit_kernels_portable; }
#else
const QbitKernels *qbit_kernels(void) { return &qbit_kernels_portable; }
#endif

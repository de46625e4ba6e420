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
  const float u = (float)(int32_t)min_u32(angle, ANGLE_RIGHT - angle) * RADIANS, v = u * u;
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
    bits[first / 64] = (first % 64 == 0 ? 0 : bits[first / 64]) | byte << (56 - first % 64);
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

const QbitKernels qbit_kernels_portable = {
    .observe = observe_portable, .rotate = rotate_portable, .lean = lean_portable};

#if CPU_X86
// Eight Q-bits, the first in the byte's top bit.
CPU_AVX2 static inline uint64_t observe_eight(RandomVector *vector, const uint32_t *thresholds) {
  const __m256i draws = _mm256_srli_epi32(random_vector_next(vector), 1);
  const __m256i below = _mm256_sub_epi32(draws, _mm256_loadu_si256((const __m256i *)thresholds));
  const __m256i reversed =
      _mm256_permutevar8x32_epi32(below, _mm256_setr_epi32(7, 6, 5, 4, 3, 2, 1, 0));
  return (uint32_t)_mm256_movemask_ps(_mm256_castsi256_ps(reversed));
}

CPU_AVX2 static void observe_avx2(Random *random, const uint32_t *thresholds, uint32_t length,
                                  uint64_t *bits) {
  RandomVector vector = random_vector_load(random);
  const size_t bytes = (length + 7) / 8;
  for (size_t w = 0; w < bytes / 8; w++) {
    uint64_t word = 0;
    for (size_t k = 0; k < 8; k++)
      word = word << 8 | observe_eight(&vector, thresholds + w * 64 + k * 8);
    bits[w] = word;
  }
  if (bytes % 8 != 0) {
    uint64_t word = 0;
    for (size_t k = bytes / 8 * 8; k < bytes; k++)
      word = word << 8 | observe_eight(&vector, thresholds + k * 8);
    bits[bytes / 8] = word << (64 - bytes % 8 * 8);
  }
  random_vector_store(&vector, random);
}

CPU_AVX2 static inline __m256i thresholds_of(__m256i angles) {
  const __m256i half = _mm256_set1_epi32(ANGLE_RIGHT / 2);
  const __m256i from_pole =
      _mm256_min_epi32(angles, _mm256_sub_epi32(_mm256_set1_epi32(ANGLE_RIGHT), angles));
  const __m256 u = _mm256_cvtepi32_ps(from_pole) * RADIANS, v = u * u;
  const __m256 sine = u + u * v * (SINE_3 + v * (SINE_5 + v * SINE_7));
  const __m256i near = _mm256_cvttps_epi32(sine * sine * SCALE);
  const __m256i far = _mm256_sub_epi32(_mm256_set1_epi32(INT32_MIN), near);
  const __m256i either = _mm256_blendv_epi8(near, far, _mm256_cmpgt_epi32(angles, half));
  return _mm256_blendv_epi8(either, _mm256_set1_epi32(QBIT_ONE / 2),
                            _mm256_cmpeq_epi32(angles, half));
}

// A lane of all ones for each set bit of the byte, the top bit first.
CPU_AVX2 static inline __m256i spread(uint64_t byte) {
  return _mm256_srai_epi32(_mm256_sllv_epi32(_mm256_set1_epi32((int32_t)(uint32_t)byte),
                                             _mm256_setr_epi32(24, 25, 26, 27, 28, 29, 30, 31)),
                           31);
}

CPU_AVX2 static void rotate_avx2(const Gate *gate, const uint64_t *bits, const uint64_t *guide,
                                 uint32_t length, uint32_t *angles, uint32_t *thresholds) {
  const __m256i up = _mm256_set1_epi32(gate->step), down = _mm256_set1_epi32(-gate->step);
  const __m256i low = _mm256_set1_epi32(gate->low), high = _mm256_set1_epi32(gate->high);
  const size_t words = bits_words(length);
  for (size_t w = 0; w < words; w++) {
    const uint64_t toward = guide[w], differ = bits[w] ^ toward;
    const __m128i quiet = _mm_cmpeq_epi8(_mm_cvtsi64_si128((int64_t)differ), _mm_setzero_si128());
    for (uint32_t busy = ~(uint32_t)_mm_movemask_epi8(quiet) & 0xFF; busy != 0; busy &= busy - 1) {
      const size_t shift = 8 * (size_t)__builtin_ctz(busy), first = w * 64 + 56 - shift;
      const __m256i old = _mm256_loadu_si256((const __m256i *)(angles + first));
      __m256i turned = _mm256_abs_epi32(
          _mm256_add_epi32(old, _mm256_blendv_epi8(down, up, spread(toward >> shift))));
      turned =
          _mm256_min_epi32(turned, _mm256_sub_epi32(_mm256_set1_epi32(2 * ANGLE_RIGHT), turned));
      turned = _mm256_blendv_epi8(old, _mm256_max_epi32(low, _mm256_min_epi32(turned, high)),
                                  spread(differ >> shift));
      _mm256_storeu_si256((__m256i *)(angles + first), turned);
      _mm256_storeu_si256((__m256i *)(thresholds + first), thresholds_of(turned));
    }
  }
}

CPU_AVX2 static uint64_t lean_avx2(const uint32_t *thresholds, uint32_t length) {
  return lean_portable(thresholds, length);
}

static const QbitKernels avx2 = {.observe = observe_avx2, .rotate = rotate_avx2, .lean = lean_avx2};

const QbitKernels *qbit_kernels(void) { return cpu_has_avx2() ? &avx2 : &qbit_kernels_portable; }
#else
const QbitKernels *qbit_kernels(void) { return &qbit_kernels_portable; }
#endif

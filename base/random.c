#include "base/random.h"

#include <string.h>
#include <sys/random.h>
#include <time.h>

#include "base/hash.h"
#include "base/random_avx2.h"

// SplitMix64, which spreads neighbouring seeds far apart.
static uint64_t spread(uint64_t *counter) {
  *counter += UINT64_C(0x9E3779B97F4A7C15);
  return hash_mix(*counter);
}

void random_seed(Random *random, uint64_t seed) {
  for (size_t word = 0; word < 4; word++) random->single[word] = spread(&seed);
  for (size_t lane = 0; lane < RANDOM_LANES; lane++)
    for (size_t word = 0; word < 4; word++) random->lanes[word][lane] = spread(&seed);
}

bool random_is_alive(const Random *random) {
  for (size_t lane = 0; lane < RANDOM_LANES; lane++) {
    uint64_t any = 0;
    for (size_t word = 0; word < 4; word++) any |= random->lanes[word][lane];
    if (any == 0) return false;
  }
  return (random->single[0] | random->single[1] | random->single[2] | random->single[3]) != 0;
}

uint64_t random_fresh_seed(void) {
  uint64_t seed = 0;
  if (getentropy(&seed, sizeof seed) != 0) seed = hash_mix((uint64_t)time(NULL));
  return seed % 1000000000;
}

void random_fill_portable(Random *random, double *out, size_t count) {
  for (size_t i = 0; i < count; i += RANDOM_LANES) {
    for (uint32_t lane = 0; lane < RANDOM_LANES; lane++) {
      const double draw = (double)(int64_t)(random_lane_u64(random, lane) >> 12) * 0x1p-52;
      if (i + lane < count) out[i + lane] = draw;
    }
  }
}

#if CPU_X86
CPU_AVX2 static void fill_avx2(Random *random, double *out, size_t count) {
  RandomVector vector = random_vector_load(random);
  size_t i = 0;
  for (; i + RANDOM_LANES <= count; i += RANDOM_LANES)
    _mm256_storeu_pd(out + i, random_vector_uniform(&vector));
  if (i < count) {
    const __m256i wanted = _mm256_cmpgt_epi64(_mm256_set1_epi64x((int64_t)(count - i)),
                                              _mm256_setr_epi64x(0, 1, 2, 3));
    _mm256_maskstore_pd(out + i, wanted, random_vector_uniform(&vector));
  }
  random_vector_store(&vector, random);
}
#endif

void random_fill(Random *random, double *out, size_t count) {
#if CPU_X86
  if (cpu_has_avx2()) {
    fill_avx2(random, out, count);
    return;
  }
#endif
  random_fill_portable(random, out, count);
}

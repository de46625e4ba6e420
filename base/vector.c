#include "base/vector.h"

#include <math.h>
#include <sleef.h>

#include "base/cpu.h"
#include "base/portable.h"

static void cos_turns_portable(const double *turns, double *out, size_t count) {
  for (size_t i = 0; i < count; i++)
    out[i] = Sleef_cinz_cosd1_u35purec(2 * PI * (turns[i] - nearbyint(turns[i])));
}

static void cos_portable(const double *x, double *out, size_t count) {
  for (size_t i = 0; i < count; i++) out[i] = Sleef_cinz_cosd1_u35purec(x[i]);
}

static void sin_portable(const double *x, double *out, size_t count) {
  for (size_t i = 0; i < count; i++) out[i] = Sleef_cinz_sind1_u35purec(x[i]);
}

static void log_portable(const double *x, double *out, size_t count) {
  for (size_t i = 0; i < count; i++) out[i] = Sleef_cinz_logd1_u35purec(x[i]);
}

static void sincos_portable(const double *x, double *sines, double *cosines, size_t count) {
  for (size_t i = 0; i < count; i++) {
    const Sleef_double_2 both = Sleef_cinz_sincosd1_u35purec(x[i]);
    sines[i] = both.x;
    cosines[i] = both.y;
  }
}

static void atan2_portable(const double *y, const double *x, double *out, size_t count) {
  for (size_t i = 0; i < count; i++) out[i] = Sleef_cinz_atan2d1_u35purec(y[i], x[i]);
}

const VectorMath vector_math_portable = {.cos_turns = cos_turns_portable,
                                         .cos = cos_portable,
                                         .sin = sin_portable,
                                         .log = log_portable,
                                         .sincos = sincos_portable,
                                         .atan2 = atan2_portable};

#if CPU_X86
#include <immintrin.h>

// sleef.h declares these only when the whole file is compiled for AVX.
typedef struct {
  __m256d sine, cosine;
} SineCosine;
CPU_AVX2 __m256d Sleef_cinz_cosd4_u35avx(__m256d x);
CPU_AVX2 __m256d Sleef_cinz_sind4_u35avx(__m256d x);
CPU_AVX2 __m256d Sleef_cinz_logd4_u35avx(__m256d x);
CPU_AVX2 SineCosine Sleef_cinz_sincosd4_u35avx(__m256d x);
CPU_AVX2 __m256d Sleef_cinz_atan2d4_u35avx(__m256d y, __m256d x);

CPU_AVX2 static inline __m256i first_lanes(size_t count) {
  return _mm256_cmpgt_epi64(_mm256_set1_epi64x((int64_t)count), _mm256_setr_epi64x(0, 1, 2, 3));
}

CPU_AVX2 static inline __m256d load(const double *from, size_t left) {
  if (left == 1) return _mm256_broadcast_sd(from);
  return left >= 4 ? _mm256_loadu_pd(from) : _mm256_maskload_pd(from, first_lanes(left));
}

CPU_AVX2 static inline void store(double *to, size_t left, __m256d value) {
  if (left >= 4) {
    _mm256_storeu_pd(to, value);
    return;
  }
  to[0] = value[0];
  if (left > 1) to[1] = value[1];
  if (left > 2) to[2] = value[2];
}

CPU_AVX2 static void cos_turns_avx2(const double *turns, double *out, size_t count) {
  for (size_t i = 0; i < count; i += 4) {
    const __m256d x = load(turns + i, count - i);
    const __m256d part = x - _mm256_round_pd(x, _MM_FROUND_TO_NEAREST_INT | _MM_FROUND_NO_EXC);
    store(out + i, count - i, Sleef_cinz_cosd4_u35avx(_mm256_set1_pd(2 * PI) * part));
  }
}

CPU_AVX2 static void cos_avx2(const double *x, double *out, size_t count) {
  for (size_t i = 0; i < count; i += 4)
    store(out + i, count - i, Sleef_cinz_cosd4_u35avx(load(x + i, count - i)));
}

CPU_AVX2 static void sin_avx2(const double *x, double *out, size_t count) {
  for (size_t i = 0; i < count; i += 4)
    store(out + i, count - i, Sleef_cinz_sind4_u35avx(load(x + i, count - i)));
}

CPU_AVX2 static void log_avx2(const double *x, double *out, size_t count) {
  for (size_t i = 0; i < count; i += 4)
    store(out + i, count - i, Sleef_cinz_logd4_u35avx(load(x + i, count - i)));
}

CPU_AVX2 static void sincos_avx2(const double *x, double *sines, double *cosines, size_t count) {
  for (size_t i = 0; i < count; i += 4) {
    const SineCosine both = Sleef_cinz_sincosd4_u35avx(load(x + i, count - i));
    store(sines + i, count - i, both.sine);
    store(cosines + i, count - i, both.cosine);
  }
}

CPU_AVX2 static void atan2_avx2(const double *y, const double *x, double *out, size_t count) {
  for (size_t i = 0; i < count; i += 4)
    store(out + i, count - i,
          Sleef_cinz_atan2d4_u35avx(load(y + i, count - i), load(x + i, count - i)));
}

static const VectorMath avx2 = {.cos_turns = cos_turns_avx2,
                                .cos = cos_avx2,
                                .sin = sin_avx2,
                                .log = log_avx2,
                                .sincos = sincos_avx2,
                                .atan2 = atan2_avx2};

// Eight at a time, with the remainder left to AVX2. These forms of SLEEF's use no FMA either.
#define CPU_AVX512 __attribute__((target("avx512f")))

typedef struct {
  __m512d sine, cosine;
} WideSineCosine;
CPU_AVX512 __m512d Sleef_cinz_cosd8_u35avx512fnofma(__m512d x);
CPU_AVX512 __m512d Sleef_cinz_sind8_u35avx512fnofma(__m512d x);
CPU_AVX512 __m512d Sleef_cinz_logd8_u35avx512fnofma(__m512d x);
CPU_AVX512 WideSineCosine Sleef_cinz_sincosd8_u35avx512fnofma(__m512d x);
CPU_AVX512 __m512d Sleef_cinz_atan2d8_u35avx512fnofma(__m512d y, __m512d x);

CPU_AVX512 static void cos_turns_avx512(const double *turns, double *out, size_t count) {
  size_t i = 0;
  for (; i + 8 <= count; i += 8) {
    const __m512d x = _mm512_loadu_pd(turns + i);
    const __m512d part = x - _mm512_roundscale_pd(x, _MM_FROUND_TO_NEAREST_INT | _MM_FROUND_NO_EXC);
    _mm512_storeu_pd(out + i, Sleef_cinz_cosd8_u35avx512fnofma(_mm512_set1_pd(2 * PI) * part));
  }
  cos_turns_avx2(turns + i, out + i, count - i);
}

CPU_AVX512 static void cos_avx512(const double *x, double *out, size_t count) {
  size_t i = 0;
  for (; i + 8 <= count; i += 8)
    _mm512_storeu_pd(out + i, Sleef_cinz_cosd8_u35avx512fnofma(_mm512_loadu_pd(x + i)));
  cos_avx2(x + i, out + i, count - i);
}

CPU_AVX512 static void sin_avx512(const double *x, double *out, size_t count) {
  size_t i = 0;
  for (; i + 8 <= count; i += 8)
    _mm512_storeu_pd(out + i, Sleef_cinz_sind8_u35avx512fnofma(_mm512_loadu_pd(x + i)));
  sin_avx2(x + i, out + i, count - i);
}

CPU_AVX512 static void log_avx512(const double *x, double *out, size_t count) {
  size_t i = 0;
  for (; i + 8 <= count; i += 8)
    _mm512_storeu_pd(out + i, Sleef_cinz_logd8_u35avx512fnofma(_mm512_loadu_pd(x + i)));
  log_avx2(x + i, out + i, count - i);
}

CPU_AVX512 static void sincos_avx512(const double *x, double *sines, double *cosines,
                                     size_t count) {
  size_t i = 0;
  for (; i + 8 <= count; i += 8) {
    const WideSineCosine both = Sleef_cinz_sincosd8_u35avx512fnofma(_mm512_loadu_pd(x + i));
    _mm512_storeu_pd(sines + i, both.sine);
    _mm512_storeu_pd(cosines + i, both.cosine);
  }
  sincos_avx2(x + i, sines + i, cosines + i, count - i);
}

CPU_AVX512 static void atan2_avx512(const double *y, const double *x, double *out, size_t count) {
  size_t i = 0;
  for (; i + 8 <= count; i += 8)
    _mm512_storeu_pd(out + i, Sleef_cinz_atan2d8_u35avx512fnofma(_mm512_loadu_pd(y + i),
                                                                 _mm512_loadu_pd(x + i)));
  atan2_avx2(y + i, x + i, out + i, count - i);
}

static const VectorMath avx512 = {.cos_turns = cos_turns_avx512,
                                  .cos = cos_avx512,
                                  .sin = sin_avx512,
                                  .log = log_avx512,
                                  .sincos = sincos_avx512,
                                  .atan2 = atan2_avx512};

const VectorMath *vector_math_narrow(void) {
  return cpu_has_avx2() ? &avx2 : &vector_math_portable;
}

const VectorMath *vector_math(void) {
  if (cpu_has_avx2() && __builtin_cpu_supports("avx512f")) return &avx512;
  return vector_math_narrow();
}
#else
const VectorMath *vector_math_narrow(void) { return &vector_math_portable; }
const VectorMath *vector_math(void) { return &vector_math_portable; }
#endif

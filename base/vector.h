// Transcendental functions over arrays, to 3.5 units in the last place and with the same bits on
// every processor. An output may be the same array as an input.
#pragma once

#include "base/common.h"

// Before a loop in which no pass touches what another writes. GCC cannot prove that of rows in one
// array, and would otherwise take them one at a time.
#if defined(__GNUC__) && !defined(__clang__)
#define INDEPENDENT_PASSES _Pragma("GCC ivdep")
#else
#define INDEPENDENT_PASSES
#endif

typedef struct {
  void (*cos_turns)(const double *turns, double *out, size_t count); // cos(2πx)
  void (*cos)(const double *x, double *out, size_t count);
  void (*sin)(const double *x, double *out, size_t count);
  void (*log)(const double *x, double *out, size_t count);
  void (*sincos)(const double *x, double *sines, double *cosines, size_t count);
  void (*atan2)(const double *y, const double *x, double *out, size_t count);
} VectorMath;

// The fastest set that this processor can run.
const VectorMath *vector_math(void);
// The fastest without AVX-512, so that a processor which has it can test both.
const VectorMath *vector_math_narrow(void);
extern const VectorMath vector_math_portable;

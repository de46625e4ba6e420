// Chooses between a kernel's vector form and its portable twin, which give the same bits.
#pragma once

#include "base/common.h"

#if defined(__x86_64__)
#define CPU_X86 1
// Marks a function that may run only when cpu_has_avx2(). It leaves out FMA on purpose.
#define CPU_AVX2 __attribute__((target("avx2,bmi,bmi2,lzcnt,popcnt")))
static inline bool cpu_has_avx2(void) {
  return __builtin_cpu_supports("avx2") && __builtin_cpu_supports("bmi2");
}
#else
#define CPU_X86 0
static inline bool cpu_has_avx2(void) { return false; }
#endif

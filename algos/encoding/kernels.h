// The inner loops over Q-bits. Each has a vector form and a portable twin that gives the same bits.
// Arrays of thresholds and angles are padded with zeros to a multiple of 8.
#pragma once

#include "base/random.h"

// A Q-bit's P(1) is its threshold over QBIT_ONE; its angle θ is counted in billionths of π/2.
#define QBIT_ONE (UINT32_C(1) << 31)
enum { ANGLE_RIGHT = 1000000000 };

typedef struct {
  int32_t step;      // the rotation angle
  int32_t low, high; // the Hε gate's limits
} Gate;

typedef struct {
  // Bit i becomes 1 if its 31-bit draw is below its threshold.
  void (*observe)(Random *random, const uint32_t *thresholds, uint32_t length, uint64_t *bits);
  // Where `bits` and `guide` differ, turns the angle toward the guide's bit and renews its
  // threshold.
  void (*rotate)(const Gate *gate, const uint64_t *bits, const uint64_t *guide, uint32_t length,
                 uint32_t *angles, uint32_t *thresholds);
  // The sum of the thresholds' distances from one half.
  uint64_t (*lean)(const uint32_t *thresholds, uint32_t length);
  // Whether an angle lies outside the gate's limits.
  bool (*any_outside)(const Gate *gate, const uint32_t *angles, uint32_t length);
} QbitKernels;

const QbitKernels *qbit_kernels(void);
extern const QbitKernels qbit_kernels_portable;

// The single steps that the kernels repeat.
static inline bool kernel_is_one(uint32_t draw, uint32_t threshold) { return draw < threshold; }
void kernel_draw_eight(Random *random, uint32_t draws[8]);
uint32_t kernel_threshold(uint32_t angle); // sin²θ
// The angle after one step, reflected at the poles but not yet clamped.
int32_t kernel_turn(const Gate *gate, uint32_t angle, bool toward_one);

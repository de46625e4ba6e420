// The arithmetic of Q-bits, each held as a threshold: its P(1) in units of 1/QBIT_ONE.
#pragma once

#include "algos/encoding/kernels.h"

static inline double qbit_probability(uint32_t threshold) { return threshold / (double)QBIT_ONE; }
static inline uint32_t qbit_threshold(double probability) {
  return (uint32_t)(clamp_f64(probability, 0, 1) * QBIT_ONE + 0.5);
}
// The angle θ with sin²θ = P(1), in the kernels' units, and an angle in radians.
uint32_t qbit_angle(double probability);
double qbit_radians(int32_t angle);

// The mean of |1 - 2P|.
double qbits_convergence(const uint32_t *thresholds, uint32_t length);
// The chance of observing exactly these bits.
double qbits_chance_of(const uint32_t *thresholds, uint32_t length, const uint64_t *bits);
// Shannon's, in bits a Q-bit.
double qbits_entropy(const uint32_t *thresholds, uint32_t length);

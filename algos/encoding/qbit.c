#include "algos/encoding/qbit.h"

#include <math.h>

#include "base/bits.h"
#include "base/portable.h"
#include "base/vector.h"

uint32_t qbit_angle(double probability) {
  const double radians = portable_asin(sqrt(probability));
  return (uint32_t)clamp_f64(radians / (PI / 2) * ANGLE_RIGHT + 0.5, 0, ANGLE_RIGHT);
}

double qbit_radians(int32_t angle) { return angle * (PI / 2 / ANGLE_RIGHT); }

double qbits_convergence(const uint32_t *thresholds, uint32_t length) {
  return (double)qbit_kernels()->lean(thresholds, length) / (QBIT_ONE / 2.0) / length;
}

double qbits_chance_of(const uint32_t *thresholds, uint32_t length, const uint64_t *bits) {
  const double negligible = 1e-290; // a smaller product would soon be subnormal, which is slow
  double chance = 1;
  for (uint32_t i = 0; i < length && chance > negligible; i++) {
    const uint32_t threshold = bits_get(bits, i) ? thresholds[i] : QBIT_ONE - thresholds[i];
    chance *= qbit_probability(threshold);
  }
  return chance > negligible ? chance : 0;
}

double qbits_entropy(const uint32_t *thresholds, uint32_t length) {
  enum { BATCH = 64 };
  double sum = 0;
  for (uint32_t first = 0; first < length; first += BATCH) {
    const size_t count = min_u32(BATCH, length - first);
    double chances[2 * BATCH];
    double logs[2 * BATCH];
    // P(1) and P(0) of each, kept off 0, which has no logarithm.
    for (size_t i = 0; i < count; i++) {
      chances[2 * i] = clamp_f64(qbit_probability(thresholds[first + i]), 1e-300, 1);
      chances[2 * i + 1] = clamp_f64(1 - chances[2 * i], 1e-300, 1);
    }
    vector_math()->log(chances, logs, 2 * count);
    for (size_t i = 0; i < 2 * count; i++) sum -= chances[i] * logs[i];
  }
  if (sum < 1e-200) return 0; // all that is left is from keeping off 0
  return sum / length / portable_log(2);
}

#include "algos/encoding/pair.h"

QbitPair pair_read(const uint32_t *qbits, const uint32_t *ones, uint32_t length, uint32_t first) {
  const uint32_t left = qbits[first];
  const uint32_t right = first + 1 < length ? qbits[first + 1] : 0;
  // The two P(1) bound the chance of 11, which an edit by hand may have left outside.
  const uint32_t least = right - min_u32(right, QBIT_ONE - left);
  const uint32_t both = min_u32(max_u32(ones[first], least), min_u32(left, right));
  return (QbitPair){.chances = {QBIT_ONE - left - (right - both), right - both, left - both, both}};
}

void pair_write(const QbitPair *pair, uint32_t *qbits, uint32_t *ones, uint32_t length,
                uint32_t first) {
  qbits[first] = pair->chances[2] + pair->chances[3];
  if (first + 1 < length) qbits[first + 1] = pair->chances[1] + pair->chances[3];
  ones[first] = pair->chances[3];
}

const char *pair_outcome_name(uint32_t outcome) {
  static const char *const names[PAIR_OUTCOMES] = {"00", "01", "10", "11"};
  return names[outcome];
}

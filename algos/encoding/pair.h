// Two neighbouring Q-bits with one joint distribution. An outcome counts 00, 01, 10 and 11 from 0.
// Three thresholds hold the four chances: each bit's own P(1), and the chance of 11.
#pragma once

#include "algos/encoding/qbit.h"

enum { PAIR_OUTCOMES = 4 };

typedef struct {
  uint32_t chances[PAIR_OUTCOMES]; // thresholds that sum to QBIT_ONE
} QbitPair;

// The pair that begins at `first`, which is even. An odd last bit has a partner that is always 0.
QbitPair pair_read(const uint32_t *qbits, const uint32_t *ones, uint32_t length, uint32_t first);
void pair_write(const QbitPair *pair, uint32_t *qbits, uint32_t *ones, uint32_t length,
                uint32_t first);
const char *pair_outcome_name(uint32_t outcome);

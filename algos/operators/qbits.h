// Observing and rotating a run's Q-bit matrices: with a kernel, or bit by bit for a listener.
#pragma once

#include "algos/encoding/qbit.h"
#include "algos/engine/run.h"

// Sets every Q-bit of a matrix of ROLE_QBITS to one half.
void qbits_superpose(Run *run, uint32_t matrix);
// Measures a matrix of ROLE_QBITS into a row of ROLE_SAMPLES, which loses its value.
void qbits_observe(Run *run, uint32_t matrix, uint32_t sample);
// For a method with one matrix: observes, repairs and evaluates each row of ROLE_SAMPLES in turn.
void qbits_sample_all(Run *run);
// For the same: moves P(1) by `step` toward the bit of `toward` wherever `away` has the other.
void qbits_shift(Run *run, double step, const uint64_t *toward, const uint64_t *away);
// Turns the matrix's Q-bits, with these angles, toward `guide` wherever `bits` differs from it.
void qbits_rotate(Run *run, const Gate *gate, uint32_t matrix, uint32_t *angles,
                  const uint64_t *bits, const uint64_t *guide);
// What the kernel does to one Q-bit, for a listener. Of `turn`, the three flags are read.
void qbits_rotate_one(Run *run, const Gate *gate, uint32_t matrix, uint32_t where, uint32_t *angle,
                      RotateEvent turn);
// The Hε gate with no turn: brings each Q-bit of the matrix that lies outside its limits to them.
void qbits_hold(Run *run, const Gate *gate, uint32_t matrix, uint32_t *angles);
// As qbits_shift, but a Q-bit turns by an angle, and is reflected at the poles.
void qbits_turn(Run *run, double radians, const uint64_t *toward, const uint64_t *away);

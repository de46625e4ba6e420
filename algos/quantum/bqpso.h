// What the files of bqpso share: bqpso.c has the procedure, bqpso_spin.c one particle's rotation,
// and bqpso_params.c the parameters, with the departures from the paper that they choose.
#pragma once

#include "algos/encoding/bloch.h"
#include "algos/engine/method.h"
#include "base/portable.h"

enum { POPULATION, ALPHA, CENTRE, DELTA_FLOOR, ESCAPE, RENEW, TURNED, MIRROR, BQPSO_PARAM_COUNT };
extern const ParamSpec bqpso_params[BQPSO_PARAM_COUNT];

// In the order of the choices of `centre` (and `turned`) and `renew`.
enum { CENTRE_PIVOT, CENTRE_MEAN };
enum { RENEW_PARTICLE, RENEW_GENERATION };

enum { BQPSO_DEPARTURE_COUNT = 8 };
extern const Departure bqpso_departures[BQPSO_DEPARTURE_COUNT];

enum { CHAINS = 3 }; // x, y and z

// The fields.
enum {
  QUBITS,       // X
  POINTS,       // each particle's three solutions
  VALUES,       // f of each solution
  SCORES,       // the best of each particle's three
  BESTS,        // L: each particle's own best
  BEST_SCORES,  // the score of each L
  GLOBAL,       // G: the swarm's best
  GLOBAL_SCORE, // the score of G
  MEAN,         // the mean of every L
};

// A particle's vectors lie as a row of n x's, a row of y's and a row of z's.
static inline double *vectors_of(const Run *run, size_t field, size_t who) {
  return run_reals(run, field, CHAINS * who);
}
static inline Bloch get(const double *rows, size_t n, size_t d) {
  return (Bloch){.x = rows[d], .y = rows[n + d], .z = rows[2 * n + d]};
}
static inline void put(double *rows, size_t n, size_t d, Bloch v) {
  rows[d] = v.x;
  rows[n + d] = v.y;
  rows[2 * n + d] = v.z;
}

static inline Bloch random_qubit(Run *run) {
  const double theta = PI * random_uniform(run_random(run));
  const double phi = 2 * PI * random_uniform(run_random(run));
  return bloch_of_angles(theta, phi);
}

// Section 3.5: rotates every qubit of the particle.
void bqpso_spin(Run *run, uint32_t who);

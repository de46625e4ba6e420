// A qubit as a point on the Bloch sphere, and the arithmetic of such vectors.
#pragma once

#include <math.h>

typedef struct {
  double x, y, z;
} Bloch;

Bloch bloch_of_angles(double theta, double phi);
Bloch bloch_of_probability(double probability);
double bloch_theta(Bloch point); // from the north pole
double bloch_phi(Bloch point);   // from the x axis, in [0, 2π)

static inline double bloch_dot(Bloch a, Bloch b) { return a.x * b.x + a.y * b.y + a.z * b.z; }

static inline Bloch bloch_cross(Bloch a, Bloch b) {
  return (Bloch){
      .x = a.y * b.z - a.z * b.y, .y = a.z * b.x - a.x * b.z, .z = a.x * b.y - a.y * b.x};
}

// p·a + q·b.
static inline Bloch bloch_mix(double p, Bloch a, double q, Bloch b) {
  return (Bloch){.x = p * a.x + q * b.x, .y = p * a.y + q * b.y, .z = p * a.z + q * b.z};
}

// The same direction at length 1. The zero vector stays as it is.
static inline Bloch bloch_unit(Bloch v) {
  const double scale = 1 / sqrt(bloch_dot(v, v) + 1e-300);
  return (Bloch){.x = v.x * scale, .y = v.y * scale, .z = v.z * scale};
}

// As events carry it.
static inline void bloch_to_floats(Bloch v, float out[3]) {
  out[0] = (float)v.x;
  out[1] = (float)v.y;
  out[2] = (float)v.z;
}

// The floor, in radians, of the angle δ that scales a rotation of Bloch QPSO.
#define BLOCH_LEAST_DELTA 1e-8

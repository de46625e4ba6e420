#include "algos/encoding/bloch.h"

#include "base/portable.h"

Bloch bloch_of_angles(double theta, double phi) {
  const double ring = portable_sin(theta);
  return (Bloch){
      .x = ring * portable_cos(phi), .y = ring * portable_sin(phi), .z = portable_cos(theta)};
}

Bloch bloch_of_probability(double probability) {
  return (Bloch){.x = 2 * sqrt(probability * (1 - probability)), .y = 0, .z = 1 - 2 * probability};
}

double bloch_theta(Bloch point) {
  return portable_atan2(sqrt(point.x * point.x + point.y * point.y), point.z);
}

double bloch_phi(Bloch point) {
  const double phi = portable_atan2(point.y, point.x);
  return phi < 0 ? phi + 2 * PI : phi;
}

// Jacobi's method: plane rotations, in a fixed order, each of which clears one pair of cells.
#include "base/eigen.h"

#include <math.h>

enum { MOST_SWEEPS = 50 }; // about ten are enough; this ends the work on a matrix that holds NaN

typedef struct {
  double cosine;
  double sine;
} Rotation;

static double *upper_cell(Square matrix, size_t i, size_t j) {
  return i < j ? &square_row(matrix, i)[j] : &square_row(matrix, j)[i];
}

static void rotate(Rotation rotation, double *a, double *b) {
  const double old = *a;
  *a = rotation.cosine * old - rotation.sine * *b;
  *b = rotation.sine * old + rotation.cosine * *b;
}

// `values` stands for the diagonal. False if the cell was too small to matter.
static bool clear_cell(Square matrix, double *values, Square vectors, size_t p, size_t q) {
  double *cell = upper_cell(matrix, p, q);
  if (fabs(*cell) <= 1e-15 * sqrt(fabs(values[p] * values[q]))) return false;
  const double cotangent = (values[q] - values[p]) / (2 * *cell); // of twice the angle
  const double tangent =
      copysign(1, cotangent) / (fabs(cotangent) + sqrt(cotangent * cotangent + 1));
  const double cosine = 1 / sqrt(tangent * tangent + 1);
  const Rotation rotation = {.cosine = cosine, .sine = tangent * cosine};
  values[p] -= tangent * *cell;
  values[q] += tangent * *cell;
  *cell = 0;
  for (size_t k = 0; k < matrix.n; k++)
    if (k != p && k != q) rotate(rotation, upper_cell(matrix, p, k), upper_cell(matrix, q, k));
  for (size_t k = 0; k < matrix.n; k++)
    rotate(rotation, &square_row(vectors, p)[k], &square_row(vectors, q)[k]);
  return true;
}

void eigen_decompose(Square matrix, double *values, Square vectors) {
  const size_t n = matrix.n;
  for (size_t i = 0; i < n; i++) {
    values[i] = square_row(matrix, i)[i];
    for (size_t j = 0; j < n; j++) square_row(vectors, i)[j] = i == j;
  }
  bool rotated = true;
  for (size_t sweep = 0; rotated && sweep < MOST_SWEEPS; sweep++) {
    rotated = false;
    for (size_t p = 0; p < n; p++)
      for (size_t q = p + 1; q < n; q++)
        if (clear_cell(matrix, values, vectors, p, q)) rotated = true;
  }
  for (size_t i = 0; i < n; i++)
    for (size_t j = i + 1; j < n; j++) square_row(matrix, i)[j] = square_row(matrix, j)[i];
}

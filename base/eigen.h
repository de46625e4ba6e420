// Eigenvalues and eigenvectors of a symmetric matrix, with the same bits on every processor.
#pragma once

#include "base/common.h"

// `n` rows of `n` numbers, which start `stride` numbers apart.
typedef struct {
  double *cells;
  size_t n;
  size_t stride;
} Square;

static inline double *square_row(Square square, size_t row) {
  return square.cells + row * square.stride;
}

// Row k of `vectors` becomes the unit eigenvector of values[k], in no order of size. The upper
// triangle of `matrix` is worked in, and then restored from the lower.
void eigen_decompose(Square matrix, double *values, Square vectors);

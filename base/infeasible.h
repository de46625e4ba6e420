// The value of a point that breaks a constraint. Its violation is folded, in order, into a narrow
// band of doubles near ±1.4e301, on the bad side of every value that a constrained problem gives.
// So whatever compares values puts feasible before infeasible, and less infeasible before more,
// without knowing of constraints. Whatever shows, averages or exports one must ask here.
#pragma once

#include <math.h>
#include <string.h>

#include "base/common.h"

// The band is 2^40 neighbouring doubles, which keeps eight digits of a violation. It starts at no
// round number, so that an objective without constraints does not land in it.
#define INFEASIBLE_FROM 0x1.5a5p1000
#define INFEASIBLE_UNTIL 0x1.5a6p1000
enum { INFEASIBLE_DROPPED_BITS = 23 };

static inline bool is_infeasible(double value) {
  return fabs(value) >= INFEASIBLE_FROM && fabs(value) < INFEASIBLE_UNTIL;
}

// For where only a true value will do.
static inline double feasible_or_nan(double value) { return is_infeasible(value) ? NAN : value; }

// The violation is above zero. Positive doubles are ordered as their bits are.
static inline double infeasible_value(double violation, bool maximize) {
  uint64_t bits = 0;
  memcpy(&bits, &violation, sizeof bits);
  const uint64_t half = UINT64_C(1) << (INFEASIBLE_DROPPED_BITS - 1);
  const uint64_t place = (bits + half) >> INFEASIBLE_DROPPED_BITS;
  const double value = INFEASIBLE_FROM + (double)place * 0x1p948;
  return maximize ? -value : value;
}

// The violation that an infeasible value stands for.
static inline double infeasible_by(double value) {
  const uint64_t place = (uint64_t)((fabs(value) - INFEASIBLE_FROM) * 0x1p-948);
  const uint64_t bits = place << INFEASIBLE_DROPPED_BITS;
  double violation = 0;
  memcpy(&violation, &bits, sizeof violation);
  return violation;
}

// A plot's axis: its range, linear or logarithmic, and round numbers to label it with.
#pragma once

#include "base/number.h"

typedef struct {
  double low, high;
  double least_positive;
  bool log;
} Axis;

enum { AXIS_MOST_TICKS = 16 };

Axis axis_between(double low, double high);
// Start empty, include each value (NaN is passed over), then settle.
Axis axis_empty(void);
void axis_include(Axis *axis, double value);
// With `may_log`, it turns logarithmic when the values span more than a factor of 30 and none is
// negative. Zero then sits at the low end.
void axis_settle(Axis *axis, bool may_log);

// 0 at the low end and 1 at the high; beyond them outside the range.
double axis_share(const Axis *axis, double value);
// At least two and at most about `wanted` values, rising.
size_t axis_ticks(const Axis *axis, size_t wanted, double ticks[AXIS_MOST_TICKS]);
// "0.25", "20k", "1e-6".
NumberText axis_label(const Axis *axis, double value);

// Two ways of writing a column of numbers so that their points line up.
#pragma once

#include "base/text.h"

// For coordinates, which share a scale: all get the same decimals. Starts zeroed; include every
// number, settle, and then write them.
typedef struct {
  double most; // magnitude
  bool has_fraction;
  bool has_negative;
  bool is_scientific;
  int32_t decimals;
} Figures;

void figures_include(Figures *figures, double value);
// The largest gets up to four significant digits. If `width` leaves it one, all get an exponent.
void figures_settle(Figures *figures, int32_t width);
Text figures_text(const Figures *figures, double value);

// For values, which span many scales: each keeps its own digits, and is moved sideways. This holds
// the most characters before a point, and from one on. Starts zeroed.
typedef struct {
  int32_t whole;
  int32_t fraction;
} PointColumn;

void point_include(PointColumn *column, const char *number);
// Where the number begins in a column of this width. One that cannot line up stays inside it.
int32_t point_indent(const PointColumn *column, const char *number, int32_t width);

#include "tui/views/figures.h"

#include <math.h>
#include <string.h>

#include "base/number.h"

enum { DIGITS = 4, LEAST_DIGITS = 2, EXPONENT_WIDTH = 6 }; // the last is that of "1.e-06"

void figures_include(Figures *figures, double value) {
  if (!isfinite(value)) return;
  figures->most = fmax(figures->most, fabs(value));
  figures->has_fraction |= value != floor(value);
  figures->has_negative |= value < 0;
}

// The digits before the point, or minus the zeros after it.
static int32_t order_of(double magnitude) {
  return magnitude > 0 ? (int32_t)floor(log10(magnitude)) + 1 : 1;
}

void figures_settle(Figures *figures, int32_t width) {
  const int32_t room = figures->has_negative ? width - 1 : width;
  // Rounding may carry into one more digit.
  const int32_t order = order_of(figures->most * 1.0005);
  const int32_t whole = max_i32(order, 1);
  const int32_t wanted = figures->has_fraction ? DIGITS - order : 0;
  figures->decimals = max_i32(min_i32(wanted, room - whole - 1), 0);
  const bool is_coarse = figures->has_fraction && order + figures->decimals < LEAST_DIGITS;
  figures->is_scientific = whole > room || is_coarse;
  if (figures->is_scientific) figures->decimals = clamp_i32(room - EXPONENT_WIDTH, 0, DIGITS - 1);
}

Text figures_text(const Figures *figures, double value) {
  if (isnan(value)) return text_of("-");
  if (figures->is_scientific) return text_of("%.*e", figures->decimals, value);
  return text_of("%s", number_fixed(value, figures->decimals).text);
}

static int32_t whole_length(const char *number) { return (int32_t)strcspn(number, ".e"); }

void point_include(PointColumn *column, const char *number) {
  column->whole = max_i32(column->whole, whole_length(number));
  column->fraction = max_i32(column->fraction, (int32_t)strlen(number) - whole_length(number));
}

int32_t point_indent(const PointColumn *column, const char *number, int32_t width) {
  const int32_t point = max_i32(width - column->fraction, column->whole);
  return max_i32(min_i32(point - whole_length(number), width - (int32_t)strlen(number)), 0);
}

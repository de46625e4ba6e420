#include "base/axis.h"

#include <math.h>

#include "base/infeasible.h"
#include "base/text.h"

Axis axis_between(double low, double high) {
  Axis axis = {.low = low, .high = high};
  axis_settle(&axis, false);
  return axis;
}

Axis axis_empty(void) {
  return (Axis){.low = INFINITY, .high = -INFINITY, .least_positive = INFINITY};
}

void axis_include(Axis *axis, double value) {
  if (!isfinite(value) || is_infeasible(value)) return;
  value = clamp_f64(value, -1e300, 1e300);
  if (value < axis->low) axis->low = value;
  if (value > axis->high) axis->high = value;
  if (value > 1e-300 && value < axis->least_positive) axis->least_positive = value;
}

void axis_settle(Axis *axis, bool may_log) {
  if (!(axis->low <= axis->high)) *axis = (Axis){.high = 1};
  axis->log = may_log && axis->low > -1e-9 && axis->high > 30 * axis->least_positive &&
              axis->least_positive > 0;
  if (axis->log) axis->low = axis->low > 1e-300 ? axis->low : axis->least_positive / 10;
  const double least_span = fmax(1e-12 * fabs(axis->high), 1e-200);
  if (axis->log || axis->high - axis->low > least_span) return;
  const double margin = fabs(axis->high) > 1e-100 ? fabs(axis->high) / 10 : 1;
  axis->low -= axis->low == 0 ? 0 : margin;
  axis->high += margin;
}

double axis_share(const Axis *axis, double value) {
  if (is_infeasible(value)) return NAN;
  if (!axis->log || isnan(value)) return (value - axis->low) / (axis->high - axis->low);
  return (log(fmax(value, axis->low)) - log(axis->low)) / (log(axis->high) - log(axis->low));
}

// The next of 1, 2, 5, 10, 20, 50 and so on.
static double round_step(double least) {
  const double power = pow(10, floor(log10(least)));
  if (least <= power) return power;
  if (least <= 2 * power) return 2 * power;
  if (least <= 5 * power) return 5 * power;
  return 10 * power;
}

size_t axis_ticks(const Axis *axis, size_t wanted, double ticks[AXIS_MOST_TICKS]) {
  const double low = axis->log ? log10(axis->low) : axis->low;
  const double high = axis->log ? log10(axis->high) : axis->high;
  double step = round_step((high - low) / clamp_f64((double)wanted, 2, AXIS_MOST_TICKS - 1));
  if (axis->log) step = ceil(step);
  size_t count = 0;
  for (; count < AXIS_MOST_TICKS; count++) {
    const double tick = (ceil(low / step - 1e-9) + (double)count) * step;
    if (tick > high + 1e-9 * step) break;
    ticks[count] = axis->log ? pow(10, tick) : tick;
  }
  if (count >= 2) return count;
  ticks[0] = axis->low;
  ticks[1] = axis->high;
  return 2;
}

NumberText axis_label(const Axis *axis, double value) {
  const double size = fabs(value);
  // A narrow axis far from zero needs more digits to tell its ticks apart.
  double needed = 2;
  if (!axis->log) needed += ceil(log10(fmax(size, 1e-300) / (axis->high - axis->low)));
  const int32_t digits = (int32_t)clamp_f64(needed, 3, 9);
  if (size < 1e4 || size >= 1e9 || digits > 4 || (axis->log && size >= 1e6))
    return number_short(value, digits);
  NumberText out = {""};
  if (size < 1e6)
    text_append(out.text, sizeof out.text, "%.*gk", (int)digits, value / 1e3);
  else
    text_append(out.text, sizeof out.text, "%.*gM", (int)digits, value / 1e6);
  return out;
}

#include "studies/statistics.h"

#include <math.h>
#include <stdlib.h>

#include "base/infeasible.h"

double statistics_mean(const double *values, size_t count) {
  if (count == 0) return NAN;
  double offset = 0; // from the first, so that equal values give exactly that value
  for (size_t i = 0; i < count; i++)
    offset += (feasible_or_nan(values[i]) - values[0]) / (double)count;
  return values[0] + offset;
}

double statistics_deviation(const double *values, size_t count) {
  const double mean = statistics_mean(values, count);
  if (isnan(mean) && count > 1) return NAN;
  double length = 0;
  for (size_t i = 0; i < count; i++) length = hypot(length, values[i] - mean);
  return count > 1 ? length / sqrt((double)count - 1) : 0;
}

static int order(double a, double b) {
  return isnan(a) || isnan(b) ? (isnan(a) != 0) - (isnan(b) != 0) : (a > b) - (a < b);
}
static int ascending(const void *a, const void *b) {
  return order(*(const double *)a, *(const double *)b);
}

void statistics_sort(double *values, size_t count) {
  if (count > 0) qsort(values, count, sizeof *values, ascending);
}

double statistics_quantile(const double *sorted, size_t count, double share) {
  if (count == 0) return NAN;
  const double place = share * (double)(count - 1);
  const size_t below = (size_t)place;
  if (place == (double)below) return sorted[below];
  // Nothing lies between an infeasible value and another, so the worse of the two stands.
  const double worse =
      fabs(sorted[below]) > fabs(sorted[below + 1]) ? sorted[below] : sorted[below + 1];
  if (is_infeasible(worse)) return worse;
  return sorted[below] + (place - (double)below) * (sorted[below + 1] - sorted[below]);
}

RankTest statistics_rank_test(double *a, size_t a_count, double *b, size_t b_count) {
  statistics_sort(a, a_count);
  statistics_sort(b, b_count);
  double u = 0;
  double ties = 0;
  for (size_t i = 0, j = 0; i < a_count || j < b_count;) {
    const double value = j == b_count || (i < a_count && order(a[i], b[j]) <= 0) ? a[i] : b[j];
    const double smaller = (double)j;
    double in_a = 0;
    double in_b = 0;
    for (; i < a_count && order(a[i], value) == 0; i++) in_a++;
    for (; j < b_count && order(b[j], value) == 0; j++) in_b++;
    u += in_a * (smaller + in_b / 2);
    ties += (in_a + in_b) * ((in_a + in_b) * (in_a + in_b) - 1);
  }
  const double pairs = (double)a_count * (double)b_count;
  const double n = (double)(a_count + b_count);
  if (pairs == 0) return (RankTest){.p = 1, .effect = 0.5};
  const double variance = pairs / 12 * (n + 1 - ties / (n * (n - 1)));
  const double distance = fmax(fabs(u - pairs / 2) - 0.5, 0);
  return (RankTest){
      .u = u, .p = variance > 0 ? erfc(distance / sqrt(2 * variance)) : 1, .effect = u / pairs};
}

void statistics_holm(const double *p, size_t count, double *corrected) {
  // Each is multiplied by the number of those that are no smaller...
  for (size_t i = 0; i < count; i++) {
    size_t no_smaller = 0;
    for (size_t k = 0; k < count; k++) no_smaller += p[k] >= p[i];
    corrected[i] = fmin(1, p[i] * (double)no_smaller);
  }
  // ...and raised so that their order is kept.
  for (size_t i = 0; i < count; i++)
    for (size_t k = 0; k < count; k++)
      if (p[k] < p[i]) corrected[i] = fmax(corrected[i], corrected[k]);
}

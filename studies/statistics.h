// Summaries of samples, and a rank test between two. A NaN counts as above every number.
#pragma once

#include "base/common.h"

double statistics_mean(const double *values, size_t count);
// The sample standard deviation; 0 for fewer than two values.
double statistics_deviation(const double *values, size_t count);
void statistics_sort(double *values, size_t count);
// Of sorted values, interpolating between neighbours (Hyndman and Fan's definition 7).
double statistics_quantile(const double *sorted, size_t count, double share);

typedef struct {
  double u;      // pairs in which a's value is the larger, a tie counting half
  double p;      // two-sided
  double effect; // Vargha and Delaney's A: u over all pairs
} RankTest;

// Mann and Whitney's test by the normal approximation, corrected for ties and for continuity.
// It sorts both samples.
RankTest statistics_rank_test(double *a, size_t a_count, double *b, size_t b_count);

// Holm's correction of p-values for their number. Calling those below a level significant then
// risks one false claim or more, among all of them, at most at that level.
void statistics_holm(const double *p, size_t count, double *corrected);

#include "problems/functions/functions.h"

#include <math.h>

#include "base/cpu.h"
#include "base/portable.h"
#include "base/vector.h"
#include "problems/interface/problem.h"

static double square(double x) { return x * x; }

// Four running sums, always joined in this order: quick, and the same bits everywhere.
double sum_total(const double *x, const double *terms, uint32_t n) {
  (void)x;
  double sums[4] = {0};
  uint32_t i = 0;
  for (; i + 4 <= n; i += 4)
    for (uint32_t k = 0; k < 4; k++) sums[k] += terms[(size_t)i + k];
  double sum = (sums[0] + sums[2]) + (sums[1] + sums[3]);
  for (; i < n; i++) sum += terms[i];
  return sum;
}

double abs_total(const double *x, const double *terms, uint32_t n) {
  (void)terms;
  double sum = 0;
  for (uint32_t i = 0; i < n; i++) sum += fabs(x[i]);
  return sum;
}

double sphere_total(const double *x, const double *terms, uint32_t n) {
  (void)terms;
  double sum = 0;
  for (uint32_t i = 0; i < n; i++) sum += square(x[i]);
  return sum;
}

double jason_total(const double *x, const double *terms, uint32_t n) {
  (void)terms;
  double sum = 0;
  for (uint32_t i = 0; i < n; i++) sum += square(x[i] - (i + 1));
  return sum;
}

double quadric_total(const double *x, const double *terms, uint32_t n) {
  (void)terms;
  double prefix = 0;
  double sum = 0;
  for (uint32_t i = 0; i < n; i++) {
    prefix += x[i];
    sum += square(prefix);
  }
  return sum;
}

void cosine_terms(const double *x, double *terms, uint32_t first, uint32_t count) {
  vector_math()->cos_turns(x + first, terms + first, count);
}

// Grouped so that it is exactly 0 at the origin, where portable_exp(1) is one place above e.
double ackley_total(const double *x, const double *terms, uint32_t n) {
  const double funnel = 20 - 20 * portable_exp(-0.2 * sqrt(sphere_total(x, terms, n) / n));
  return funnel + (2.7182818284590455 - portable_exp(sum_total(x, terms, n) / n));
}

void griewank_terms(const double *x, double *terms, uint32_t first, uint32_t count) {
  for (size_t i = first; i < (size_t)first + count; i++) terms[i] = x[i] / sqrt((double)i + 1);
  vector_math()->cos(terms + first, terms + first, count);
}

double griewank_total(const double *x, const double *terms, uint32_t n) {
  double product = 1;
  for (uint32_t i = 0; i < n; i++) product *= terms[i];
  return 1 + sphere_total(x, terms, n) / 4000 - product;
}

void rastrigin_terms(const double *x, double *terms, uint32_t first, uint32_t count) {
  cosine_terms(x, terms, first, count);
  for (size_t i = first; i < (size_t)first + count; i++)
    terms[i] = square(x[i]) - 10 * terms[i] + 10;
}

void step_rastrigin_terms(const double *x, double *terms, uint32_t first, uint32_t count) {
  double y[PROBLEM_MOST_VARIABLES];
  for (size_t i = first; i < (size_t)first + count; i++)
    y[i] = fabs(x[i]) < 0.5 ? x[i] : round(2 * x[i]) / 2;
  if (count > 0) rastrigin_terms(y, terms, first, count);
}

double inverted_rastrigin_total(const double *x, const double *terms, uint32_t n) {
  return 10 - sum_total(x, terms, n);
}

double rosenbrock_total(const double *x, const double *terms, uint32_t n) {
  (void)terms;
  double sum = 0;
  for (uint32_t i = 0; i + 1 < n; i++)
    sum += 100 * square(x[i + 1] - square(x[i])) + square(x[i] - 1);
  return sum;
}

void schwefel_terms(const double *x, double *terms, uint32_t first, uint32_t count) {
  for (size_t i = first; i < (size_t)first + count; i++) terms[i] = sqrt(fabs(x[i]));
  vector_math()->sin(terms + first, terms + first, count);
  for (size_t i = first; i < (size_t)first + count; i++)
    terms[i] = 418.9828872724338 - x[i] * terms[i];
}

double schwefel_222_total(const double *x, const double *terms, uint32_t n) {
  double product = 1;
  for (uint32_t i = 0; i < n; i++) product *= fabs(x[i]);
  return abs_total(x, terms, n) + product;
}

double goldstein_price_total(const double *x, const double *terms, uint32_t n) {
  (void)terms;
  (void)n;
  const double a = x[0];
  const double b = x[1];
  const double first = 19 - 14 * a + 3 * a * a - 14 * b + 6 * a * b + 3 * b * b;
  const double second = 18 - 32 * a + 12 * a * a + 48 * b - 36 * a * b + 27 * b * b;
  return (1 + square(a + b + 1) * first) * (30 + square(2 * a - 3 * b) * second);
}

double trid_total(const double *x, const double *terms, uint32_t n) {
  (void)terms;
  double sum = 0;
  for (uint32_t i = 0; i < n; i++) sum += square(x[i] - 1) - (i > 0 ? x[i] * x[i - 1] : 0);
  return n * (n + 4.0) * (n - 1.0) / 6 + sum;
}

static double power_20(double x) {
  const double fourth = square(square(x));
  return square(square(fourth)) * fourth;
}

void michalewicz_terms(const double *x, double *terms, uint32_t first, uint32_t count) {
  double sines[PROBLEM_MOST_VARIABLES];
  for (size_t i = first; i < (size_t)first + count; i++)
    terms[i] = ((double)i + 1) * square(x[i]) / PI;
  vector_math()->sin(terms + first, terms + first, count);
  vector_math()->sin(x + first, sines, count);
  for (size_t i = 0; i < count; i++) terms[first + i] = -sines[i] * power_20(terms[first + i]);
}

static double michalewicz_depth(double x, double order) {
  return portable_sin(x) * power_20(portable_sin(order * square(x) / PI));
}

// Valley k lies between π√(k/order) and π√((k+1)/order). The deepest is one of those nearest π/2.
double michalewicz_optimum_at(uint32_t i, uint32_t n) {
  (void)n;
  const double order = i + 1.0;
  const uint32_t middle = (i + 1) / 4;
  double best = 0;
  for (uint32_t k = middle > 0 ? middle - 1 : 0; k <= middle; k++) {
    double low = PI * sqrt(k / order);
    double high = PI * sqrt((k + 1) / order);
    while (high - low > 1e-11) { // a ternary search
      const double third = (high - low) / 3;
      if (michalewicz_depth(low + third, order) < michalewicz_depth(high - third, order))
        low += third;
      else
        high -= third;
    }
    if (michalewicz_depth(low, order) > michalewicz_depth(best, order)) best = low;
  }
  return best;
}

// The n² cosines are taken as many rows at a time as fit, which keeps the vectors full.
__attribute__((always_inline)) static inline double whitley(const double *x, uint32_t n) {
  double y[PROBLEM_MOST_VARIABLES];
  double cosines[PROBLEM_MOST_VARIABLES];
  double sum = 0;
  for (uint32_t j = 0; j < n;) {
    size_t count = 0;
    for (; j < n && count + n <= COUNT_OF(y); j++) {
      for (size_t k = 0; k < n; k++)
        y[count + k] = 100 * square(x[k] - square(x[j])) + square(1 - x[j]);
      count += n;
    }
    vector_math()->cos(y, cosines, count);
    for (size_t k = 0; k < count; k++) sum += square(y[k]) / 4000 - cosines[k] + 1;
  }
  return sum;
}

#if CPU_X86
// The same code, compiled for wider vectors. The sum keeps its order.
CPU_AVX2 static double whitley_avx2(const double *x, uint32_t n) { return whitley(x, n); }
#endif

double whitley_total(const double *x, const double *terms, uint32_t n) {
  (void)terms;
#if CPU_X86
  if (cpu_has_avx2()) return whitley_avx2(x, n);
#endif
  return whitley(x, n);
}

double powell_total(const double *x, const double *terms, uint32_t n) {
  (void)terms;
  double sum = 0;
  for (const double *v = x; v < x + n; v += 4)
    sum += square(v[0] + 10 * v[1]) + 5 * square(v[2] - v[3]) + square(square(v[1] - 2 * v[2])) +
           10 * square(square(v[0] - v[3]));
  return sum;
}

enum { WEIERSTRASS_WAVES = 21, WEIERSTRASS_BLOCK = 32 };

// A row for each wave and a column for each coordinate, so that the columns' sums run side by side.
// cos(π·3^k) is -1 for every k.
static void weierstrass_block(const double *x, double *terms, size_t count) {
  double waves[WEIERSTRASS_WAVES * WEIERSTRASS_BLOCK];
  double frequency = 1;
  for (size_t k = 0; k < WEIERSTRASS_WAVES; k++) {
    for (size_t i = 0; i < count; i++) waves[k * count + i] = frequency * (x[i] + 0.5);
    frequency *= 3;
  }
  vector_math()->cos_turns(waves, waves, WEIERSTRASS_WAVES * count);
  for (size_t i = 0; i < count; i++) terms[i] = 0;
  double height = 1;
  for (size_t k = 0; k < WEIERSTRASS_WAVES; k++) {
    for (size_t i = 0; i < count; i++) terms[i] += height * (waves[k * count + i] + 1);
    height /= 2;
  }
}

void weierstrass_terms(const double *x, double *terms, uint32_t first, uint32_t count) {
  const uint32_t end = first + count;
  for (uint32_t i = first; i < end; i += WEIERSTRASS_BLOCK)
    weierstrass_block(x + i, terms + i, min_u32(end - i, WEIERSTRASS_BLOCK));
}

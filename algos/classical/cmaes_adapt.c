// How CMA-ES learns its mean, its covariance and its step size from a ranked generation.
#include <math.h>
#include <string.h>

#include "algos/classical/cmaes.h"
#include "base/portable.h"

// These keep the numbers finite on a flat function, and long after convergence.
static const double most_condition = 1e14; // of C
static const double most_drift = 1e20;     // of C's largest eigenvalue from 1
static const double least_spread = 1e-100; // σ times the longest axis; the most is the box's width

// The constants, which follow from the dimensions and the population.
typedef struct {
  uint32_t parents; // μ
  double effective; // how many equal parents the weighted ones are worth
  double cc;        // how fast the covariance's path forgets
  double cs;        // how fast the step size's does
  double c1;        // how fast C learns from its path
  double cmu;       // and from the parents
  double damping;
} Rates;

// From 0, the best. No value is the worst, and a tie goes to the earlier draw.
static uint32_t rank_of(const Run *run, uint32_t who) {
  const double *values = run_reals(run, CMAES_VALUES, 0);
  uint32_t rank = 0;
  for (uint32_t i = 0; i < who; i++) rank += !run_better(run, values[who], values[i]);
  for (uint32_t i = who + 1; i < run_extent(run, EXTENT_POPULATION); i++)
    rank += run_better(run, values[i], values[who]);
  return rank;
}

static Rates weigh(Run *run) {
  const uint32_t population = run_extent(run, EXTENT_POPULATION);
  const uint32_t parents = population / 2;
  double *weights = run_reals(run, CMAES_WEIGHTS, 0);
  double total = 0;
  for (uint32_t i = 0; i < population; i++) {
    const uint32_t rank = rank_of(run, i);
    weights[i] = rank < parents ? portable_log((population + 1.0) / 2 / (rank + 1)) : 0;
    total += weights[i];
  }
  for (uint32_t i = 0; i < population; i++) weights[i] /= total;
  const double n = run->problem->dimensions;
  const double e = 1 / cmaes_dot(weights, weights, population);
  const double cs = (e + 2) / (n + e + 5);
  const double c1 = 2 / ((n + 1.3) * (n + 1.3) + e);
  return (Rates){.parents = parents,
                 .effective = e,
                 .cc = (4 + e / n) / (n + 4 + 2 * e / n),
                 .cs = cs,
                 .c1 = c1,
                 .cmu = fmin(1 - c1, 2 * (e - 2 + 1 / e) / ((n + 2) * (n + 2) + e)),
                 .damping = 2 * e / population + 0.3 + cs};
}

// Leaves the parents' mean step in `step`.
static void recentre(Run *run, const Rates *rates, double *step) {
  const Problem *problem = run->problem;
  const double *weights = run_reals(run, CMAES_WEIGHTS, 0);
  const double sigma = *run_reals(run, CMAES_SIGMA, 0);
  double *mean = run_reals(run, CMAES_MEAN, 0);
  double squares = 0;
  for (size_t d = 0; d < problem->dimensions; d++) {
    step[d] = 0;
    for (uint32_t i = 0; i < run_extent(run, EXTENT_POPULATION); i++)
      step[d] += weights[i] * run_reals(run, CMAES_STEPS, i)[d];
    const double old = mean[d];
    // Only rounding could take it past a wall.
    mean[d] = clamp_f64(old + sigma * step[d] * cmaes_width(run, d), problem->lower[d],
                        problem->upper[d]);
    squares += (mean[d] - old) * (mean[d] - old);
  }
  RUN_TELL(run, EVENT_RECENTRE, .recentre = {.parents = rates->parents, .distance = sqrt(squares)});
}

void cmaes_whiten(const Run *run, const double *step, double *out) {
  const size_t n = run->problem->dimensions;
  const double *lengths = run_reals(run, CMAES_LENGTHS, 0);
  memset(out, 0, n * sizeof *out);
  for (size_t k = 0; k < n; k++) {
    const double *axis = run_reals(run, CMAES_AXES, k);
    const double share = cmaes_dot(axis, step, n) / (lengths[k] * lengths[k] * lengths[k]);
    for (size_t d = 0; d < n; d++) out[d] += share * axis[d];
  }
}

// The squared length of the step size's path, over what chance alone would give.
static double path_excess(const Run *run) {
  const size_t n = run->problem->dimensions;
  const double *path = run_reals(run, CMAES_SIGMA_PATH, 0);
  return cmaes_dot(path, path, n) / (double)n;
}

// False if C's path takes no step, as σ is far too small and must grow first.
static bool extend_paths(Run *run, const Rates *rates, const double *step) {
  const size_t n = run->problem->dimensions;
  double *sigma_path = run_reals(run, CMAES_SIGMA_PATH, 0);
  double *shape_path = run_reals(run, CMAES_SHAPE_PATH, 0);
  double *white = run->scratch + n;
  cmaes_whiten(run, step, white);
  const double sigma_gain = sqrt(rates->cs * (2 - rates->cs) * rates->effective);
  for (size_t d = 0; d < n; d++)
    sigma_path[d] = (1 - rates->cs) * sigma_path[d] + sigma_gain * white[d];
  // A young path has not reached its full length.
  const double grown = 1 - portable_pow(1 - rates->cs, 2 * ((double)run->state->generation + 1));
  const bool steady = path_excess(run) / grown < 2 + 4 / ((double)n + 1);
  const double shape_gain = steady ? sqrt(rates->cc * (2 - rates->cc) * rates->effective) : 0;
  for (size_t d = 0; d < n; d++)
    shape_path[d] = (1 - rates->cc) * shape_path[d] + shape_gain * step[d];
  return steady;
}

// C += share·v·vᵀ, and stays symmetric to the bit.
static void add_outer(Square covariance, double share, const double *v) {
  for (size_t i = 0; i < covariance.n; i++)
    for (size_t j = 0; j < covariance.n; j++) square_row(covariance, i)[j] += share * (v[i] * v[j]);
}

static void scale_square(Square square, double factor) {
  for (size_t i = 0; i < square.n; i++)
    for (size_t j = 0; j < square.n; j++) square_row(square, i)[j] *= factor;
}

typedef struct {
  double least;
  double most;
} Extremes;

static Extremes extremes_of(const double *values, size_t n) {
  Extremes extremes = {.least = values[0], .most = values[0]};
  for (size_t k = 1; k < n; k++) {
    if (values[k] < extremes.least) extremes.least = values[k];
    if (values[k] > extremes.most) extremes.most = values[k];
  }
  return extremes;
}

static Extremes axis_extremes(const Run *run) {
  return extremes_of(run_reals(run, CMAES_LENGTHS, 0), run->problem->dimensions);
}

static double axis_ratio(const Run *run) {
  const Extremes lengths = axis_extremes(run);
  return lengths.most / lengths.least;
}

void cmaes_make_round(Run *run) {
  for (size_t i = 0; i < run->problem->dimensions; i++) {
    run_reals(run, CMAES_LENGTHS, 0)[i] = 1;
    for (size_t j = 0; j < run->problem->dimensions; j++) {
      run_reals(run, CMAES_COVARIANCE, i)[j] = i == j;
      run_reals(run, CMAES_AXES, i)[j] = i == j;
    }
  }
}

static void decompose(Run *run) {
  const Square covariance = cmaes_square(run, CMAES_COVARIANCE);
  const Square axes = cmaes_square(run, CMAES_AXES);
  double *eigenvalues = run->scratch + axes.n;
  eigen_decompose(covariance, eigenvalues, axes);
  const Extremes range = extremes_of(eigenvalues, axes.n);
  // Every parent can lie on the mean, in a corner of the box, and leave nothing of C.
  if (!isnormal(range.most) || range.most < 0) {
    cmaes_make_round(run);
    return;
  }
  const double lift = fmax(0, range.most / most_condition - range.least);
  // Only σ²C counts, so C's size can be handed to σ.
  const bool drifted = range.most > most_drift || range.most < 1 / most_drift;
  const double size = drifted ? range.most : 1;
  for (size_t k = 0; k < axes.n; k++) {
    const double length = sqrt((eigenvalues[k] + lift) / size);
    run_reals(run, CMAES_LENGTHS, 0)[k] = length;
    for (size_t d = 0; d < axes.n; d++) square_row(axes, k)[d] *= length;
    square_row(covariance, k)[k] += lift;
    run_reals(run, CMAES_SHAPE_PATH, 0)[k] /= sqrt(size);
  }
  scale_square(covariance, 1 / size);
  *run_reals(run, CMAES_SIGMA, 0) *= sqrt(size);
}

static void reshape(Run *run, const Rates *rates, bool steady) {
  const Square covariance = cmaes_square(run, CMAES_COVARIANCE);
  const double *weights = run_reals(run, CMAES_WEIGHTS, 0);
  const double before = axis_ratio(run);
  const double missed = steady ? 0 : rates->cc * (2 - rates->cc); // by a path that took no step
  scale_square(covariance, 1 - rates->c1 * (1 - missed) - rates->cmu);
  add_outer(covariance, rates->c1, run_reals(run, CMAES_SHAPE_PATH, 0));
  for (uint32_t i = 0; i < run_extent(run, EXTENT_POPULATION); i++)
    if (weights[i] > 0)
      add_outer(covariance, rates->cmu * weights[i], run_reals(run, CMAES_STEPS, i));
  // In many dimensions C changes slowly and costs much to decompose, so its axes serve a while.
  const double period = fmax(1, 0.5 / ((double)covariance.n * (rates->c1 + rates->cmu)));
  if ((run->state->generation + 1) % (uint64_t)period == 0) decompose(run);
  RUN_TELL(run, EVENT_RESHAPE, .reshape = {.before = before, .after = axis_ratio(run)});
}

static void rescale(Run *run, const Rates *rates) {
  double *sigma = run_reals(run, CMAES_SIGMA, 0);
  const double before = *sigma;
  const double longest = axis_extremes(run).most;
  const double change = fmin(1, rates->cs / rates->damping * (path_excess(run) - 1) / 2);
  *sigma = clamp_f64(before * portable_exp(change), least_spread / longest, 1 / longest);
  RUN_TELL(run, EVENT_RESCALE, .rescale = {.before = before, .after = *sigma});
}

void cmaes_adapt(Run *run) {
  const Rates rates = weigh(run);
  double *step = run->scratch;
  recentre(run, &rates, step);
  const bool steady = extend_paths(run, &rates, step);
  reshape(run, &rates, steady);
  rescale(run, &rates);
}

#include "algos/engine/inspect.h"

#include <math.h>
#include <string.h>

#include "algos/encoding/qbit.h"
#include "base/bits.h"

double inspect_mean(const Run *run) {
  const Field *values =
      run->roles[ROLE_SCORES] != NULL ? run->roles[ROLE_SCORES] : run->roles[ROLE_VALUES];
  double mean = 0;
  uint32_t count = 0;
  for (uint32_t i = 0; i < values->columns; i++) count += !isnan(values->reals[i]);
  for (uint32_t i = 0; i < values->columns; i++)
    mean += isnan(values->reals[i]) ? 0 : values->reals[i] / count;
  return count > 0 ? mean : NAN;
}

static double agreement_of_bits(const Field *samples) {
  double sum = 0;
  for (uint32_t bit = 0; bit < samples->columns; bit++) {
    uint32_t ones = 0;
    for (uint32_t row = 0; row < samples->rows; row++)
      ones += bits_get(field_bits(samples, row), bit);
    sum += fabs(1 - 2.0 * ones / samples->rows);
  }
  return sum / samples->columns;
}

// Over each individual's first chain. A uniform sample lies a quarter of the width from its mean.
static double closeness_of_points(const Run *run, const Field *points) {
  const size_t chains = max_u32(run_extent(run, EXTENT_CHAINS), 1), count = points->rows / chains,
               n = points->columns;
  double means[PROBLEM_MOST_VARIABLES], spreads[PROBLEM_MOST_VARIABLES];
  memset(means, 0, n * sizeof(double));
  memset(spreads, 0, n * sizeof(double));
  const double share = 1 / (double)count;
  for (size_t i = 0; i < count; i++)
    for (size_t d = 0; d < n; d++) means[d] += field_reals(points, i * chains)[d] * share;
  for (size_t i = 0; i < count; i++)
    for (size_t d = 0; d < n; d++)
      spreads[d] += fabs(field_reals(points, i * chains)[d] - means[d]);
  double spread = 0;
  for (size_t d = 0; d < n; d++)
    spread += 4 * share * spreads[d] / (run->problem->upper[d] - run->problem->lower[d]);
  return clamp_f64(1 - spread / (double)n, 0, 1);
}

double inspect_convergence(const Run *run) {
  const Field *qbits = run->roles[ROLE_QBITS];
  if (qbits == NULL)
    return run->roles[ROLE_SAMPLES] != NULL ? agreement_of_bits(run->roles[ROLE_SAMPLES])
                                            : closeness_of_points(run, run->roles[ROLE_POINTS]);
  double sum = 0;
  for (uint32_t row = 0; row < qbits->rows; row++)
    sum += qbits_convergence(field_wholes(qbits, row), qbits->columns);
  return sum / qbits->rows;
}

static double param_with_role(const Run *run, ParamRole role) {
  const uint32_t index = algorithm_param(run->setup.algorithm, role);
  return index != NO_INDEX ? run->state->params[index] : 0;
}

Traits inspect_traits(const Run *run) {
  const Field *exploring = run->roles[ROLE_EXPLORING];
  return (Traits){.bits = (uint32_t)param_with_role(run, PARAM_ROLE_BITS),
                  .angle = param_with_role(run, PARAM_ROLE_ANGLE),
                  .epsilon = param_with_role(run, PARAM_ROLE_EPSILON),
                  .group = (uint32_t)param_with_role(run, PARAM_ROLE_GROUP),
                  .migration = (uint32_t)param_with_role(run, PARAM_ROLE_MIGRATION),
                  .exploring = exploring != NULL && exploring->wholes[0] != 0,
                  .alpha = param_with_role(run, PARAM_ROLE_ALPHA),
                  .mean_centred = param_with_role(run, PARAM_ROLE_CENTRE) != 0};
}

double inspect_param(const Run *run, const char *name, double otherwise) {
  const Algorithm *algorithm = run->setup.algorithm;
  for (size_t i = 0; i < algorithm->param_count; i++)
    if (strcmp(algorithm->params[i].name, name) == 0) return run->state->params[i];
  return otherwise;
}

double inspect_gauge(const Run *run, const char *label) {
  Gauge gauges[GAUGE_MOST];
  for (size_t i = run->setup.algorithm->gauges != NULL ? run->setup.algorithm->gauges(run, gauges)
                                                       : 0;
       i-- > 0;)
    if (strcmp(gauges[i].label, label) == 0) return gauges[i].value;
  return NAN;
}

double inspect_generation_cost(const Run *run) {
  const State *state = run->state;
  const double calls =
      fmax(inspect_solutions(run), (double)state->evaluations / (double)(state->generation + 1));
  const double handling = run->roles[ROLE_QBITS] != NULL ? 0.25 * run_extent(run, EXTENT_BITS)
                                                         : 8.0 * run->problem->dimensions;
  return 300 + calls * (run->problem->cost + handling);
}

uint32_t inspect_individuals(const Run *run) {
  return run->roles[ROLE_QBITS] != NULL ? run->roles[ROLE_QBITS]->rows
                                        : run_extent(run, EXTENT_POPULATION);
}

double inspect_probability(const Run *run, uint32_t who, uint32_t where) {
  const Field *qbits = run->roles[ROLE_QBITS];
  if (who != NO_INDEX) return qbit_probability(field_wholes(qbits, who)[where]);
  double sum = 0;
  for (uint32_t row = 0; row < qbits->rows; row++)
    sum += qbit_probability(field_wholes(qbits, row)[where]);
  return sum / qbits->rows;
}

uint32_t inspect_solutions(const Run *run) { return run->roles[ROLE_VALUES]->columns; }

double inspect_coordinate(const Run *run, uint32_t solution, uint32_t variable) {
  const Field *samples = run->roles[ROLE_SAMPLES];
  return samples != NULL ? encoding_value(&run->encoding, field_bits(samples, solution), variable)
                         : field_reals(run->roles[ROLE_POINTS], solution)[variable];
}

bool inspect_has_qubits(const Run *run) {
  return run->roles[ROLE_QBITS] != NULL || run->roles[ROLE_ANGLES] != NULL ||
         run->roles[ROLE_SPHERE] != NULL;
}

static bool bloch_of_qbit(const Run *run, QubitKind kind, uint32_t who, uint32_t where,
                          Bloch *point) {
  const Field *bits = run->roles[kind == QUBIT_GUIDE ? ROLE_GUIDE_BITS : ROLE_BEST_BITS];
  if (kind == QUBIT_CURRENT)
    *point = bloch_of_probability(inspect_probability(run, who, where));
  else if (bits != NULL)
    *point = bloch_of_probability(bits_get(field_bits(bits, kind == QUBIT_GUIDE ? who : 0), where));
  return kind == QUBIT_CURRENT || bits != NULL;
}

bool inspect_bloch(const Run *run, QubitKind kind, uint32_t who, uint32_t where, Bloch *point) {
  static const Role angle_roles[] = {ROLE_ANGLES, ROLE_NONE, ROLE_LEADER_ANGLES};
  static const Role sphere_roles[] = {ROLE_SPHERE, ROLE_GUIDE_SPHERE, ROLE_LEADER_SPHERE};
  if (kind != QUBIT_CURRENT && isnan(run->state->best_value)) return false;
  if (run->roles[ROLE_QBITS] != NULL) return bloch_of_qbit(run, kind, who, where, point);
  const Field *angles = run->roles[angle_roles[kind]], *sphere = run->roles[sphere_roles[kind]];
  const size_t individual = kind == QUBIT_LEADER ? 0 : who, count = run_extent(run, EXTENT_ANGLES);
  if (angles != NULL)
    *point = bloch_of_angles(field_reals(angles, individual * count)[where],
                             count > 1 ? field_reals(angles, individual * count + 1)[where] : 0);
  else if (sphere != NULL)
    *point = (Bloch){field_reals(sphere, 3 * individual)[where],
                     field_reals(sphere, 3 * individual + 1)[where],
                     field_reals(sphere, 3 * individual + 2)[where]};
  return angles != NULL || sphere != NULL;
}

double inspect_angle(const Run *run, QubitKind kind, uint32_t who, uint32_t where, uint32_t which) {
  const Field *angles = run->roles[kind == QUBIT_LEADER ? ROLE_LEADER_ANGLES : ROLE_ANGLES];
  const size_t count = run_extent(run, EXTENT_ANGLES),
               first = kind == QUBIT_LEADER ? 0 : who * count;
  if (angles != NULL) return which < count ? field_reals(angles, first + which)[where] : 0;
  Bloch point = {0};
  inspect_bloch(run, kind, who, where, &point);
  return which == 0 ? bloch_theta(point) : bloch_phi(point);
}

Solution inspect_best_solution(const Run *run) {
  if (run->problem->domain == DOMAIN_BITS)
    return (Solution){.bits = run->roles[ROLE_BEST_BITS]->words};
  return (Solution){.x = run->roles[ROLE_BEST_POINT]->reals};
}

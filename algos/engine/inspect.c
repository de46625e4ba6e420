#include "algos/engine/inspect.h"

#include <math.h>
#include <string.h>

#include "algos/encoding/qbit.h"
#include "base/bits.h"
#include "base/infeasible.h"

double inspect_mean(const Run *run) {
  const Field *values =
      run->roles[ROLE_SCORES] != NULL ? run->roles[ROLE_SCORES] : run->roles[ROLE_VALUES];
  double mean = 0;
  uint32_t count = 0;
  for (uint32_t i = 0; i < values->columns; i++) count += !isnan(feasible_or_nan(values->reals[i]));
  // Each is divided first, so that huge values cannot overflow the sum.
  for (uint32_t i = 0; i < values->columns; i++)
    mean += isnan(feasible_or_nan(values->reals[i])) ? 0 : values->reals[i] / count;
  return count > 0 ? mean : NAN;
}

// The mean of |1 - 2P|, where P is the share of the solutions that have a 1 in that place.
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
  const size_t chains = max_u32(run_extent(run, EXTENT_CHAINS), 1);
  const size_t count = points->rows / chains;
  const size_t n = points->columns;
  double means[PROBLEM_MOST_VARIABLES];
  double spreads[PROBLEM_MOST_VARIABLES];
  memset(means, 0, n * sizeof(double));
  memset(spreads, 0, n * sizeof(double));
  const double share = 1 / (double)count;
  for (size_t i = 0; i < count; i++)
    for (size_t d = 0; d < n; d++) means[d] += field_reals(points, i * chains)[d] * share;
  for (size_t i = 0; i < count; i++)
    for (size_t d = 0; d < n; d++)
      spreads[d] += fabs(field_reals(points, i * chains)[d] - means[d]);
  double spread = 0;
  size_t moving = 0; // the variables that are not fixed
  for (size_t d = 0; d < n; d++) {
    const double width = run->problem->upper[d] - run->problem->lower[d];
    if (width == 0) continue;
    spread += 4 * share * spreads[d] / width;
    moving++;
  }
  return moving > 0 ? clamp_f64(1 - spread / (double)moving, 0, 1) : 1;
}

double inspect_convergence(const Run *run) {
  const Field *qbits = run->roles[ROLE_QBITS];
  const Field *samples = run->roles[ROLE_SAMPLES];
  if (qbits == NULL && samples != NULL) return agreement_of_bits(samples);
  if (qbits == NULL) return closeness_of_points(run, run->roles[ROLE_POINTS]);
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
                  .delta_floor = param_with_role(run, PARAM_ROLE_DELTA_FLOOR) != 0,
                  .mean_centred = param_with_role(run, PARAM_ROLE_CENTRE) != 0,
                  .toward_worst = param_with_role(run, PARAM_ROLE_TOWARD_WORST) != 0,
                  .turns_mean = param_with_role(run, PARAM_ROLE_TURN_MEAN) != 0,
                  .escapes = param_with_role(run, PARAM_ROLE_ESCAPE) != 0,
                  .mirrored = param_with_role(run, PARAM_ROLE_MIRROR) != 0};
}

void inspect_gauges(const Run *run, double values[GAUGE_ROLE_COUNT]) {
  Gauge gauges[GAUGE_MOST];
  const Algorithm *algorithm = run->setup.algorithm;
  const size_t count = algorithm->gauges != NULL ? algorithm->gauges(run, gauges) : 0;
  for (GaugeRole role = 0; role < GAUGE_ROLE_COUNT; role++) values[role] = NAN;
  for (size_t i = 0; i < count; i++)
    if (gauges[i].role != GAUGE_ROLE_NONE) values[gauges[i].role] = gauges[i].value;
}

double inspect_param(const Run *run, const char *name, double otherwise) {
  const Algorithm *algorithm = run->setup.algorithm;
  for (size_t i = 0; i < algorithm->param_count; i++)
    if (strcmp(algorithm->params[i].name, name) == 0) return run->state->params[i];
  return otherwise;
}

double inspect_gauge(const Run *run, const char *label) {
  Gauge gauges[GAUGE_MOST];
  const Algorithm *algorithm = run->setup.algorithm;
  const size_t count = algorithm->gauges != NULL ? algorithm->gauges(run, gauges) : 0;
  for (size_t i = 0; i < count; i++)
    if (strcmp(gauges[i].label, label) == 0) return gauges[i].value;
  return NAN;
}

double inspect_generation_cost(const Run *run) {
  const State *state = run->state;
  const double calls =
      fmax(inspect_solutions(run), (double)state->evaluations / (double)(state->generation + 1));
  const double handling = run->roles[ROLE_QBITS] != NULL ? 0.25 * run_extent(run, EXTENT_BITS)
                                                         : 8.0 * run->problem->dimensions;
  const Field *axes = run->roles[ROLE_NORMAL_AXES];
  const double algebra = axes != NULL ? 20.0 * axes->rows * axes->columns : 0;
  return 300 + calls * (run->problem->cost + handling + algebra);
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

// A binary guide or leader is a solution, so its bit lies on a pole.
static bool bloch_of_qbit(const Run *run, QubitKind kind, uint32_t who, uint32_t where,
                          Bloch *point) {
  if (kind == QUBIT_CURRENT) {
    *point = bloch_of_probability(inspect_probability(run, who, where));
    return true;
  }
  const Field *bits = run->roles[kind == QUBIT_GUIDE ? ROLE_GUIDE_BITS : ROLE_BEST_BITS];
  if (bits == NULL) return false;
  const uint32_t row = kind == QUBIT_GUIDE ? who : 0;
  *point = bloch_of_probability(bits_get(field_bits(bits, row), where));
  return true;
}

// Angle `which` of an individual in a field of angles; 0 if the method has fewer.
static double stored_angle(const Run *run, const Field *angles, size_t individual, uint32_t where,
                           uint32_t which) {
  const size_t count = run_extent(run, EXTENT_ANGLES);
  return which < count ? field_reals(angles, individual * count + which)[where] : 0;
}

bool inspect_bloch(const Run *run, QubitKind kind, uint32_t who, uint32_t where, Bloch *point) {
  static const Role angle_roles[] = {[QUBIT_CURRENT] = ROLE_ANGLES,
                                     [QUBIT_GUIDE] = ROLE_NONE,
                                     [QUBIT_LEADER] = ROLE_LEADER_ANGLES};
  static const Role sphere_roles[] = {[QUBIT_CURRENT] = ROLE_SPHERE,
                                      [QUBIT_GUIDE] = ROLE_GUIDE_SPHERE,
                                      [QUBIT_LEADER] = ROLE_LEADER_SPHERE};
  if (kind != QUBIT_CURRENT && isnan(run->state->best_value)) return false;
  if (run->roles[ROLE_QBITS] != NULL) return bloch_of_qbit(run, kind, who, where, point);
  const size_t individual = kind == QUBIT_LEADER ? 0 : who;
  const Field *angles = run->roles[angle_roles[kind]];
  if (angles != NULL) {
    const double theta = stored_angle(run, angles, individual, where, 0);
    const double phi = stored_angle(run, angles, individual, where, 1);
    *point = bloch_of_angles(theta, phi);
    return true;
  }
  const Field *sphere = run->roles[sphere_roles[kind]];
  if (sphere == NULL) return false;
  *point = (Bloch){.x = field_reals(sphere, 3 * individual)[where],
                   .y = field_reals(sphere, 3 * individual + 1)[where],
                   .z = field_reals(sphere, 3 * individual + 2)[where]};
  return true;
}

double inspect_angle(const Run *run, QubitKind kind, uint32_t who, uint32_t where, uint32_t which) {
  const bool leader = kind == QUBIT_LEADER;
  const Field *angles = run->roles[leader ? ROLE_LEADER_ANGLES : ROLE_ANGLES];
  const size_t individual = leader ? 0 : who;
  if (angles != NULL) return stored_angle(run, angles, individual, where, which);
  Bloch point = {0};
  inspect_bloch(run, kind, who, where, &point);
  return which == 0 ? bloch_theta(point) : bloch_phi(point);
}

Solution inspect_best_solution(const Run *run) {
  if (run->problem->domain == DOMAIN_BITS)
    return (Solution){.bits = run->roles[ROLE_BEST_BITS]->words};
  return (Solution){.x = run->roles[ROLE_BEST_POINT]->reals};
}

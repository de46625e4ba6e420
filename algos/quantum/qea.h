// What the files of the QEA family share: qea.c has the procedure, qea_params.c the parameters,
// qea_departures.c the departures from the papers, and qea_stop.c the termination criteria.
#pragma once

#include "algos/engine/method.h"
#include "algos/engine/table.h"

enum {
  POPULATION,
  ANGLE,
  EPSILON,
  GROUP,
  MIGRATION,
  OBSERVATIONS,
  INITIAL,
  BITS,
  ENCODING,
  MUTATION,
  STOP,
  GAMMA,
  TAU,
  HOLD,
  WHOLE_BITS,
  CQIEA_PARAM_COUNT,
  // qea goes on with its rotation table.
  QEA_TABLE = CQIEA_PARAM_COUNT,
  QEA_PARAM_COUNT = QEA_TABLE + TABLE_PARAM_COUNT,
  // tpqea has these before its table.
  DELTA = CQIEA_PARAM_COUNT,
  PHASE1_STOP,
  PHASE1_GAMMA,
  PHASE2_START,
  TPQEA_TABLE,
  TPQEA_PARAM_COUNT = TPQEA_TABLE + TABLE_PARAM_COUNT
};
extern const ParamSpec qea_params[QEA_PARAM_COUNT];
extern const ParamSpec cqiea_params[CQIEA_PARAM_COUNT];
extern const ParamSpec tpqea_params[TPQEA_PARAM_COUNT];

enum { QEA_DEPARTURE_COUNT = 7, TPQEA_DEPARTURE_COUNT = 11, CQIEA_DEPARTURE_COUNT = 3 };
extern const Departure qea_departures[QEA_DEPARTURE_COUNT];
extern const Departure tpqea_departures[TPQEA_DEPARTURE_COUNT];
extern const Departure cqiea_departures[CQIEA_DEPARTURE_COUNT];

// In the order of the choices of `hold`.
typedef enum { HOLD_ALL, HOLD_TURNED } Hold;

// In the order of the choices of `phase2_start`.
enum { PHASE2_NEXT, PHASE2_AT_ONCE };

// In the order of the choices of `stop`.
typedef enum { CRITERION_NONE, CRITERION_PROB, CRITERION_CAV, CRITERION_CMAX } Criterion;

// The fields.
enum {
  ANGLES,       // the paper's Q(t)
  QBITS,        // the same, as P(1)
  SOLUTIONS,    // P(t)
  VALUES,       // f of each solution
  GUIDES,       // B(t): the best solution that each individual knows
  GUIDE_VALUES, // f of each guide
  EXPLORING,    // 1 during phase I
  MET_AT,       // the generation in which the stop criterion was met
  MET_WITH,     // and its measure then
};

static inline bool qea_is_two_phase(const Run *run) {
  return algorithm_param(run->setup.algorithm, PARAM_ROLE_SPREAD) != NO_INDEX;
}
static inline bool qea_in_phase_one(const Run *run) {
  return *run_wholes(run, EXPLORING, 0) != 0 && qea_is_two_phase(run);
}
// Step x: the individual whose guide is b, the best of B(t).
static inline uint32_t qea_best_individual(const Run *run) {
  return run_best_of(run, run_reals(run, GUIDE_VALUES, 0), run_count(run, POPULATION));
}

// The criterion of the present phase.
Criterion qea_criterion(const Run *run);
// Measures it and tells of that. Returns whether phase I is over.
bool qea_check_criterion(Run *run);
bool qea_stops_itself(const double *params);
bool qea_finished(const Run *run);
size_t qea_gauges(const Run *run, Gauge gauges[GAUGE_MOST]);

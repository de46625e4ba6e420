// Reads any run's state by its roles, for views, curves and traces.
#pragma once

#include "algos/encoding/bloch.h"
#include "algos/engine/run.h"

// The mean value of the population; NaN if none has a value.
double inspect_mean(const Run *run);
// From 0 to 1. For Q-bits, the mean of |1 - 2P|; for others, how far the population has drawn
// together, where 0 is as spread out as a uniform sample.
double inspect_convergence(const Run *run);
// What views need to know of a method as it is set now. Each is 0 where the method has no such
// thing.
typedef struct {
  uint32_t bits;      // for each real variable
  double angle;       // of one rotation, in radians
  double epsilon;     // of the Hε gate
  uint32_t group;     // individuals that share their best
  uint32_t migration; // generations between global migrations
  bool exploring;     // in phase I of two, which has no global migration
  double alpha;       // scales a swarm's well or rotation
  bool mean_centred;  // a well or rotation is measured to the mean best, not to A
  bool delta_floor;   // δ is held to at least BLOCH_LEAST_DELTA
  bool toward_worst;  // a Q-bit moves toward the worst solution's bit
  bool turns_mean;    // a rotation turns the mean best, and not the pivot
  bool escapes;       // a qubit on its pivot leaves at random
  bool mirrored;      // a chain's +1 is the box's lower wall
} Traits;
Traits inspect_traits(const Run *run);
// The value of the gauge with each role; NaN where the algorithm has none.
void inspect_gauges(const Run *run, double values[GAUGE_ROLE_COUNT]);

// These two are for names that a user wrote, as in a lesson.
// The parameter of this name, or `otherwise` if the algorithm has none.
double inspect_param(const Run *run, const char *name, double otherwise);
// The gauge with this label; NaN if the algorithm has none.
double inspect_gauge(const Run *run, const char *label);
// Roughly the nanoseconds of a generation, for pacing work alike on every machine.
double inspect_generation_cost(const Run *run);

// How many Q-bit matrices, or else individuals, there are to choose from.
uint32_t inspect_individuals(const Run *run);
// P(1) of a Q-bit; with NO_INDEX, its mean over the matrices.
double inspect_probability(const Run *run, uint32_t who, uint32_t where);

// How many solutions the population shows, and variable `variable` of one of them.
uint32_t inspect_solutions(const Run *run);
double inspect_coordinate(const Run *run, uint32_t solution, uint32_t variable);

typedef enum { QUBIT_CURRENT, QUBIT_GUIDE, QUBIT_LEADER } QubitKind;
bool inspect_has_qubits(const Run *run);
// Where a Q-bit, or a variable's qubit, lies on the Bloch sphere. False if there is none.
bool inspect_bloch(const Run *run, QubitKind kind, uint32_t who, uint32_t where, Bloch *point);
// θ, φ or β (`which` is 0, 1 or 2) of a qubit that exists: as the method stores it, if it does.
double inspect_angle(const Run *run, QubitKind kind, uint32_t who, uint32_t where, uint32_t which);

// The best so far, in the form that the problem takes.
Solution inspect_best_solution(const Run *run);

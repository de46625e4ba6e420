// Reads any run's state by its roles, for views, curves and traces.
#pragma once

#include "algos/engine/run.h"

// The mean value of the population; NaN if none has a value.
double inspect_mean(const Run *run);
// From 0 to 1. For Q-bits, the mean of |1 - 2P|; for others, how far the population has drawn
// together, where 0 is as spread out as a uniform sample.
double inspect_convergence(const Run *run);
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
typedef struct {
  double x, y, z;
} Bloch;
bool inspect_has_qubits(const Run *run);
// Where a Q-bit, or a variable's qubit, lies on the Bloch sphere. False if there is none.
bool inspect_bloch(const Run *run, QubitKind kind, uint32_t who, uint32_t where, Bloch *point);
Bloch bloch_of_angles(double theta, double phi);
Bloch bloch_of_probability(double probability);
double bloch_theta(Bloch point); // from the north pole
double bloch_phi(Bloch point);   // from the x axis, in [0, 2π)
// θ, φ or β (`which` is 0, 1 or 2) of a qubit that exists: as the method stores it, if it does.
double inspect_angle(const Run *run, QubitKind kind, uint32_t who, uint32_t where, uint32_t which);

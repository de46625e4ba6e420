// Parameters that follow a formula. The engine works each out as a generation begins and puts the
// result in state->params, so a method reads it as it reads any parameter.
#pragma once

#include "algos/engine/run.h"

// The formula that the parameter follows at this moment, or NULL. If the run's limit has changed
// since it was set, the former limit stands in the place of T.
const Formula *schedule_formula(const Run *run, uint32_t param);
// That formula with the parameter's value now. Where it names fx or fb, that is the latest
// rotation's; before the first, both count as the best value so far.
Setting schedule_setting(const Run *run, uint32_t param);
// The best value so far, as fx and fb would give it.
double schedule_best(const Run *run);
// Whether the value now is not what the formula gave.
bool schedule_is_clamped(const Run *run, uint32_t param);

// A method calls this before each rotation, with the solution's value and its guide's. True if the
// angle follows them, and must be read again.
bool schedule_compare(Run *run, double fx, double fb);

// Whether a run of this set-up can give the formula all that it names.
bool schedule_check(const Setup *setup, uint32_t param, const Formula *formula, Status *status);
// Takes effect at once. A plain value ends the parameter's schedule.
void schedule_set(Run *run, uint32_t param, Setting setting);
// For a state that is being read: the formula alone, with no value worked out.
void schedule_attach(Run *run, uint32_t param, const Formula *formula);
// For the engine, as a generation begins.
void schedule_advance(Run *run);

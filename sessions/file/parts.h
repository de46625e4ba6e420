// The parts of a session file. Each part's writer and reader stand side by side in one source file.
#pragma once

#include "base/json/reader.h"
#include "base/json/writer.h"
#include "sessions/timeline/timeline.h"

void setup_write(Json *json, const Setup *setup);
// On success the caller releases the set-up.
bool setup_read(Node node, Setup *setup);

// As the member "parameters" of an object. A parameter of release 1 that the file lacks keeps the
// value that it has; a later one gets param_when_absent.
void params_write(Json *json, const Algorithm *algorithm, const double *values);
void params_read(Node object, const Algorithm *algorithm, double *values);

// NULL if the member is absent or at fault.
const Formula *formula_read(Node node, const Setup *setup, uint32_t param);
// As the optional member "schedules" of an object. Reading needs the limits to be read first.
void setup_schedules_write(Json *json, const Setup *setup);
void setup_schedules_read(Node object, Setup *setup);
void state_schedules_write(Json *json, const Run *run);
void state_schedules_read(Node object, Run *run);
// The state's stall, as a member of the root. It is left out where the branch's curve tells it.
void stall_write(Json *json, const Curve *curve, const State *state);
void stall_read(Node root, const Curve *curve, State *state);

void state_write(Json *json, const Run *run, size_t edits_done);
// Into the run's state, checked against its hash.
bool state_read(Node node, Run *run, size_t *edits_done);

// As the members of an object that is already open.
void position_write(Json *json, const Algorithm *algorithm, Position at);
Position position_read(Node object, const Algorithm *algorithm);

void timed_edit_write(Json *json, const Algorithm *algorithm, const TimedEdit *timed);
// It is not checked against any run.
TimedEdit timed_edit_read(Node node, const Setup *setup);

void branches_write(Json *json, const Timeline *timeline);
bool branches_read(Node root, Timeline *timeline);

// The optional members of the root. Reading needs the branches to be read first.
void workbench_write(Json *json, const Timeline *timeline);
bool workbench_read(Node root, Timeline *timeline);

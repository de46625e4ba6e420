// What the subcommands do for a problem whose objective is a user's program. For any other problem
// each of these does nothing, and succeeds.
#pragma once

#include "base/options.h"
#include "studies/cost.h"

extern const Option own_program_options[];

// Lets the program run, if the user typed --command or --allow-command.
bool own_program_admit(const Options *options, const Problem *problem, Status *status);
// The same for a study, whose cost it first tells on standard error.
bool own_program_admit_study(const Options *options, const StudyCost *cost, Status *status);
// Whether the program has failed, or was needed without leave. If so, the status says which.
bool own_program_stopped(const Problem *problem, Status *status);

// These take a problem of any kind.
void own_program_allow(const Problem *problem);
bool own_program_lacks_leave(const Problem *problem);

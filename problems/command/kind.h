// The objective is a program of the user's, named by --command. See program.h.
#pragma once

#include "problems/interface/kind.h"

extern const ProblemKind command_kind;

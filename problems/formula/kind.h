// The user's own objective, typed as a formula.
#pragma once

#include "problems/interface/kind.h"

extern const ProblemKind formula_kind;

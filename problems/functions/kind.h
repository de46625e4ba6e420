// The benchmark functions, over real numbers and over bits.
#pragma once

#include "problems/interface/kind.h"

extern const ProblemKind real_function_kind, bit_function_kind;

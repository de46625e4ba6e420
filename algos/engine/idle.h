// Parameters that another parameter's value leaves with no effect.
#pragma once

#include "algos/engine/algorithm.h"

// The parameter whose value, among `params`, does so to this one; NO_INDEX if there is none.
uint32_t switched_off_by(const Algorithm *algorithm, const double *params, uint32_t param);

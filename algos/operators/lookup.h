// Rotation by any table of eight entries. Han and Kim's has a quicker way: qbits_rotate.
#pragma once

#include "algos/engine/table.h"
#include "algos/operators/qbits.h"

// Holds a row of ROLE_SAMPLES against the guide of `matrix`, tells of that, and turns each of the
// matrix's Q-bits by its entry. Only the limits of the gate count, not its step.
void lookup_rotate(Run *run, const Gate *limits, uint32_t matrix, uint32_t sample,
                   uint32_t *angles);

// Reading a phase's tally.
#pragma once

#include "sessions/timeline/moment.h"

// The Q-bits that a phase of comparisons has turned.
uint32_t tally_rotations(const Tally *tally);

// The numbers that an event's sentence must give, in the order in which it gives them.
#pragma once

#include "sessions/timeline/moment.h"
#include "tests/pictures/numerals.h"

// For the event of `now`, which is one step after `old`. They come from the two states, and from
// the event only where no state keeps them: a draw, a parent, a discarded trial. `best` is the
// best value that was last told. No solution may have more than 64 bits.
Numerals event_numbers(const Moment *old, const Moment *now, double best);

// Lets another thread, or a signal, call off the long work that this thread is doing. The work asks
// between its pieces, and fails in the ordinary way, so it releases what it holds.
#pragma once

#include <stdatomic.h>

#include "base/status.h"

// From here on, this thread's work is called off once the flag is set. With NULL it never is.
void call_off_heed(const atomic_bool *flag);
bool call_off_is_heeded(void);
bool call_off_is_asked(void);
// False, with the reason, if the work has been called off.
bool call_off_check(Status *status);
// The deadline (see base/clock.h) for the next piece of work: INFINITY if no flag is heeded.
double call_off_deadline(void);

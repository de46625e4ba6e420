#include "base/call_off.h"

#include <math.h>

#include "base/clock.h"

static const double piece_seconds = 0.005;

static _Thread_local const atomic_bool *heeded;

void call_off_heed(const atomic_bool *flag) { heeded = flag; }

bool call_off_is_heeded(void) { return heeded != NULL; }

bool call_off_is_asked(void) { return heeded != NULL && atomic_load(heeded); }

bool call_off_check(Status *status) {
  return !call_off_is_asked() || STATUS_FAIL(status, "called off; nothing has changed");
}

double call_off_deadline(void) { return heeded != NULL ? clock_now() + piece_seconds : INFINITY; }

// Time, for pacing work and showing progress. A run never reads it.
#pragma once

#include <time.h>

// Seconds on a monotonic clock.
static inline double clock_now(void) {
  struct timespec now;
  clock_gettime(CLOCK_MONOTONIC, &now);
  return (double)now.tv_sec + 1e-9 * (double)now.tv_nsec;
}

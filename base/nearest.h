// Finds the right name nearest to a mistyped one: offer every candidate, then report.
#pragma once

#include "base/status.h"

typedef struct {
  const char *typed;
  const char *best; // borrowed from the candidates; NULL until one is offered
  uint32_t distance;
} Nearest;

void nearest_offer(Nearest *nearest, const char *candidate);

// Sets the usage error "unknown WHAT 'typed'; did you mean 'best'?".
void nearest_report(const Nearest *nearest, const char *what, Status *status);

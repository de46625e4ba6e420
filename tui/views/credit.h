// What the credit panel is lent.
#pragma once

#include "algos/engine/credit.h"

enum { CREDIT_SEEDS = 30 };

typedef struct CreditReport {
  const Credit *credit; // NULL while there is none
  const char *why_none;
  bool of_seeds;
  uint32_t seeds; // pooled so far
  bool complete;
  double progress; // from 0 to 1
} CreditReport;

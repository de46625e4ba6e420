// Curves averaged over runs. The runs are added up in the order of their seeds, so the result does
// not depend on the number of threads.
#pragma once

#include "algos/engine/run.h"

typedef enum {
  QUANTITY_BEST,
  QUANTITY_MEAN,
  QUANTITY_PROB, // this and the rest are NaN for a method with no such gauge
  QUANTITY_CAV,
  QUANTITY_CMAX,
  QUANTITY_ENTROPY,
  QUANTITY_COUNT
} Quantity;

enum { AVERAGE_MOST_POINTS = 201 };

typedef struct {
  size_t count;
  double x[AVERAGE_MOST_POINTS]; // rising
  double y[QUANTITY_COUNT][AVERAGE_MOST_POINTS];
} Average;

typedef struct {
  const Setup *setup; // run k has its seed plus k
  uint64_t generations;
  uint32_t runs, jobs;
} AveragePlan;

const char *quantity_name(Quantity quantity);
// x is evenly spaced generations, from 0 to the last. A run that stops early keeps its last values.
bool average_runs(const AveragePlan *plan, Average *average, Status *status);

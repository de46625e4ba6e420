// A small record of each generation, for plots. A long run keeps every second, fourth, … one, so
// its memory is bounded; marks are never lost, only merged into the next point kept.
#pragma once

#include "algos/engine/run.h"

enum { CURVE_MOST_POINTS = 16384 };

// Han and Kim's measures of a population of Q-bits, each from 0 to 1.
typedef enum { CURVE_PROB, CURVE_CAV, CURVE_CMAX, CURVE_ENTROPY, CURVE_GAUGES } CurveGauge;

// Its role among a method's gauges, its label, and its name in files.
GaugeRole curve_gauge_role(CurveGauge gauge);
const char *curve_gauge_label(CurveGauge gauge);
const char *curve_gauge_key(CurveGauge gauge);
// False if the method has not got them.
bool curve_read_gauges(const Run *run, double values[CURVE_GAUGES]);

typedef struct {
  uint64_t generation, evaluations;
  double best, mean;
  float convergence;
  uint32_t marks;
  bool has_gauges; // they cost about a generation to measure, so a long run has them at few points
  double gauges[CURVE_GAUGES];
} CurvePoint;

typedef struct {
  CurvePoint *points; // by rising generation
  size_t count, room;
  uint32_t halvings;      // points are kept for every 2^halvings generations, and for the last
  uint32_t waiting_marks; // of generations since the last point
} Curve;

// Call at the end of each generation. One already recorded is passed over. With `always`, it is
// recorded even between the kept generations, until the next one is.
void curve_note(Curve *curve, const Run *run, bool always);
// Keeps only the generations before this one.
void curve_cut(Curve *curve, uint64_t generation);
bool curve_copy(Curve *to, const Curve *from);
// How many points lie at or before this generation.
size_t curve_count_to(const Curve *curve, uint64_t generation);

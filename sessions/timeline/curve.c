#include "sessions/timeline/curve.h"

#include <math.h>
#include <string.h>

#include "algos/engine/inspect.h"
#include "base/array.h"
#include "base/task.h"

const char *curve_gauge_label(CurveGauge gauge) {
  static const char *const labels[CURVE_GAUGES] = {"Prob(b)", "C_av", "C_max", "entropy"};
  return labels[gauge];
}

const char *curve_gauge_key(CurveGauge gauge) {
  static const char *const keys[CURVE_GAUGES] = {"prob_b", "c_av", "c_max", "entropy"};
  return keys[gauge];
}

GaugeRole curve_gauge_role(CurveGauge gauge) {
  static const GaugeRole roles[CURVE_GAUGES] = {[CURVE_PROB] = GAUGE_ROLE_PROB,
                                                [CURVE_CAV] = GAUGE_ROLE_CAV,
                                                [CURVE_CMAX] = GAUGE_ROLE_CMAX,
                                                [CURVE_ENTROPY] = GAUGE_ROLE_ENTROPY};
  return roles[gauge];
}

bool curve_read_gauges(const Run *run, double values[CURVE_GAUGES]) {
  double by_role[GAUGE_ROLE_COUNT];
  inspect_gauges(run, by_role);
  for (CurveGauge gauge = 0; gauge < CURVE_GAUGES; gauge++) {
    const double value = by_role[curve_gauge_role(gauge)];
    if (isnan(value)) return false;
    values[gauge] = value;
  }
  return true;
}

// Every generation below 64, and then 32 in each doubling of the run's length.
static bool gauges_are_due(uint64_t generation) {
  uint64_t stride = 1;
  while (generation >= 64 * stride) stride *= 2;
  return generation % stride == 0;
}

static CurvePoint curve_point_of(const Run *run) {
  const State *state = run->state;
  return (CurvePoint){.generation = state->generation,
                      .evaluations = state->evaluations,
                      .best = state->best_value,
                      .mean = inspect_mean(run),
                      .convergence = (float)inspect_convergence(run),
                      .marks = state->marks};
}

static bool is_kept(const Curve *curve, uint64_t generation) {
  return generation % (UINT64_C(1) << curve->halvings) == 0;
}

static void halve(Curve *curve) {
  curve->halvings++;
  size_t count = 0;
  uint32_t marks = 0;
  for (size_t i = 0; i < curve->count; i++) {
    marks |= curve->points[i].marks;
    if (!is_kept(curve, curve->points[i].generation)) continue;
    curve->points[count] = curve->points[i];
    curve->points[count++].marks = marks;
    marks = 0;
  }
  curve->count = count;
  curve->waiting_marks |= marks;
}

void curve_note(Curve *curve, const Run *run, bool always) {
  const State *state = run->state;
  const CurvePoint *last = curve->count > 0 ? &curve->points[curve->count - 1] : NULL;
  const bool same = last != NULL && last->generation == state->generation;
  if (last != NULL &&
      (last->generation > state->generation || (same && last->evaluations >= state->evaluations)))
    return;
  if (!always && !is_kept(curve, state->generation)) {
    curve->waiting_marks |= state->marks;
    return;
  }
  const bool replaces_last = last != NULL && (same || !is_kept(curve, last->generation));
  task_step_aside(); // measuring reads the whole population
  CurvePoint point = curve_point_of(run);
  if (gauges_are_due(state->generation) || run_stop_reason(run) != STOP_NONE)
    point.has_gauges = curve_read_gauges(run, point.gauges);
  task_rejoin();
  curve->waiting_marks |= state->marks;
  if (replaces_last) curve->waiting_marks |= curve->points[--curve->count].marks;
  while (curve->count >= CURVE_MOST_POINTS) halve(curve);
  if (!ARRAY_RESERVE(curve->points, curve->room, curve->count + 1)) return;
  point.marks = curve->waiting_marks;
  curve->points[curve->count++] = point;
  curve->waiting_marks = 0;
}

size_t curve_count_to(const Curve *curve, uint64_t generation) {
  size_t low = 0;
  size_t high = curve->count;
  while (low < high) {
    const size_t middle = (low + high) / 2;
    if (curve->points[middle].generation <= generation)
      low = middle + 1;
    else
      high = middle;
  }
  return low;
}

void curve_cut(Curve *curve, uint64_t generation) {
  curve->count = generation > 0 ? curve_count_to(curve, generation - 1) : 0;
  curve->waiting_marks = 0;
}

bool curve_copy(Curve *to, const Curve *from) {
  *to = (Curve){.count = from->count, .halvings = from->halvings};
  if (!ARRAY_RESERVE(to->points, to->room, from->count + 1)) return false;
  if (from->count > 0) memcpy(to->points, from->points, from->count * sizeof(CurvePoint));
  return true;
}

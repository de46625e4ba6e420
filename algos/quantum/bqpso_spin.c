// One particle's rotation in bqpso: Li's section 3.5, eqs. 20 to 24. Start from bqpso_spin, at the
// end.
#include <math.h>

#include "algos/quantum/bqpso.h"
#include "base/vector.h"

// One particle's rotations, in the run's scratch rows: a number or a vector for each variable, so
// that the logarithms and angles of all the variables are worked at once.
typedef struct {
  double *r;         // eq. 20's weight; this and the next two are drawn together
  double *side;      // eq. 21's sign: + from 0.5 up
  double *u;         // eq. 21's u
  double *across;    // |centre × X|
  double *along;     // centre · X
  double *delta;     // the angle from X to the centre
  double *angle;     // of the rotation
  double *sine;      // of `angle`
  double *cosine;    // of `angle`
  double *off_pivot; // 1, or 0 where X sits on its pivot
  double *pivots;    // vectors
  double *axes;      // vectors
} Turns;

static inline double *take(double **next, size_t count) {
  double *taken = *next;
  *next += count;
  return taken;
}

static inline Turns turns_in_scratch(const Run *run) {
  _Static_assert(10 + 2 * CHAINS <= SCRATCH_ROWS, "ten rows of numbers and two of vectors");
  const size_t n = run->problem->dimensions;
  double *next = run->scratch;
  Turns turns;
  turns.r = take(&next, n);
  turns.side = take(&next, n);
  turns.u = take(&next, n);
  turns.across = take(&next, n);
  turns.along = take(&next, n);
  turns.delta = take(&next, n);
  turns.angle = take(&next, n);
  turns.sine = take(&next, n);
  turns.cosine = take(&next, n);
  turns.off_pivot = take(&next, n);
  turns.pivots = take(&next, CHAINS * n);
  turns.axes = take(&next, CHAINS * n);
  return turns;
}

static void aim(Run *run, uint32_t who, const Turns *t) {
  const size_t n = run->problem->dimensions;
  const double *qubits = vectors_of(run, QUBITS, who);
  const double *own = vectors_of(run, BESTS, who);
  const double *global = run_reals(run, GLOBAL, 0);
  // Eq. 20: the pivot A lies between L and G.
  INDEPENDENT_PASSES
  for (size_t d = 0; d < n; d++) {
    const Bloch between = bloch_mix(t->r[d], get(own, n, d), 1 - t->r[d], get(global, n, d));
    put(t->pivots, n, d, bloch_unit(between));
  }
  // Eq. 22: the axis A × X, not yet of length 1.
  INDEPENDENT_PASSES
  for (size_t d = 0; d < n; d++)
    put(t->axes, n, d, bloch_cross(get(t->pivots, n, d), get(qubits, n, d)));
  // δ, the paper's β(k): the angle from X to the pivot, or to the mean best.
  const double *centre = t->pivots;
  if (run_count(run, CENTRE) == CENTRE_MEAN) centre = run_reals(run, MEAN, 0);
  INDEPENDENT_PASSES
  for (size_t d = 0; d < n; d++) {
    const Bloch normal = bloch_cross(get(centre, n, d), get(qubits, n, d));
    t->across[d] = sqrt(bloch_dot(normal, normal));
    t->along[d] = bloch_dot(get(centre, n, d), get(qubits, n, d));
  }
  vector_math()->atan2(t->across, t->along, t->delta, n);
}

// Eq. 21: the angle is ±α·ln(1/u)·δ.
static void choose_angles(Run *run, const Turns *t) {
  const double least_delta = run_count(run, DELTA_FLOOR) != 0 ? BLOCH_LEAST_DELTA : 0;
  const double least_axis_squared = 1e-30;
  const size_t n = run->problem->dimensions;
  for (size_t d = 0; d < n; d++) t->u[d] = 1 - t->u[d]; // never 0
  vector_math()->log(t->u, t->angle, n);
  for (size_t d = 0; d < n; d++) {
    const double delta = t->delta[d] > least_delta ? t->delta[d] : least_delta;
    t->angle[d] = copysign(run_param(run, ALPHA) * t->angle[d] * delta, t->side[d] - 0.5);
    Bloch axis = get(t->axes, n, d);
    const bool off_pivot = bloch_dot(axis, axis) >= least_axis_squared;
    t->off_pivot[d] = off_pivot;
    if (!off_pivot && run_count(run, ESCAPE) == 0) {
      t->angle[d] = 0; // eq. 22 gives no axis, so the qubit stays on its pivot
      continue;
    }
    if (!off_pivot) {
      axis = bloch_cross(get(t->pivots, n, d), random_qubit(run));
      t->angle[d] = PI * t->u[d];
    }
    put(t->axes, n, d, bloch_unit(axis));
  }
}

static void tell_spin(Run *run, uint32_t who, uint32_t d, const Turns *t, Bloch from) {
  const size_t n = run->problem->dimensions;
  Event event = {.kind = EVENT_SPIN,
                 .who = who,
                 .where = d,
                 .spin = {.angle = t->angle[d],
                          .delta = t->delta[d],
                          .draw = t->u[d],
                          .off_pivot = t->off_pivot[d] != 0}};
  bloch_to_floats(from, event.spin.from);
  bloch_to_floats(get(t->pivots, n, d), event.spin.pivot);
  bloch_to_floats(get(t->axes, n, d), event.spin.axis);
  run_tell(run, &event);
}

// Eqs. 23 and 24, on vectors: X becomes the pivot, turned by the angle about the axis.
static inline Bloch turned(const Turns *t, size_t n, size_t d) {
  const Bloch pivot = get(t->pivots, n, d);
  const Bloch sideways = bloch_cross(get(t->axes, n, d), pivot);
  return bloch_unit(bloch_mix(t->cosine[d], pivot, t->sine[d], sideways));
}

// Eq. 24 as printed turns the mean best, which may have a part along the axis. That part stays.
static Bloch turned_mean(const Run *run, const Turns *t, size_t n, size_t d) {
  const bool has_no_axis = t->off_pivot[d] == 0 && run_count(run, ESCAPE) == 0;
  if (has_no_axis) return get(t->pivots, n, d);
  const Bloch mean = bloch_unit(get(run_reals(run, MEAN, 0), n, d));
  const Bloch axis = get(t->axes, n, d);
  const Bloch swung = bloch_mix(t->cosine[d], mean, t->sine[d], bloch_cross(axis, mean));
  return bloch_unit(bloch_mix(1, swung, (1 - t->cosine[d]) * bloch_dot(axis, mean), axis));
}

void bqpso_spin(Run *run, uint32_t who) {
  const size_t n = run->problem->dimensions;
  const Turns t = turns_in_scratch(run);
  random_fill(run_random(run), t.r, 3 * n); // r, side and u
  aim(run, who, &t);
  choose_angles(run, &t);
  vector_math()->sincos(t.angle, t.sine, t.cosine, n);
  double *qubits = vectors_of(run, QUBITS, who);
  const bool turns_mean = run_count(run, TURNED) == CENTRE_MEAN;
  const bool tells = run_wants(run, EVENT_BIT(EVENT_SPIN), who);
  if (tells || turns_mean) {
    for (uint32_t d = 0; d < n; d++) {
      const Bloch from = get(qubits, n, d);
      const Bloch to = turns_mean ? turned_mean(run, &t, n, d) : turned(&t, n, d);
      put(qubits, n, d, to);
      if (tells) tell_spin(run, who, d, &t, from);
    }
    if (!tells) run_skip_events(run, (uint32_t)n);
    return;
  }
  INDEPENDENT_PASSES
  for (size_t d = 0; d < n; d++) put(qubits, n, d, turned(&t, n, d));
  run_skip_events(run, (uint32_t)n);
}

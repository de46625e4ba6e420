// The numbers of the real-coded and the classical methods' own events.
#include <check.h>

#include "algos/engine/method.h"
#include "tests/pictures/event_step.h"

static void of_chain(Step *s) {
  const uint32_t chains = run_extent(s->now, EXTENT_CHAINS);
  const double *values = s->now->roles[ROLE_VALUES]->reals + (size_t)s->who * chains;
  say(s, s->who + 1);
  say(s, run_best_of(s->now, values, chains) + 1);
  say(s, value_of(s->now, ROLE_SCORES, s->who));
}

static void of_turn(Step *s) {
  say_owned_place(s);
  say_if_changed(s, angle_of(s, s->old, 0), angle_of(s, s->now, 0));
  say(s, degrees(inspect_angle(s->now, QUBIT_LEADER, s->who, s->where, 0)));
}

static void of_limit(Step *s) {
  const uint32_t which = s->event->limit.angle;
  say_owned_place(s);
  say_change(s, angle_of(s, s->old, which), angle_of(s, s->now, which));
}

static double cosine_to_pivot(const Step *s, const Run *run) {
  const float *pivot = s->event->spin.pivot;
  Bloch point;
  inspect_bloch(run, QUBIT_CURRENT, s->who, s->where, &point);
  return bloch_dot(point, (Bloch){.x = pivot[0], .y = pivot[1], .z = pivot[2]});
}

// The pivot is kept in floats, too coarse for a small angle, so the cosines are compared.
static void of_spin(Step *s) {
  const SpinEvent *spin = &s->event->spin;
  const bool from_pivot = spin->off_pivot && !inspect_traits(s->now).mean_centred;
  if (from_pivot && fabs(cosine_to_pivot(s, s->old) - cos(spin->delta)) > 1e-6)
    ck_abort_msg("the qubit was not δ from its pivot");
  if (fabs(cosine_to_pivot(s, s->now) - cos(spin->angle)) > 1e-6)
    ck_abort_msg("the qubit has not landed b from its pivot");
  say_owned_place(s);
  if (spin->off_pivot) say(s, degrees(spin->delta));
  if (spin->off_pivot || spin->angle != 0) say(s, degrees(spin->angle));
}

static void say_coordinates(Step *s) {
  say(s, inspect_coordinate(s->old, s->who, s->where));
  say(s, inspect_coordinate(s->now, s->who, s->where));
}

static void of_jump(Step *s) {
  say_owned_place(s);
  say_coordinates(s);
  say(s, s->event->jump.centre);
  say(s, s->event->jump.width);
}

static double length_of(const Run *run, Role role, uint32_t row) {
  double length = 0;
  for (uint32_t d = 0; d < run->problem->dimensions; d++)
    length = hypot(length, field_reals(run->roles[role], row)[d]);
  return length;
}

static void of_fly(Step *s) {
  say(s, s->who + 1);
  say_if_any(s, length_of(s->now, ROLE_VELOCITIES, s->who));
}

static void of_mix(Step *s) {
  const double *trial = field_reals(s->now->roles[ROLE_TRIAL_POINTS], s->who);
  uint32_t changed = 0;
  for (uint32_t d = 0; d < s->now->problem->dimensions; d++)
    changed += trial[d] != inspect_coordinate(s->now, s->who, d);
  // Donors that come up again give a variable the value that it has already.
  if (changed > s->event->mix.taken) ck_abort_msg("the trial differs in more than it took");
  say(s, s->who + 1);
  say(s, s->event->mix.taken);
  say(s, s->event->mix.base + 1);
}

static void of_breed(Step *s) {
  say(s, s->who + 1);
  say(s, s->event->breed.mother + 1);
  if (s->event->breed.crossed) say(s, s->event->breed.father + 1);
}

static void of_mutate(Step *s) {
  say(s, s->who + 1);
  say_place(s);
  if (s->now->problem->domain == DOMAIN_REAL) {
    say_coordinates(s);
    return;
  }
  say(s, gene_of(s, bits_of(s->old, ROLE_SAMPLES, s->who)));
  say(s, gene_of(s, bits_of(s->now, ROLE_SAMPLES, s->who)));
}

static void of_draw(Step *s) {
  const Problem *problem = s->now->problem;
  uint32_t walled = 0;
  for (uint32_t d = 0; d < problem->dimensions; d++) {
    const double x = inspect_coordinate(s->now, s->who, d);
    walled += x == problem->lower[d] || x == problem->upper[d];
  }
  say(s, s->who + 1);
  say(s, s->event->drawn.deviations);
  if (walled > 0) say(s, walled);
}

static void of_recentre(Step *s) {
  double distance = 0;
  for (uint32_t d = 0; d < s->now->problem->dimensions; d++)
    distance = hypot(distance,
                     value_of(s->now, ROLE_NORMAL_MEAN, d) - value_of(s->old, ROLE_NORMAL_MEAN, d));
  uint32_t parents = 0;
  for (uint32_t i = 0; i < inspect_solutions(s->now); i++)
    parents += value_of(s->now, ROLE_NORMAL_WEIGHTS, i) > 0;
  say(s, distance);
  say(s, parents);
}

static double axis_ratio(const Run *run) {
  double shortest = INFINITY;
  double longest = 0;
  for (uint32_t axis = 0; axis < run->problem->dimensions; axis++) {
    shortest = fmin(shortest, length_of(run, ROLE_NORMAL_AXES, axis));
    longest = fmax(longest, length_of(run, ROLE_NORMAL_AXES, axis));
  }
  return longest / shortest;
}

static void of_rescale(Step *s) {
  say_change(s, value_of(s->old, ROLE_NORMAL_STEP, 0), value_of(s->now, ROLE_NORMAL_STEP, 0));
}

void numbers_of_reals(Step *s) {
  switch (s->event->kind) {
  case EVENT_CHAIN: of_chain(s); break;
  case EVENT_TURN: of_turn(s); break;
  case EVENT_LIMIT: of_limit(s); break;
  case EVENT_SPIN: of_spin(s); break;
  case EVENT_JUMP: of_jump(s); break;
  case EVENT_FLY: of_fly(s); break;
  case EVENT_MIX: of_mix(s); break;
  case EVENT_BREED: of_breed(s); break;
  case EVENT_MUTATE: of_mutate(s); break;
  case EVENT_DRAW: of_draw(s); break;
  case EVENT_RECENTRE: of_recentre(s); break;
  case EVENT_RESHAPE: say_if_changed(s, axis_ratio(s->old), axis_ratio(s->now)); break;
  case EVENT_RESCALE: of_rescale(s); break;
  default: break;
  }
}

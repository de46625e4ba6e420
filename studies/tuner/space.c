#include "studies/tuner/space.h"

#include <math.h>
#include <string.h>

#include "algos/engine/idle.h"
#include "algos/engine/run.h"
#include "algos/engine/table.h"

// Why the parameter cannot be searched; NULL if it can.
static const char *objection(const Setup *setup, uint32_t param) {
  const ParamSpec *spec = &setup->algorithm->params[param];
  if (!setup_uses(setup, spec)) return "this set-up does not use it";
  if (setup->schedules[param] != NULL) return "it follows a schedule";
  if (spec->corrects) return "its other value only restores a fault of release 1";
  if (spec->role == PARAM_ROLE_COUNT_OUTSIDE) return "it changes the problem";
  if (spec->in_stop_rule) return "it belongs to the stop rule";
  return NULL;
}

static bool mark_named(const Setup *setup, const char *names, bool *chosen, Status *status) {
  const Algorithm *algorithm = setup->algorithm;
  for (const char *at = names;; at++) {
    const size_t length = strcspn(at, ",");
    Text name = text_of("%.*s", (int)length, at);
    uint32_t param = 0;
    if (!param_find(algorithm->params, algorithm->param_count, text_trim(name.text), &param,
                    status))
      return false;
    const char *reason = objection(setup, param);
    if (reason != NULL)
      return STATUS_MISUSE(status, "cannot tune %s: %s", algorithm->params[param].name, reason);
    chosen[param] = true;
    at += length;
    if (*at == '\0') return true;
  }
}

bool space_choose(const Setup *start, const char *names, Space *space, Status *status) {
  const Algorithm *algorithm = start->algorithm;
  bool chosen[PARAM_MOST] = {false};
  if (names != NULL && !mark_named(start, names, chosen, status)) return false;
  for (uint32_t i = 0; names == NULL && i < algorithm->param_count; i++) {
    // Eight entries would swamp the rest, so they are searched only where the table is custom.
    const bool idle_entry = table_owns(algorithm, i) && table_ignores(algorithm, start->params, i);
    chosen[i] = objection(start, i) == NULL && !idle_entry;
  }
  *space = (Space){.start = start};
  for (uint32_t i = 0; i < algorithm->param_count; i++) {
    if (!chosen[i]) continue;
    const uint32_t other = switched_off_by(algorithm, start->params, i);
    if (other == NO_INDEX || chosen[other]) {
      space->params[space->count++] = i;
    } else if (names != NULL) {
      const ParamSpec *spec = &algorithm->params[other];
      return STATUS_MISUSE(status, "cannot tune %s: it does nothing with %s=%s",
                           algorithm->params[i].name, spec->name,
                           param_format(spec, start->params[other]).text);
    }
  }
  return space->count > 0 || STATUS_MISUSE(status, "%s has no parameter to tune", algorithm->name);
}

void space_read(const Space *space, const Setup *setup, double *values) {
  for (size_t i = 0; i < space->count; i++) values[i] = setup->params[space->params[i]];
}

void space_apply(const Space *space, const double *values, Setup *setup) {
  for (size_t i = 0; i < space->count; i++) setup->params[space->params[i]] = values[i];
}

static const ParamSpec *spec_at(const Space *space, size_t index) {
  return &space->start->algorithm->params[space->params[index]];
}

static bool is_named(const ParamSpec *spec) {
  return spec->type == PARAM_SWITCH || spec->type == PARAM_CHOICE;
}

static double any_name(const ParamSpec *spec, Random *random) {
  enum { NOTCHES = 840 }; // they wrap, and every count of names up to 8 divides this
  return param_nudge(spec, 0, (int32_t)random_below(random, NOTCHES));
}

// Rates, angles and sizes act by their ratios, so a number's place is the square root of its share
// of the slider, which gives small values more room. A range with both signs stays even.
static double place_of(const ParamSpec *spec, double value) {
  const double fraction = param_to_fraction(spec, value);
  return spec->least < 0 ? fraction : sqrt(fraction);
}

static double value_at(const ParamSpec *spec, double place) {
  const double inside = clamp_f64(place, 0, 1);
  const double value = param_from_fraction(spec, spec->least < 0 ? inside : inside * inside);
  return value == 0 ? 0 : value; // never -0
}

void space_draw(const Space *space, Random *random, double *values) {
  for (size_t i = 0; i < space->count; i++) {
    const ParamSpec *spec = spec_at(space, i);
    values[i] = is_named(spec) ? any_name(spec, random) : value_at(spec, random_uniform(random));
  }
}

// Bell-shaped, with mean 0 and deviation 1.
static double bell(Random *random) {
  double sum = 0;
  for (uint32_t i = 0; i < 3; i++) sum += 2 * random_uniform(random) - 1;
  return sum;
}

void space_move(const Space *space, Random *random, double spread, double *values) {
  for (size_t i = 0; i < space->count; i++) {
    const ParamSpec *spec = spec_at(space, i);
    if (random_coin(random)) continue;
    if (!is_named(spec))
      values[i] = value_at(spec, place_of(spec, values[i]) + spread * bell(random));
    else if (random_chance(random, 2 * spread))
      values[i] = any_name(spec, random);
  }
}

bool space_settle(const Space *space, double *values) {
  Setup setup = *space->start;
  space_apply(space, values, &setup);
  for (size_t i = 0; i < space->count; i++)
    if (switched_off_by(setup.algorithm, setup.params, space->params[i]) != NO_INDEX)
      values[i] = space->start->params[space->params[i]];
  space_apply(space, values, &setup);
  Status refusal;
  return run_check(&setup, &refusal);
}

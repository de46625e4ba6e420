#include "algos/engine/state.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

#include "algos/engine/schedule.h"
#include "base/bits.h"

enum { ALIGNMENT = 32 };

// Every run has these, after its method's own: the best solution so far.
static const FieldSpec engine_fields[] = {
    {.name = "best_bits",
     .type = FIELD_BITS,
     .rows = EXTENT_ONE,
     .columns = EXTENT_BITS,
     .role = ROLE_BEST_BITS},
    {.name = "best_point",
     .type = FIELD_REAL,
     .rows = EXTENT_ONE,
     .columns = EXTENT_VARIABLES,
     .role = ROLE_BEST_POINT},
};

static size_t field_bytes(const Field *field) {
  const size_t element = field->spec->type == FIELD_WHOLE ? sizeof(uint32_t) : sizeof(uint64_t);
  const size_t bytes = field->rows * field->stride * element;
  return (bytes + ALIGNMENT - 1) / ALIGNMENT * ALIGNMENT;
}

// Rows of whole numbers are padded to 8 with zeros, so that kernels can work in whole vectors.
static Field shape(const Run *run, const FieldSpec *spec) {
  Field field = {
      .spec = spec, .rows = run_extent(run, spec->rows), .columns = run_extent(run, spec->columns)};
  field.stride = field.columns;
  if (spec->type == FIELD_BITS) field.stride = bits_words(field.columns);
  if (spec->type == FIELD_WHOLE) field.stride = (field.columns + 7) / 8 * 8;
  return field;
}

static bool check_fit(const Algorithm *algorithm, const Problem *problem, Status *status) {
  if (algorithm_fits(algorithm, problem->domain)) return true;
  const bool real = problem->domain == DOMAIN_REAL;
  const char *takes = real ? "bits" : "real numbers";
  const char *given = real ? "real numbers" : "bits";
  return STATUS_MISUSE(status, "%s works on %s, and %s is a problem over %s", algorithm->name,
                       takes, problem->info->name, given);
}

static bool add_field(Run *run, const FieldSpec *spec, Status *status) {
  Field *field = &run->fields[run->field_count++];
  *field = shape(run, spec);
  const uint64_t cells = (uint64_t)field->rows * field->columns;
  if (spec->role == ROLE_QBITS && cells > MOST_QBITS)
    return STATUS_MISUSE(status,
                         "this run would have %s Q-bits, past the limit of %s; lower the "
                         "population, the dimensions or the bits",
                         number_grouped(cells).text, number_grouped(MOST_QBITS).text);
  if (cells > 0 && spec->role != ROLE_NONE) run->roles[spec->role] = field;
  run->state_size += field_bytes(field);
  return true;
}

bool state_plan(Run *run, Status *status) {
  const Algorithm *algorithm = run->setup.algorithm;
  const Problem *problem = run->problem;
  if (!check_fit(algorithm, problem, status) || !algorithm->plan(&run->setup, &run->plan, status))
    return false;
  for (uint32_t i = 0; i < algorithm->param_count; i++)
    if (!schedule_check(&run->setup, i, run->setup.schedules[i], status)) return false;
  const bool real = problem->domain == DOMAIN_REAL;
  run->plan.extents[EXTENT_ONE] = 1;
  run->plan.extents[EXTENT_VARIABLES] = real ? problem->dimensions : 0;
  run->plan.extents[EXTENT_BITS] = problem->dimensions * (real ? run->plan.bits : 1);
  run->field_count = 0;
  run->state_size = sizeof(State);
  for (size_t i = 0; i < algorithm->field_count; i++)
    if (!add_field(run, &algorithm->fields[i], status)) return false;
  for (size_t i = 0; i < COUNT_OF(engine_fields); i++)
    if (!add_field(run, &engine_fields[i], status)) return false;
  if (run->state_size <= MOST_STATE_BYTES) return true;
  return STATUS_MISUSE(status,
                       "this run's state would take %zu MB, past the limit of %d MB; lower the "
                       "population or the dimensions",
                       run->state_size >> 20, MOST_STATE_BYTES >> 20);
}

bool state_create(Run *run, Status *status) {
  State *state = aligned_alloc(ALIGNMENT, run->state_size);
  if (state == NULL) return STATUS_NO_MEMORY(status);
  run->state = state;
  memset(state, 0, sizeof *state);
  random_seed(&state->random, run->setup.seed);
  memcpy(state->params, run->setup.params, sizeof state->params);
  state->best_value = NAN;
  uint64_t *next = state->data;
  for (Field *field = run->fields; field < run->fields + run->field_count; field++) {
    field->words = next;
    next += field_bytes(field) / sizeof *next;
    field_clear(field);
  }
  return true;
}

State *state_clone(const Run *run) {
  State *copy = aligned_alloc(ALIGNMENT, run->state_size);
  if (copy != NULL) memcpy(copy, run->state, run->state_size);
  return copy;
}

void state_restore(Run *run, const State *state) { memcpy(run->state, state, run->state_size); }

bool field_is_blank(const Field *field) {
  for (size_t i = 0; i < field->rows * field->stride; i++) {
    switch (field->spec->type) {
    case FIELD_VALUE:
      if (!isnan(field->reals[i])) return false;
      break;
    case FIELD_WHOLE:
      if (field->wholes[i] != 0) return false;
      break;
    case FIELD_REAL:
    case FIELD_BITS:
      if (field->words[i] != 0) return false;
      break;
    }
  }
  return true;
}

void field_clear(const Field *field) {
  memset(field->words, 0, field_bytes(field));
  if (field->spec->type != FIELD_VALUE) return;
  for (size_t i = 0; i < field->rows * field->stride; i++) field->reals[i] = NAN;
}

static bool check_field(const Field *field, Status *status) {
  const FieldSpec *spec = field->spec;
  if (spec->type != FIELD_WHOLE) return true;
  for (size_t i = 0; i < field->rows * field->stride; i++)
    if (field->wholes[i] > spec->most)
      return STATUS_FAIL(status, "its field '%s' holds a value above %u", spec->name, spec->most);
  return true;
}

bool state_check(const Run *run, Status *status) {
  const State *state = run->state;
  const Algorithm *algorithm = run->setup.algorithm;
  if (state->phase >= algorithm->phase_count ||
      !phase_is_in(&algorithm->phases[state->phase], state->generation))
    return STATUS_FAIL(status, "its phase is not one of that generation");
  if (!random_is_alive(&state->random))
    return STATUS_FAIL(status, "its random stream is all zeros");
  for (size_t i = 0; i < algorithm->param_count; i++) {
    const ParamSpec *spec = &algorithm->params[i];
    if (!param_is_valid(spec, state->params[i]) ||
        (spec->restart && state->params[i] != run->setup.params[i]))
      return STATUS_FAIL(status, "its parameter '%s' does not fit the set-up", spec->name);
  }
  for (size_t i = 0; i < run->field_count; i++)
    if (!check_field(&run->fields[i], status)) return false;
  return true;
}

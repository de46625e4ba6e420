#include "algos/engine/state.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

#include "algos/registry.h"
#include "base/bits.h"
#include "base/hash.h"

enum { ALIGNMENT = 32 };

static const FieldSpec engine_fields[] = {
    {"best_bits", FIELD_BITS, EXTENT_ONE, EXTENT_BITS, .role = ROLE_BEST_BITS},
    {"best_point", FIELD_REAL, EXTENT_ONE, EXTENT_VARIABLES, .role = ROLE_BEST_POINT}};

static size_t field_bytes(const Field *field) {
  const size_t bytes = field->rows * field->stride * (field->spec->type == FIELD_WHOLE ? 4 : 8);
  return (bytes + ALIGNMENT - 1) / ALIGNMENT * ALIGNMENT;
}

// Rows of whole numbers are padded to 8 with zeros, so that kernels can work in whole vectors.
static Field shape(const Run *run, const FieldSpec *spec) {
  Field field = {
      .spec = spec, .rows = run_extent(run, spec->rows), .columns = run_extent(run, spec->columns)};
  field.stride = spec->type == FIELD_BITS    ? bits_words(field.columns)
                 : spec->type == FIELD_WHOLE ? (field.columns + 7) / 8 * 8
                                             : field.columns;
  return field;
}

bool state_plan(Run *run, Status *status) {
  const Algorithm *algorithm = run->setup.algorithm;
  const Problem *problem = run->problem;
  if (!algorithm_check_fit(algorithm, problem, status) ||
      !algorithm->plan(&run->setup, &run->plan, status))
    return false;
  const bool real = problem->domain == DOMAIN_REAL;
  run->plan.extents[EXTENT_ONE] = 1;
  run->plan.extents[EXTENT_VARIABLES] = real ? problem->dimensions : 0;
  run->plan.extents[EXTENT_BITS] = problem->dimensions * (real ? run->plan.bits : 1);
  run->field_count = algorithm->field_count + COUNT_OF(engine_fields);
  run->state_size = sizeof(State);
  for (size_t i = 0; i < run->field_count; i++) {
    const Field *field = &run->fields[i];
    run->fields[i] =
        shape(run, i < algorithm->field_count ? &algorithm->fields[i]
                                              : &engine_fields[i - algorithm->field_count]);
    const uint64_t cells = (uint64_t)field->rows * field->columns;
    if (field->spec->role == ROLE_QBITS && cells > MOST_QBITS)
      return STATUS_MISUSE(status,
                           "this run would have %s Q-bits, past the limit of %s; lower the "
                           "population, the dimensions or the bits",
                           number_grouped(cells).text, number_grouped(MOST_QBITS).text);
    if (cells > 0 && field->spec->role != ROLE_NONE) run->roles[field->spec->role] = field;
    run->state_size += field_bytes(field);
  }
  if (run->state_size <= MOST_STATE_BYTES) return true;
  return STATUS_MISUSE(status,
                       "this run's state would take %zu MB, past the limit of %d MB; lower the "
                       "population or the dimensions",
                       run->state_size >> 20, MOST_STATE_BYTES >> 20);
}

bool state_create(Run *run, Status *status) {
  State *state = run->state = aligned_alloc(ALIGNMENT, run->state_size);
  if (state == NULL) return STATUS_NO_MEMORY(status);
  memset(state, 0, run->state_size);
  random_seed(&state->random, run->setup.seed);
  memcpy(state->params, run->setup.params, sizeof state->params);
  state->best_value = NAN;
  uint64_t *next = state->data;
  for (Field *field = run->fields; field < run->fields + run->field_count; field++) {
    field->words = next;
    next += field_bytes(field) / sizeof *next;
    for (size_t i = 0; field->spec->type == FIELD_VALUE && i < field->rows * field->stride; i++)
      field->reals[i] = NAN;
  }
  return true;
}

State *state_clone(const Run *run) {
  State *copy = aligned_alloc(ALIGNMENT, run->state_size);
  return copy != NULL ? memcpy(copy, run->state, run->state_size) : NULL;
}

void state_restore(Run *run, const State *state) { memcpy(run->state, state, run->state_size); }

// Processors differ in the NaN that they produce, so all count as one.
static uint64_t hash_real(uint64_t hash, double value) {
  uint64_t word = UINT64_MAX;
  if (!isnan(value)) memcpy(&word, &value, sizeof word);
  return hash_add(hash, word);
}

static uint64_t hash_field(uint64_t hash, const Field *field) {
  const FieldType type = field->spec->type;
  const size_t length = type == FIELD_BITS ? field->stride : field->columns;
  for (size_t row = 0; row < field->rows; row++) {
    for (size_t i = 0; i < length; i++) {
      if (type == FIELD_BITS)
        hash = hash_add(hash, field_bits(field, row)[i]);
      else if (type == FIELD_WHOLE)
        hash = hash_add(hash, field_wholes(field, row)[i]);
      else
        hash = hash_real(hash, field_reals(field, row)[i]);
    }
  }
  return hash;
}

uint64_t state_hash(const Run *run) {
  const State *state = run->state;
  const uint64_t counters[] = {state->generation, state->phase, state->evaluations, state->marks};
  uint64_t hash = hash_real(0, state->best_value);
  for (size_t i = 0; i < COUNT_OF(counters); i++) hash = hash_add(hash, counters[i]);
  for (size_t i = 0; i < run->setup.algorithm->param_count; i++)
    hash = hash_real(hash, state->params[i]);
  for (size_t word = 0; word < 4; word++) {
    hash = hash_add(hash, state->random.single[word]);
    for (size_t lane = 0; lane < RANDOM_LANES; lane++)
      hash = hash_add(hash, state->random.lanes[word][lane]);
  }
  for (size_t i = 0; i < run->field_count; i++) hash = hash_field(hash, &run->fields[i]);
  return hash;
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
  for (const Field *field = run->fields; field < run->fields + run->field_count; field++)
    for (size_t i = 0; field->spec->type == FIELD_WHOLE && i < field->rows * field->stride; i++)
      if (field->wholes[i] > field->spec->most)
        return STATUS_FAIL(status, "its field '%s' holds a value above %u", field->spec->name,
                           field->spec->most);
  return true;
}

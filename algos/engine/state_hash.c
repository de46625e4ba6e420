// The state's hash, which sessions and scripts keep. What release 1 had is hashed in its order;
// what was added is hashed with its name, in any order, and only while it is in use.
#include <math.h>
#include <string.h>

#include "algos/engine/released.h"
#include "algos/engine/state.h"
#include "base/hash.h"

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

static uint64_t hash_name(const char *name) {
  uint64_t hash = 0;
  for (; *name != '\0'; name++) hash = hash_add(hash, (uint8_t)*name);
  return hash;
}

// An added phase counts as the released one before it, so a generation ends on the same hash.
static uint64_t phase_code(const Run *run, const Released *released) {
  const Phase *phases = run->setup.algorithm->phases;
  for (uint32_t count = run->state->phase + 1; count > 0; count--) {
    const Phase *phase = &phases[count - 1];
    const uint32_t place = released_place(released->phases, phase->name);
    if (place != NO_INDEX && phase_is_in(phase, run->state->generation)) return place;
  }
  return hash_name(phases[run->state->phase].name);
}

static uint64_t hash_params(uint64_t hash, const Run *run, const Released *released) {
  const Algorithm *algorithm = run->setup.algorithm;
  double in_order[PARAM_MOST] = {0};
  size_t count = 0;
  uint64_t added = 0; // a sum, so that their order does not matter
  for (size_t i = 0; i < algorithm->param_count; i++) {
    const ParamSpec *spec = &algorithm->params[i];
    const double value = run->state->params[i];
    const uint32_t place = released_place(released->params, spec->name);
    if (place != NO_INDEX) {
      in_order[place] = value;
      count++;
    } else if (!spec->corrects && value != param_when_absent(spec)) {
      added += hash_real(hash_name(spec->name), value);
    }
  }
  for (size_t i = 0; i < count; i++) hash = hash_real(hash, in_order[i]);
  return hash + added;
}

static uint64_t hash_random(uint64_t hash, const Random *random) {
  for (size_t word = 0; word < COUNT_OF(random->single); word++) {
    hash = hash_add(hash, random->single[word]);
    for (size_t lane = 0; lane < RANDOM_LANES; lane++)
      hash = hash_add(hash, random->lanes[word][lane]);
  }
  return hash;
}

static uint64_t hash_fields(uint64_t hash, const Run *run, const Released *released) {
  const Field *in_order[COUNT_OF(run->fields)] = {0};
  uint64_t added = 0;
  for (size_t i = 0; i < run->field_count; i++) {
    const Field *field = &run->fields[i];
    const uint32_t place = released_place(released->fields, field->spec->name);
    if (place != NO_INDEX)
      in_order[place] = field;
    else if (!field_is_blank(field))
      added += hash_field(hash_name(field->spec->name), field);
  }
  for (size_t i = 0; i < COUNT_OF(in_order); i++)
    if (in_order[i] != NULL) hash = hash_field(hash, in_order[i]);
  return hash + added;
}

uint64_t state_hash(const Run *run) {
  const State *state = run->state;
  const Released *released = released_method(run->setup.algorithm);
  uint64_t hash = hash_real(0, state->best_value);
  hash = hash_add(hash, state->generation);
  hash = hash_add(hash, phase_code(run, released));
  hash = hash_add(hash, state->evaluations);
  hash = hash_add(hash, state->marks);
  hash = hash_params(hash, run, released);
  hash = hash_random(hash, &state->random);
  return hash_fields(hash, run, released);
}

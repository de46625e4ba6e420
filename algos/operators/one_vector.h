// What the methods share that draw all their solutions from one string of Q-bits. Their tables
// begin with these parameters and fields. Real variables are Gray-coded.
#pragma once

#include "algos/engine/method.h"
#include "algos/operators/qbits.h"

enum { VECTOR_POPULATION, VECTOR_BITS, VECTOR_PARAM_COUNT };
enum {
  VECTOR_QBITS,
  VECTOR_SOLUTIONS,
  VECTOR_VALUES,
  VECTOR_GUIDE,
  VECTOR_GUIDE_VALUE,
  VECTOR_FIELD_COUNT
};

#define VECTOR_PARAMS(population)                                                                  \
  [VECTOR_POPULATION] = PARAM_POPULATION(2, population, "Solutions drawn in each generation"),     \
  [VECTOR_BITS] = PARAM_BITS(18, "Bits for each real variable")

// One row with a place for each bit.
#define VECTOR_ROW(name_, type_, role_, most_)                                                     \
  {                                                                                                \
    .name = (name_), .type = (type_), .rows = EXTENT_ONE, .columns = EXTENT_BITS, .role = (role_), \
    .most = (most_)                                                                                \
  }

#define VECTOR_FIELDS                                                                              \
  [VECTOR_QBITS] = QBITS_FIELD(EXTENT_ONE), [VECTOR_SOLUTIONS] = SOLUTIONS_FIELD,                  \
  [VECTOR_VALUES] = VALUES_FIELD(EXTENT_SAMPLES),                                                  \
  [VECTOR_GUIDE] = VECTOR_ROW("guide", FIELD_BITS, ROLE_GUIDE_BITS, 0),                            \
  [VECTOR_GUIDE_VALUE] = {.name = "guide_value", .type = FIELD_VALUE, .role = ROLE_GUIDE_VALUES}

#define VECTOR_SAMPLE_PHASE                                                                        \
  {                                                                                                \
    .name = "measure", .title = "Measure",                                                         \
    .summary = "Solutions are drawn from the probabilities.", .when = WHEN_LOOPING,                \
    .work = qbits_sample_all, .picture = PICTURE_MEASURE, .code = {                                \
      {"N times: 1 if U < P, else 0", EVENT_BIT(EVENT_OBSERVE)},                                   \
      {"  repair until it is valid", EVENT_BIT(EVENT_REPAIR)},                                     \
      {"  evaluate it", EVENT_BIT(EVENT_EVALUATE)}                                                 \
    }                                                                                              \
  }

bool vector_plan(const Setup *setup, Plan *plan, Status *status);
// Every P(1) becomes one half.
void vector_start(Run *run);
// Makes a solution the guide, and tells of it.
void vector_follow(Run *run, const uint64_t *bits, double value);
// Copies a solution of this generation into ROLE_WORST_BITS.
void vector_shun(Run *run, uint32_t solution);

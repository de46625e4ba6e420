// The FieldSpecs that several methods declare alike. Sessions hold their names.
#pragma once

#include "algos/encoding/kernels.h"
#include "algos/engine/algorithm.h"

// A matrix of thresholds in each row.
#define QBITS_FIELD(rows_)                                                                         \
  {                                                                                                \
    .name = "qbits", .type = FIELD_WHOLE, .rows = (rows_), .columns = EXTENT_BITS,                 \
    .role = ROLE_QBITS, .most = QBIT_ONE                                                           \
  }

// Each individual's Q-bits as angles, in the kernels' units.
#define ANGLES_FIELD                                                                               \
  {                                                                                                \
    .name = "angles", .type = FIELD_WHOLE, .rows = EXTENT_POPULATION, .columns = EXTENT_BITS,      \
    .most = ANGLE_RIGHT                                                                            \
  }

// The generation's solutions, as bits.
#define SOLUTIONS_FIELD                                                                            \
  {                                                                                                \
    .name = "solutions", .type = FIELD_BITS, .rows = EXTENT_SAMPLES, .columns = EXTENT_BITS,       \
    .role = ROLE_SAMPLES                                                                           \
  }

// The generation's solutions, as real numbers.
#define POINTS_FIELD(rows_)                                                                        \
  {                                                                                                \
    .name = "points", .type = FIELD_REAL, .rows = (rows_), .columns = EXTENT_VARIABLES,            \
    .role = ROLE_POINTS                                                                            \
  }

// The value of each solution.
#define VALUES_FIELD(columns_)                                                                     \
  {                                                                                                \
    .name = "values", .type = FIELD_VALUE, .rows = EXTENT_ONE, .columns = (columns_),              \
    .role = ROLE_VALUES                                                                            \
  }

// The value of each individual's best chain.
#define SCORES_FIELD                                                                               \
  {                                                                                                \
    .name = "scores", .type = FIELD_VALUE, .rows = EXTENT_ONE, .columns = EXTENT_POPULATION,       \
    .role = ROLE_SCORES                                                                            \
  }

// The solution that each individual moves toward, as bits.
#define GUIDE_BITS_FIELD                                                                           \
  {                                                                                                \
    .name = "guides", .type = FIELD_BITS, .rows = EXTENT_POPULATION, .columns = EXTENT_BITS,       \
    .role = ROLE_GUIDE_BITS                                                                        \
  }

// Each individual's best point.
#define GUIDE_POINTS_FIELD                                                                         \
  {                                                                                                \
    .name = "guides", .type = FIELD_REAL, .rows = EXTENT_POPULATION, .columns = EXTENT_VARIABLES,  \
    .role = ROLE_GUIDE_POINTS                                                                      \
  }

// The value of each individual's guide.
#define GUIDE_VALUES_FIELD                                                                         \
  {                                                                                                \
    .name = "guide_values", .type = FIELD_VALUE, .rows = EXTENT_ONE, .columns = EXTENT_POPULATION, \
    .role = ROLE_GUIDE_VALUES                                                                      \
  }

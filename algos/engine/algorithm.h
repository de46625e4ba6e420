// An algorithm is one constant table. From it the engine derives stepping, copying, hashing and
// saving, and the visualizer its screens. docs/architecture.md walks through adding one.
#pragma once

#include "algos/encoding/encoding.h"
#include "algos/engine/event.h"
#include "base/param.h"

typedef struct Run Run;
typedef struct Setup Setup;

enum {
  POPULATION_MOST = 10000,
  FIELD_MOST = 24,
  PHASE_MOST = 12,
  PHASE_MOST_LINES = 7,
  GAUGE_MOST = 6
};

// The sizes that a field's rows and columns can have.
typedef enum {
  EXTENT_ONE,
  EXTENT_VARIABLES, // of a real problem; else 0
  EXTENT_BITS,      // in one encoded solution; else 0
  EXTENT_POPULATION,
  EXTENT_SAMPLES,    // solutions evaluated in a generation; each individual's are consecutive
  EXTENT_CHAINS,     // solutions an individual
  EXTENT_ANGLES,     // angles a variable
  EXTENT_ALL_ANGLES, // the same, times the population
  EXTENT_COUNT
} Extent;

// The algorithm's choices for one set-up. The engine fills in the first three extents.
typedef struct {
  uint32_t extents[EXTENT_COUNT];
  EncodingKind encoding;
  EncodingOrigin origin;
  uint32_t bits;       // a variable, where real numbers are encoded
  uint32_t whole_bits; // as in Encoding
} Plan;

typedef enum {
  FIELD_REAL,  // double
  FIELD_VALUE, // double: an objective value, NaN until there is one
  FIELD_BITS,  // packed, as in base/bits.h
  FIELD_WHOLE, // uint32_t
} FieldType;

// What a field is, for views and statistics, which never ask for an algorithm by name.
typedef enum {
  ROLE_NONE,
  ROLE_QBITS,        // thresholds (see encoding/qbit.h), a matrix a row
  ROLE_SAMPLES,      // solutions as bits, one a row
  ROLE_POINTS,       // solutions as real numbers, one a row
  ROLE_VALUES,       // one row: the value of each sample or point
  ROLE_SCORES,       // one row: the value of each individual, where it has several chains
  ROLE_GUIDE_BITS,   // for each Q-bit matrix, the solution that it moves toward
  ROLE_GUIDE_POINTS, // each individual's best point
  ROLE_GUIDE_VALUES, // one row: the value of each guide
  ROLE_WORST_BITS,   // the solution that the Q-bits move away from
  ROLE_CENTRE,       // one row: the mean best point
  ROLE_ANGLES,       // θ, φ and β: EXTENT_ANGLES rows an individual
  ROLE_LEADER_ANGLES,
  ROLE_SPHERE, // unit vectors: an x, a y and a z row an individual
  ROLE_GUIDE_SPHERE,
  ROLE_LEADER_SPHERE,
  ROLE_EXPLORING, // one whole number: 1 during phase I of a two-phase method
  ROLE_BEST_BITS, // these two belong to the engine
  ROLE_BEST_POINT,
  // A normal distribution: mean + step size · Σ z·axis, for standard normal z, one for each axis.
  ROLE_NORMAL_MEAN,    // one row
  ROLE_NORMAL_STEP,    // one number
  ROLE_NORMAL_AXES,    // an axis a row, in widths of the box
  ROLE_NORMAL_WEIGHTS, // one row: each point's share in the mean; 0 until they are ranked
  ROLE_TRIAL_POINTS,   // a rival for each of ROLE_POINTS
  ROLE_VELOCITIES,     // of ROLE_POINTS
  ROLE_PARENT_POINTS,  // ROLE_POINTS of the generation before
  ROLE_PARENT_SAMPLES, // ROLE_SAMPLES of the generation before
  ROLE_PAIR_ONES,      // where Q-bits are paired: at a pair's first, the threshold of 11
  ROLE_COUNT
} Role;

// A named array in the state. It holds no pointers.
typedef struct {
  const char *name;
  FieldType type;
  Extent rows, columns;
  Role role;
  uint32_t most; // the highest value that a FIELD_WHOLE may hold
} FieldSpec;

typedef struct {
  const char *text;
  EventSet events; // the line is current when one of these has just happened
} CodeLine;

typedef enum { WHEN_LOOPING, WHEN_STARTING, WHEN_ALWAYS } When; // starting is generation 0

// How a phase's work is shown: on binary Q-bits, or from PICTURE_DIFFERENCE on, without them.
typedef enum {
  PICTURE_GUIDED,     // a solution beside its guide, or beside its Q-bits while there is no guide
  PICTURE_QBITS,      // the Q-bits alone, as nothing has been measured yet
  PICTURE_MEASURE,    // a solution beside the Q-bits that it is measured from, with its repairs
  PICTURE_TABU,       // the best and the worst, and how the Q-bits move between them
  PICTURE_STUCK,      // the stuck counter, and the flips once it fires
  PICTURE_FLIPS,      // the Q-bits before and after a NOT gate
  PICTURE_ATTEMPT,    // an entanglement attempt
  PICTURE_CHANGE,     // a solution before and after a local search
  PICTURE_DIFFERENCE, // a base, a difference, and the trial made from them
  PICTURE_PULLS,      // the three pulls on a particle
  PICTURE_FAMILY,     // two parents and their child
  PICTURE_NEIGHBOUR,  // a move toward a neighbour, or away
} Picture;

// A phase does one thing. It leaves its loops once run_going() is false, and reports each step
// after taking it, so that the state at an event shows that event.
typedef struct {
  const char *name, *title;
  const char *summary; // a sentence on what it does
  When when;
  void (*work)(Run *run);
  const char *(*why_idle)(const Run *run); // optional: why it is skipped now, or NULL if it is not
  CodeLine code[PHASE_MOST_LINES];
  // Optional: the text of a line that the run's settings change, or NULL for the line as it is.
  const char *(*line_instead)(const Run *run, size_t line);
  Picture picture;
  bool puts_best_back; // it may give B's angles to a chromosome, and has no event for that
} Phase;

// A line of the phase's pseudocode, as this run follows it.
static inline const char *phase_line(const Phase *phase, const Run *run, size_t line) {
  const char *instead = phase->line_instead != NULL ? phase->line_instead(run, line) : NULL;
  return instead != NULL ? instead : phase->code[line].text;
}

// Han and Kim's measures, which curves and figures record for any method that has them.
typedef enum {
  GAUGE_ROLE_NONE,
  GAUGE_ROLE_PROB,
  GAUGE_ROLE_CAV,
  GAUGE_ROLE_CMAX,
  GAUGE_ROLE_ENTROPY,
  GAUGE_ROLE_COUNT
} GaugeRole;

// A number worth watching.
typedef struct {
  const char *label;
  GaugeRole role;
  double value, most;
  double threshold; // NaN for none
  bool counter;     // a whole number out of `most`, shown in the header
} Gauge;

// A place where the method, with its defaults, is not what its paper prints.
typedef struct {
  const char *paper, *ours; // a sentence each
  // The setting that runs it as printed. Both are NULL for a guess, where the paper is silent.
  const char *param, *value;
} Departure;

// The headings under which the methods are offered.
typedef enum {
  FAMILY_CLASSICAL,
  FAMILY_TABU,
  FAMILY_QBITS,
  FAMILY_CHAINS,
  FAMILY_SWARMS,
  FAMILY_COUNT
} MethodFamily;

typedef struct {
  const char *name, *title;
  const char *full_name; // where the title is an abbreviation; else NULL
  MethodFamily family;
  const char *summary, *citation;
  bool takes_reals, takes_bits;
  uint64_t generations; // by default
  const ParamSpec *params;
  const FieldSpec *fields;
  const Phase *phases; // the first is WHEN_STARTING and calls no objective; the last is not
  size_t param_count, field_count, phase_count;
  bool (*plan)(const Setup *setup, Plan *plan, Status *status);

  // Optional from here on.
  const Departure *departures;
  size_t departure_count;
  bool (*stops_itself)(const double *params); // with these parameters it has its own stop rule
  bool (*finished)(const Run *run);           // asked at the end of each generation; cheap
  size_t (*gauges)(const Run *run, Gauge gauges[GAUGE_MOST]);
  // For Q-bits that are more than their threshold, and for qubits on the sphere.
  void (*set_qbit)(Run *run, uint32_t who, uint32_t where, double probability);
  void (*flip)(Run *run, uint32_t who, uint32_t where);
} Algorithm;

static inline bool algorithm_fits(const Algorithm *algorithm, Domain domain) {
  return domain == DOMAIN_REAL ? algorithm->takes_reals : algorithm->takes_bits;
}

// The index of its parameter with this role; NO_INDEX if it has none.
static inline uint32_t algorithm_param(const Algorithm *algorithm, ParamRole role) {
  for (uint32_t i = 0; i < algorithm->param_count; i++)
    if (algorithm->params[i].role == role) return i;
  return NO_INDEX;
}

#define ALGORITHM_TABLES(params_, fields_, phases_)                                                \
  .params = (params_), .param_count = COUNT_OF(params_), .fields = (fields_),                      \
  .field_count = COUNT_OF(fields_), .phases = (phases_), .phase_count = COUNT_OF(phases_)

#define ALGORITHM_DEPARTURES(table) .departures = (table), .departure_count = COUNT_OF(table)

// The parameter that nearly every method has.
#define PARAM_POPULATION(least_, initial_, help_)                                                  \
  {                                                                                                \
    .name = "population", .role = PARAM_ROLE_POPULATION, .symbol = "N", .type = PARAM_INTEGER,     \
    .least = (least_), .most = POPULATION_MOST, .initial = (initial_), .slider_most = 200,         \
    .restart = true, .help = (help_)                                                               \
  }
#define PARAM_BITS(initial_, help_)                                                                \
  {                                                                                                \
    .name = "bits", .role = PARAM_ROLE_BITS, .type = PARAM_INTEGER, .least = 2,                    \
    .most = ENCODING_MOST_BITS, .initial = (initial_), .restart = true, .use = USED_ON_REALS,      \
    .help = (help_)                                                                                \
  }
#define PARAM_FRACTION(name_, symbol_, initial_, step_, help_)                                     \
  {                                                                                                \
    .name = (name_), .symbol = (symbol_), .type = PARAM_REAL, .most = 1, .initial = (initial_),    \
    .step = (step_), .help = (help_)                                                               \
  }

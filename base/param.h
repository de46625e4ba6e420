// A parameter, declared once. Flags, sliders, JSON and help all derive from its ParamSpec.
#pragma once

#include "base/number.h"
#include "base/status.h"
#include "base/text.h"

typedef enum { PARAM_INTEGER, PARAM_REAL, PARAM_ANGLE, PARAM_SWITCH, PARAM_CHOICE } ParamType;

typedef enum { USED_ALWAYS, USED_ON_REALS, USED_ON_BITS, USED_NEVER } ParamUse;

// What a parameter is, for code that serves every method and so cannot go by a name or a position.
typedef enum {
  PARAM_ROLE_NONE,
  PARAM_ROLE_POPULATION,
  PARAM_ROLE_BITS,          // for each real variable
  PARAM_ROLE_ANGLE,         // of one rotation
  PARAM_ROLE_TABLE,         // chooses the rotation table
  PARAM_ROLE_EPSILON,       // of the Hε gate
  PARAM_ROLE_GROUP,         // individuals that share their best
  PARAM_ROLE_MIGRATION,     // generations between global migrations
  PARAM_ROLE_SPREAD,        // of the groups' starting points; only a two-phase method has one
  PARAM_ROLE_ALPHA,         // scales a swarm's well or rotation
  PARAM_ROLE_CENTRE,        // not 0 if a well or rotation is measured to the mean best
  PARAM_ROLE_DELTA_FLOOR,   // not 0 if the angle that scales a rotation has a least value
  PARAM_ROLE_COUNT_OUTSIDE, // not 0 if a point outside the box may be the best so far
  PARAM_ROLE_TOWARD_WORST,  // not 0 if a Q-bit moves toward the worst solution's bit
  PARAM_ROLE_TURN_MEAN,     // not 0 if a rotation turns the mean best, and not the pivot
  PARAM_ROLE_ESCAPE,        // not 0 if a qubit on its pivot leaves at random
  PARAM_ROLE_MIRROR,        // not 0 if a chain's +1 is the box's lower wall
} ParamRole;

enum { PARAM_MOST = 32 };

// Every value is held as a double: a switch as 0 or 1, a choice as its index, an angle in radians.
typedef struct {
  const char *name;
  const char *symbol; // the paper's, or NULL
  ParamType type;
  double least, most;         // inclusive; unused by switches and choices
  double initial;             // the default
  double step;                // one notch of the slider
  double slider_most;         // where the slider ends, if short of `most`
  const char *const *choices; // ends with NULL
  bool restart;               // cannot change while a run is under way
  ParamUse use;               // the visualizer greys out what the run does not use
  const char *help;           // one line
  ParamRole role;
  // For a parameter added to a method whose default changes what the method does: the value that
  // behaves as it did without the parameter. Set both with PARAM_FORMERLY.
  bool has_former;
  double former;
  // It chooses between a corrected behaviour and the former one. The state's hash leaves it out, so
  // a run keeps its hash unless the correction changes what it does. Set with PARAM_CORRECTS.
  bool corrects;
  bool in_stop_rule; // it says when a run ends, not how it searches
  // It does nothing unless another of the method's parameters has this value. Set with PARAM_NEEDS.
  bool has_need;
  uint32_t needed_param;
  double needed_value;
} ParamSpec;

#define PARAM_FORMERLY(value) .has_former = true, .former = (value)
#define PARAM_CORRECTS(former_value) PARAM_FORMERLY(former_value), .corrects = true
#define PARAM_NEEDS(param, value) .has_need = true, .needed_param = (param), .needed_value = (value)

// The value of an added parameter in a session that does not mention it.
static inline double param_when_absent(const ParamSpec *spec) {
  return spec->has_former ? spec->former : spec->initial;
}

// The index of the parameter with this name.
bool param_find(const ParamSpec *specs, size_t count, const char *name, uint32_t *index,
                Status *status);

bool param_parse(const ParamSpec *spec, const char *text, double *value, Status *status);
bool param_is_valid(const ParamSpec *spec, double value);

// Text that param_parse reads back as exactly this value: "0.3", "0.01pi", "on", "gray".
NumberText param_format(const ParamSpec *spec, double value);

// What it accepts: "0 to 1", "on or off", "gray, binary or sign-magnitude".
Text param_describe_range(const ParamSpec *spec);
const char *param_type_name(ParamType type);

// The value moved by some notches of the slider and kept in range; switches and choices wrap.
double param_nudge(const ParamSpec *spec, double value, int32_t notches);
// Between a value and its place along the slider, from 0 to 1.
double param_to_fraction(const ParamSpec *spec, double value);
double param_from_fraction(const ParamSpec *spec, double fraction);

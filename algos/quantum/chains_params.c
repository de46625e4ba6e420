// The parameters of dcqiea, tcqiea and fcqiea.
#include "algos/quantum/chains.h"
#include "base/portable.h"

static const char *const steps[] = {"fixed", "proportional", NULL};
static const char *const ties[] = {"random", "stay", NULL};
static const char *const equals[] = {"old", "new", NULL};
static const char *const phis[] = {"circle", "half", NULL};
static const char *const starts[] = {"range", "circle", NULL};

#define SHARED_PARAMS(angle)                                                                       \
  [POPULATION] = PARAM_POPULATION(1, 20, "Chromosomes"),                                           \
  [ANGLE] = {.name = "angle",                                                                      \
             .role = PARAM_ROLE_ANGLE,                                                             \
             .symbol = "Δθ",                                                                       \
             .type = PARAM_ANGLE,                                                                  \
             .most = PI / 2,                                                                       \
             .initial = (angle)*PI,                                                                \
             .step = 0.001 * PI,                                                                   \
             .slider_most = 0.1 * PI,                                                              \
             .help = "The fixed step of each angle"},                                              \
  [MUTATION] =                                                                                     \
      PARAM_FRACTION("mutation", NULL, 0.04, 0.005, "Chance that a NOT gate hits a variable"),     \
  [STEP] = {.name = "step",                                                                        \
            .type = PARAM_CHOICE,                                                                  \
            .choices = steps,                                                                      \
            .restart = true,                                                                       \
            .help = "fixed is the paper's; proportional is not in the paper"},                     \
  [GAIN] = {.name = "gain",                                                                        \
            .type = PARAM_REAL,                                                                    \
            .most = 4,                                                                             \
            .initial = 1.8,                                                                        \
            .step = 0.1,                                                                           \
            .help = "A proportional step covers up to this many times the gap"},                   \
  [RESTORE] = {.name = "restore",                                                                  \
               .type = PARAM_SWITCH,                                                               \
               .help = "Put the best so far back into a worse generation (step 6)"},               \
  [EQUAL] = {.name = "equal",                                                                      \
             .type = PARAM_CHOICE,                                                                 \
             .choices = equals,                                                                    \
             .help = "Of two equal bests, B is the old or the new (step 6)"},                      \
  [TIE] = {.name = "tie",                                                                          \
           .type = PARAM_CHOICE,                                                                   \
           .choices = ties,                                                                        \
           .help = "At a tie, step at random (Theorem 1) or stay (Table 1)"}
// For the angles before the last, which two chains do not have.
#define INNER_ANGLE_PARAMS                                                                         \
  [START] = {.name = "start",                                                                      \
             .type = PARAM_CHOICE,                                                                 \
             .choices = starts,                                                                    \
             .restart = true,                                                                      \
             .help = "Start all angles but the last in [0, π], or round the circle",               \
             PARAM_CORRECTS(START_CIRCLE)},                                                        \
  [CLAMP] = {.name = "clamp",                                                                      \
             .type = PARAM_SWITCH,                                                                 \
             .initial = 1,                                                                         \
             .help = "Hold all angles but the last to [0, π]; not in the paper"}
#define RATIO(name_, symbol_, help_)                                                               \
  {                                                                                                \
    .name = (name_), .symbol = (symbol_), .type = PARAM_REAL, .most = 10, .initial = 1,            \
    .step = 0.1, .slider_most = 4, .help = (help_)                                                 \
  }

const ParamSpec dcqiea_params[] = {SHARED_PARAMS(0.01)};
const ParamSpec tcqiea_params[] = {
    SHARED_PARAMS(0.01), INNER_ANGLE_PARAMS,
    [PHI] = {.name = "phi",
             .type = PARAM_CHOICE,
             .choices = phis,
             .restart = true,
             .help = "φ goes round the circle, or has θ's range (equation 11)"}};
const ParamSpec fcqiea_params[] = {
    SHARED_PARAMS(0.015),
    INNER_ANGLE_PARAMS, [RATIO_PHI] = RATIO("ratio_phi", "L", "The step of φ over the step of θ"),
    [RATIO_BETA] = RATIO("ratio_beta", "K", "The step of β over the step of φ")};

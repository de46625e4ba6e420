// The parameters of qea, cqiea and tpqea.
#include "algos/quantum/qea.h"
#include "base/portable.h"

static const char *const encodings[] = {"gray", "binary", "sign-magnitude", NULL};
static const char *const holds[] = {"all", "turned", NULL};
static const char *const restarts[] = {"next", "at-once", NULL};
static const char *const criteria[] = {"none", "prob", "cav", "cmax", NULL};

// The three methods differ in these defaults. With two phases, the groups cannot change during a
// run.
#define SHARED_PARAMS(population, encoding, mutation, two_phase)                                   \
  [POPULATION] = PARAM_POPULATION(1, population, "Individuals, each with its own Q-bits"),         \
  [ANGLE] = {.name = "angle",                                                                      \
             .role = PARAM_ROLE_ANGLE,                                                             \
             .symbol = "Δθ",                                                                       \
             .type = PARAM_ANGLE,                                                                  \
             .most = PI / 2,                                                                       \
             .initial = 0.01 * PI,                                                                 \
             .step = 0.001 * PI,                                                                   \
             .slider_most = 0.1 * PI,                                                              \
             .help = "How far one rotation turns a Q-bit"},                                        \
  [EPSILON] = {.name = "epsilon",                                                                  \
               .role = PARAM_ROLE_EPSILON,                                                         \
               .symbol = "ε",                                                                      \
               .type = PARAM_REAL,                                                                 \
               .most = 0.5,                                                                        \
               .step = 0.0025,                                                                     \
               .slider_most = 0.4,                                                                 \
               .help = "The Hε gate keeps P(1) this far from 0 and 1; 0 is the plain gate"},       \
  [GROUP] = {.name = "group",                                                                      \
             .role = PARAM_ROLE_GROUP,                                                             \
             .type = PARAM_INTEGER,                                                                \
             .least = 1,                                                                           \
             .most = POPULATION_MOST,                                                              \
             .initial = 3,                                                                         \
             .slider_most = 20,                                                                    \
             .restart = (two_phase),                                                               \
             .help = "Individuals that share their best in every generation"},                     \
  [MIGRATION] = {.name = "migration",                                                              \
                 .role = PARAM_ROLE_MIGRATION,                                                     \
                 .type = PARAM_INTEGER,                                                            \
                 .most = 1000000,                                                                  \
                 .initial = 100,                                                                   \
                 .step = 5,                                                                        \
                 .slider_most = 200,                                                               \
                 .help = "Generations between global migrations; 0 is never"},                     \
  [OBSERVATIONS] = {.name = "observations",                                                        \
                    .type = PARAM_INTEGER,                                                         \
                    .least = 1,                                                                    \
                    .most = 100,                                                                   \
                    .initial = 1,                                                                  \
                    .slider_most = 10,                                                             \
                    .restart = true,                                                               \
                    .help = "Solutions observed from each individual in a generation"},            \
  [INITIAL] = {.name = "initial",                                                                  \
               .symbol = "β²",                                                                     \
               .type = PARAM_REAL,                                                                 \
               .most = 1,                                                                          \
               .initial = 0.5,                                                                     \
               .step = 0.01,                                                                       \
               .restart = true,                                                                    \
               .use = (two_phase) ? USED_NEVER : USED_ALWAYS,                                      \
               .help = (two_phase) ? "Not used here: delta sets where each group starts"           \
                                   : "P(1) of every Q-bit at the start"},                          \
  [BITS] = PARAM_BITS(18, "Bits for each real variable"),                                          \
  [ENCODING] = {.name = "encoding",                                                                \
                .type = PARAM_CHOICE,                                                              \
                .choices = encodings,                                                              \
                .initial = (encoding),                                                             \
                .restart = true,                                                                   \
                .use = USED_ON_REALS,                                                              \
                .help = "How bits stand for a real variable"},                                     \
  [MUTATION] = PARAM_FRACTION("mutation", NULL, mutation, 0.005,                                   \
                              "Chance that a NOT gate flips a Q-bit in a generation"),             \
  [STOP] = {.name = "stop",                                                                        \
            .type = PARAM_CHOICE,                                                                  \
            .choices = criteria,                                                                   \
            .in_stop_rule = true,                                                                  \
            .help = "Stop on Prob(b), or on the mean or the highest convergence"},                 \
  [GAMMA] = {.name = "gamma",                                                                      \
             .symbol = "γ",                                                                        \
             .type = PARAM_REAL,                                                                   \
             .most = 1,                                                                            \
             .initial = 0.99,                                                                      \
             .step = 0.01,                                                                         \
             .in_stop_rule = true,                                                                 \
             .help = "The threshold of the stop criterion"},                                       \
  [TAU] = {.name = "tau",                                                                          \
           .symbol = "τ",                                                                          \
           .type = PARAM_REAL,                                                                     \
           .least = 1,                                                                             \
           .most = 100,                                                                            \
           .initial = 1,                                                                           \
           .step = 0.1,                                                                            \
           .slider_most = 5,                                                                       \
           .in_stop_rule = true,                                                                   \
           .help = "Go on to τ times the generation that met the criterion"},                      \
  [HOLD] = {.name = "hold",                                                                        \
            .type = PARAM_CHOICE,                                                                  \
            .choices = holds,                                                                      \
            .initial = HOLD_ALL,                                                                   \
            PARAM_CORRECTS(HOLD_TURNED),                                                           \
            .help = "The Q-bits that the Hε gate holds; the paper has all"},                       \
  [WHOLE_BITS] = {.name = "whole_bits",                                                            \
                  .type = PARAM_INTEGER,                                                           \
                  .most = 16,                                                                      \
                  .restart = true,                                                                 \
                  .use = USED_ON_REALS,                                                            \
                  PARAM_NEEDS(ENCODING, ENCODING_SIGN_MAGNITUDE),                                  \
                  .help = "With sign-magnitude, the fewest bits before the point; 0 fits the box"}

const ParamSpec qea_params[QEA_PARAM_COUNT] = {SHARED_PARAMS(15, ENCODING_GRAY, 0, false),
                                               TABLE_PARAMS(QEA_TABLE, TABLE_HAN_KIM)};
const ParamSpec cqiea_params[] = {SHARED_PARAMS(20, ENCODING_SIGN_MAGNITUDE, 0.04, false)};
const ParamSpec tpqea_params[TPQEA_PARAM_COUNT] = {
    SHARED_PARAMS(15, ENCODING_GRAY, 0, true),
    [DELTA] = {.name = "delta",
               .role = PARAM_ROLE_SPREAD,
               .symbol = "δ",
               .type = PARAM_REAL,
               .most = 0.5,
               .initial = 0.01,
               .step = 0.01,
               .restart = true,
               .help = "In phase I the groups start with P(1) spread from 1-δ to δ"},
    [PHASE1_STOP] = {.name = "phase1_stop",
                     .type = PARAM_CHOICE,
                     .choices = criteria,
                     .initial = CRITERION_CMAX,
                     .help = "The criterion that ends phase I"},
    [PHASE1_GAMMA] =
        PARAM_FRACTION("phase1_gamma", "γ1", 0.99, 0.01, "The threshold that ends phase I"),
    [PHASE2_START] = {.name = "phase2_start",
                      .type = PARAM_CHOICE,
                      .choices = restarts,
                      .help = "Observe phase II in the next generation, or at once (Figure 11)"},
    TABLE_PARAMS(TPQEA_TABLE, TABLE_HAN_KIM),
};

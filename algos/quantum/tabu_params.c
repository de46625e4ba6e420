// The parameters of qts and eqts.
#include "algos/quantum/tabu_search.h"

static const char *const moves[] = {"add", "rotate", NULL};
static const char *const aims[] = {"best", "worst", NULL};
static const char *const origins[] = {"centre", "zero", NULL};
static const char *const guides[] = {"so-far", "latest", NULL};
static const char *const copies[] = {"each", "one", NULL};
static const char *const spreads[] = {"even", "ramp", NULL};

#define SHARED_PARAMS(mu, mu_step)                                                                 \
  [POPULATION] = PARAM_POPULATION(2, 30, "Solutions measured in each generation"),                 \
  [BITS] = PARAM_BITS(32, "Bits for each real variable, its sign included"),                       \
  [MU] = PARAM_FRACTION("mu", "μ", mu, mu_step, "How far the tabu update moves a probability")
#define PARAM_MOVE                                                                                 \
  {                                                                                                \
    .name = "move", .type = PARAM_CHOICE, .choices = moves,                                        \
    .help = "Add μ to P(1), or rotate the Q-bit by μ radians"                                    \
  }
#define PARAM_ORIGIN                                                                               \
  {                                                                                                \
    .name = "origin", .type = PARAM_CHOICE, .choices = origins, .restart = true,                   \
    .use = USED_ON_REALS, .help = "Where in the box a variable's sign changes"                     \
  }
#define PARAM_TOWARD                                                                               \
  {                                                                                                \
    .name = "toward", .role = PARAM_ROLE_TOWARD_WORST, .type = PARAM_CHOICE, .choices = aims,      \
    .restart = true, .help = "Whose bit a Q-bit moves to; Table 14 misprints the worst's"          \
  }
#define SWITCH(name_, help_)                                                                       \
  { .name = (name_), .type = PARAM_SWITCH, .initial = 1, .help = (help_) }

const ParamSpec qts_params[QTS_PARAM_COUNT] = {
    SHARED_PARAMS(0.01, 0.005), [QTS_MOVE] = PARAM_MOVE, [QTS_ORIGIN] = PARAM_ORIGIN,
    [QTS_TOWARD] = PARAM_TOWARD};
const ParamSpec eqts_params[EQTS_PARAM_COUNT] = {
    SHARED_PARAMS(0.3, 0.01),
    [RHO] = {.name = "rho",
             .symbol = "ρ",
             .type = PARAM_REAL,
             .most = 1,
             .initial = 0.3,
             .step = 0.01,
             PARAM_NEEDS(ENTANGLE, true),
             .help = "Chance to entangle a solution, and each line within it"},
    [STUCK] = {.name = "stuck",
               .symbol = "η",
               .type = PARAM_INTEGER,
               .least = 1,
               .most = 100000,
               .initial = 5,
               .slider_most = 30,
               PARAM_NEEDS(NOT_GATE, true),
               .help = "Generations with no better best before the NOT gate fires"},
    [NOT_ROW] = {.name = "not_row",
                 .symbol = "δ",
                 .type = PARAM_REAL,
                 .most = 1,
                 .initial = 0.2,
                 .step = 0.01,
                 PARAM_NEEDS(NOT_GATE, true),
                 .help = "Chance that the NOT gate picks a row"},
    [NOT_RAMP] = {.name = "not_ramp",
                  .type = PARAM_REAL,
                  .most = 1,
                  .initial = 0.05,
                  .step = 0.01,
                  PARAM_NEEDS(NOT_GATE, true),
                  .help = "In a picked row, bit k of a number flips with k times this chance"},
    [PATIENCE] = {.name = "patience",
                  .type = PARAM_INTEGER,
                  .least = 1,
                  .most = 1000,
                  .initial = 5,
                  .slider_most = 20,
                  PARAM_NEEDS(ENTANGLE, true),
                  .help = "Failed entanglement attempts in a row before moving on"},
    [ENTANGLE] = SWITCH("entangle", "Copy rows or columns within a solution"),
    [NOT_GATE] = SWITCH("not_gate", "Flip probabilities when the search is stuck"),
    [LOCAL_SEARCH] = SWITCH("local_search", "Try the valid single flips of the generation's best"),
    [ENTANGLED_SEARCH] = {.name = "entangled_search",
                          .type = PARAM_SWITCH,
                          .initial = 1,
                          .use = USED_ON_REALS,
                          .help = "Try adding or subtracting one lowest bit in each row"},
    [FOLLOW] = {.name = "follow",
                .type = PARAM_CHOICE,
                .choices = guides,
                .help = "Move toward the best so far, or the latest generation's best"},
    [COPIES] = {.name = "copies",
                .type = PARAM_CHOICE,
                .choices = copies,
                PARAM_NEEDS(ENTANGLE, true),
                .help = "An attempt overwrites each line with chance ρ, or one line"},
    [NOT_BITS] = {.name = "not_bits",
                  .type = PARAM_CHOICE,
                  .choices = spreads,
                  .initial = NOT_BITS_EVEN,
                  PARAM_CORRECTS(NOT_BITS_RAMP),
                  .use = USED_ON_BITS,
                  .help = "Bits with no weight all flip with not_ramp, or bit k with k times it"},
    [EQTS_MOVE] = PARAM_MOVE,
    [EQTS_ORIGIN] = PARAM_ORIGIN,
    [EQTS_TOWARD] = PARAM_TOWARD,
};

// The parameters of bqpso, and where it is not what Li prints.
#include "algos/quantum/bqpso.h"

static const char *const centres[] = {"pivot", "mean", NULL};
static const char *const renewals[] = {"particle", "generation", NULL};

const ParamSpec bqpso_params[] = {
    [POPULATION] = PARAM_POPULATION(2, 100, "Particles, each making three objective calls"),
    [ALPHA] = {.name = "alpha",
               .role = PARAM_ROLE_ALPHA,
               .symbol = "α",
               .type = PARAM_REAL,
               .most = 4,
               .initial = 0.8,
               .step = 0.05,
               .slider_most = 2,
               .help = "Scales the rotation angle"},
    [CENTRE] = {.name = "centre",
                .role = PARAM_ROLE_CENTRE,
                .type = PARAM_CHOICE,
                .choices = centres,
                .help = "Measure δ to the pivot (fits the tables) or the mean best (the text)"},
    [DELTA_FLOOR] = {.name = "delta_floor",
                     .role = PARAM_ROLE_DELTA_FLOOR,
                     .type = PARAM_SWITCH,
                     .initial = 1,
                     .help = "Hold δ to at least 1e-8; not in the paper"},
    [ESCAPE] = {.name = "escape",
                .type = PARAM_SWITCH,
                .initial = 1,
                .help = "A qubit on its pivot leaves at random; not in the paper"},
    [RENEW] = {.name = "renew",
               .type = PARAM_CHOICE,
               .choices = renewals,
               .help = "Renew G after each particle, or each generation (the text)"},
};

const Departure bqpso_departures[] = {
    {.paper = "The angle δ is measured to the mean best (equation 19).",
     .ours = "It is measured to the pivot.",
     .param = "centre",
     .value = "mean"},
    {.paper = "Equation 21 takes δ however small it is.",
     .ours = "δ is at least 1e-8.",
     .param = "delta_floor",
     .value = "off"},
    {.paper = "Equation 22 gives no axis to a qubit on its pivot.",
     .ours = "It leaves about a random axis, by up to π.",
     .param = "escape",
     .value = "off"},
    {.paper = "G is renewed once a generation.",
     .ours = "G is renewed after each particle.",
     .param = "renew",
     .value = "generation"},
    {.paper = "Equations 16 to 18 map +1 to the box's lower wall.",
     .ours = "+1 is the upper wall, which only mirrors the sphere."},
    {.paper = "Equation 24 is misprinted: it turns the mean best.",
     .ours = "The pivot is turned, as the text before equation 22 says."},
};

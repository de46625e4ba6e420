#include "algos/engine/released.h"

#include <string.h>

// A record of the format: never edit it, and add no row for a new method.
static const Released methods[] = {
    {.name = "eqts",
     .params = "population bits mu rho stuck not_row not_ramp patience entangle not_gate "
               "local_search entangled_search",
     .fields = "qbits solutions values guide guide_value worst stuck_count last_checked best_bits "
               "best_point",
     .phases = "start measure not entangle search nudge update"},
    {.name = "qts",
     .params = "population bits mu",
     .fields = "qbits solutions values guide guide_value worst stuck_count last_checked best_bits "
               "best_point",
     .phases = "start measure update"},
    {.name = "qea",
     .params = "population angle epsilon group migration observations initial bits encoding "
               "mutation stop gamma tau",
     .fields = "angles qbits solutions values guides guide_values in_phase_one met_at met_with "
               "best_bits best_point",
     .phases = "start observe repair evaluate rotate mutate store migrate check"},
    {.name = "tpqea",
     .params = "population angle epsilon group migration observations initial bits encoding "
               "mutation stop gamma tau delta phase1_stop phase1_gamma",
     .fields = "angles qbits solutions values guides guide_values in_phase_one met_at met_with "
               "best_bits best_point",
     .phases = "start observe repair evaluate rotate mutate store migrate check"},
    {.name = "cqiea",
     .params = "population angle epsilon group migration observations initial bits encoding "
               "mutation stop gamma tau",
     .fields = "angles qbits solutions values guides guide_values in_phase_one met_at met_with "
               "best_bits best_point",
     .phases = "start observe repair evaluate rotate mutate store migrate check"},
    {.name = "dcqiea",
     .params = "population angle mutation step gain",
     .fields = "angles coordinates points values scores best_angles best_coordinates best_score "
               "best_bits best_point",
     .phases = "start turn mutate limit evaluate store"},
    {.name = "tcqiea",
     .params = "population angle mutation step gain",
     .fields = "angles coordinates points values scores best_angles best_coordinates best_score "
               "best_bits best_point",
     .phases = "start turn mutate limit evaluate store"},
    {.name = "fcqiea",
     .params = "population angle mutation step gain ratio_phi ratio_beta",
     .fields = "angles coordinates points values scores best_angles best_coordinates best_score "
               "best_bits best_point",
     .phases = "start turn mutate limit evaluate store"},
    {.name = "qpso",
     .params = "population alpha outside",
     .fields = "points values guides guide_values mean_best best_bits best_point",
     .phases = "start jump evaluate store average"},
    {.name = "bqpso",
     .params = "population alpha centre",
     .fields = "qubits points values scores guides guide_values global_best global_value mean_best "
               "best_bits best_point",
     .phases = "start first average rotate"},
    {.name = "ga",
     .params = "population crossover mutation",
     .fields = "points parent_points solutions parent_solutions values parent_values best_bits "
               "best_point",
     .phases = "start first breed mutate evaluate"},
    {.name = "pso",
     .params = "population constriction cognitive social",
     .fields = "points velocities values guides guide_values best_bits best_point",
     .phases = "start fly evaluate store"},
    {.name = "de",
     .params = "population f cr",
     .fields = "points values trials best_bits best_point",
     .phases = "start first mix select"},
    {.name = "abc",
     .params = "population limit",
     .fields = "points values failures best_bits best_point",
     .phases = "start first employ look scout"},
    {.name = "cga",
     .params = "population bits",
     .fields = "qbits solutions values winner winner_value loser best_bits best_point",
     .phases = "start sample update"},
    {.name = "random",
     .params = "population",
     .fields = "points solutions values best_bits best_point",
     .phases = "start first sample evaluate"},
};

const Released *released_method(const Algorithm *algorithm) {
  static const Released added = {.name = NULL, .params = "", .fields = "", .phases = ""};
  for (size_t i = 0; i < COUNT_OF(methods); i++)
    if (strcmp(methods[i].name, algorithm->name) == 0) return &methods[i];
  return &added;
}

uint32_t released_place(const char *list, const char *name) {
  const size_t wanted = strlen(name);
  for (uint32_t place = 0; *list != '\0'; place++) {
    const size_t length = strcspn(list, " ");
    if (length == wanted && memcmp(list, name, length) == 0) return place;
    list += length;
    list += strspn(list, " ");
  }
  return NO_INDEX;
}

// The layouts of the screens that show the method's state: Main, Q-bit and Bloch.
#include "tui/views/overview.h"
#include "tui/views/plans.h"

static bool has_tall_matrix(const Scene *scene) {
  return scene_variable_rows(scene) > OVERVIEW_ROWS_ABOVE;
}
static bool has_very_tall_matrix(const Scene *scene) { return scene_variable_rows(scene) > 24; }

// A string of Q-bits that takes two rows of tiles at most.
static bool has_short_string(const Scene *scene) {
  return scene_has_qbits(scene) && scene_variable_rows(scene) == 0 &&
         scene->run->encoding.length <= 20;
}

static bool has_few_phases(const Scene *scene) {
  const Algorithm *algorithm = scene->run->setup.algorithm;
  uint32_t count = 0;
  for (uint32_t i = 0; i < algorithm->phase_count; i++)
    count += phase_is_in(&algorithm->phases[i], 1);
  return count <= 3;
}

static bool has_little_but_landscape(const Scene *scene) {
  return scene_has_few_points(scene) && has_few_phases(scene) && !scene_has_qubits(scene) &&
         !scene_has_problem_view(scene);
}

static const ScreenPlan plans[] = {
    {.screen = SCREEN_MAIN,
     .size = SIZE_LARGE,
     .suits = has_very_tall_matrix,
     .slots = {{{V(heatmap)}, 0, 0, 69, 83},
               {{V(curve)}, 0, 83, 69, 100},
               {{V(phases)}, 69, 0, 100, 26},
               {{V(qbit)}, 69, 68, 100, 100},
               {{V(params)}, 69, 26, 100, 68}}},
    {.screen = SCREEN_MAIN,
     .size = SIZE_LARGE,
     .suits = has_short_string,
     .slots = {{{V(heatmap)}, 0, 0, 69, 28},
               {{V(curve)}, 0, 72, 69, 100},
               {{V(phases)}, 69, 0, 100, 28},
               {{V(qbit)}, 69, 72, 100, 100},
               {{V(problem), V(population)}, 0, 28, 69, 72},
               {{V(params)}, 69, 28, 100, 72}}},
    {.screen = SCREEN_MAIN,
     .size = SIZE_LARGE,
     .suits = scene_has_qbits,
     .slots = {{{V(heatmap)}, 0, 0, 69, 68},
               {{V(curve)}, 0, 68, 69, 100},
               {{V(phases)}, 69, 0, 100, 26},
               {{V(qbit)}, 69, 68, 100, 100},
               {{V(params)}, 69, 26, 100, 68}}},
    {.screen = SCREEN_MAIN,
     .size = SIZE_LARGE,
     .suits = has_little_but_landscape,
     .fits_rows = true,
     .slots = {{{V(landscape)}, 0, 0, 56, 100},
               {{V(curve)}, 56, 76, 100, 100},
               {{V(phases)}, 56, 0, 100, 18},
               {{V(params)}, 56, 18, 100, 38},
               {{V(population)}, 56, 38, 100, 76}}},
    {.screen = SCREEN_MAIN,
     .size = SIZE_LARGE,
     .slots = {{{V(sphere), V(problem), V(landscape), V(population)}, 0, 0, 56, 66},
               {{V(curve)}, 0, 66, 56, 100},
               {{V(landscape), V(population), V(code)}, 56, 38, 100, 100},
               {{V(phases)}, 56, 0, 100, 20},
               {{V(params)}, 56, 20, 100, 38}}},
    {.screen = SCREEN_MAIN,
     .size = SIZE_ANY,
     .suits = has_tall_matrix,
     .slots = {{{V(heatmap)}, 0, 0, 100, 69},
               {{V(curve)}, 0, 69, 59, 100},
               {{V(phases)}, 59, 69, 100, 100}}},
    {.screen = SCREEN_MAIN,
     .size = SIZE_ANY,
     .suits = scene_has_qbits,
     .slots = {{{V(heatmap)}, 0, 0, 59, 57},
               {{V(curve)}, 0, 57, 59, 100},
               {{V(phases)}, 59, 0, 100, 50},
               {{V(params)}, 59, 50, 100, 100}}},
    {.screen = SCREEN_MAIN,
     .size = SIZE_ANY,
     .suits = has_few_phases,
     .slots = {{{V(sphere), V(problem), V(landscape), V(population)}, 0, 0, 59, 100},
               {{V(phases)}, 59, 0, 100, 31},
               {{V(curve)}, 59, 31, 100, 100}}},
    {.screen = SCREEN_MAIN,
     .size = SIZE_ANY,
     .slots = {{{V(sphere), V(problem), V(landscape), V(population)}, 0, 0, 59, 100},
               {{V(phases)}, 59, 0, 100, 44},
               {{V(curve)}, 59, 44, 100, 100}}},

    {.screen = SCREEN_QBIT,
     .size = SIZE_LARGE,
     .suits = has_very_tall_matrix,
     .fits_rows = true,
     .slots = {{{V(heatmap)}, 0, 0, 69, 83},
               {{V(qbit)}, 69, 0, 100, 45},
               {{V(history)}, 0, 83, 69, 100},
               {{V(why)}, 69, 45, 100, 83},
               {{V(curve)}, 69, 83, 100, 100}}},
    {.screen = SCREEN_QBIT,
     .size = SIZE_LARGE,
     .suits = scene_has_qbits,
     .slots = {{{V(heatmap)}, 0, 0, 62, 68},
               {{V(qbit)}, 62, 0, 100, 68},
               {{V(history)}, 0, 68, 76, 100},
               {{V(why)}, 76, 68, 100, 100}}},
    {.screen = SCREEN_QBIT,
     .size = SIZE_LARGE,
     .suits = scene_has_qubits,
     .slots = {{{V(qbit)}, 62, 0, 100, 24},
               {{V(history)}, 0, 68, 76, 100},
               {{V(sphere)}, 0, 0, 62, 68},
               {{V(chains), V(population)}, 62, 24, 100, 68},
               {{V(why)}, 76, 68, 100, 100}}},
    {.screen = SCREEN_QBIT,
     .size = SIZE_ANY,
     .suits = scene_has_qbits,
     .slots = {{{V(heatmap)}, 0, 0, 59, 57},
               {{V(qbit)}, 59, 0, 100, 57},
               {{V(history)}, 0, 57, 59, 100},
               {{V(why)}, 59, 57, 100, 100}}},
    {.screen = SCREEN_QBIT,
     .size = SIZE_ANY,
     .suits = scene_has_qubits,
     .slots = {{{V(history)}, 0, 50, 100, 100},
               {{V(why)}, 55, 0, 100, 50},
               {{V(qbit)}, 0, 0, 55, 50}}},

    {.screen = SCREEN_BLOCH,
     .size = SIZE_LARGE,
     .suits = scene_has_qubits,
     .slots = {{{V(sphere)}, 0, 0, 64, 100},
               {{V(chains), V(heatmap)}, 64, 0, 100, 38},
               {{V(qbit)}, 64, 38, 100, 62},
               {{V(history)}, 64, 62, 100, 100}}},
    {.screen = SCREEN_BLOCH,
     .size = SIZE_ANY,
     .suits = scene_has_chains,
     .slots = {{{V(sphere)}, 0, 0, 59, 100}, {{V(chains)}, 59, 0, 100, 100}}},
    {.screen = SCREEN_BLOCH,
     .size = SIZE_ANY,
     .suits = scene_has_qubits,
     .slots = {{{V(sphere)}, 0, 0, 59, 100},
               {{V(qbit)}, 59, 0, 100, 50},
               {{V(history)}, 59, 50, 100, 100}}},
};

const PlanList state_plans = {.plans = plans, .count = COUNT_OF(plans)};

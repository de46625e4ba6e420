// The layouts of the Step screen.
#include "tui/views/plans.h"

static bool has_keys(const Scene *scene) { return view_applies(&keys_view, scene); }
// Before the first children, bits have no stroke to show, and no landscape in its place.
static bool has_strokes(const Scene *scene) {
  return view_applies(&stroke_view, scene) &&
         (scene_is_real(scene) || scene->moment->at.generation > 0);
}

// A step that leaves room under its picture at 160x48, for panels that explain it.
static bool has_few_variables(const Scene *scene) {
  return scene_variable_rows(scene) > 0 && scene_variable_rows(scene) <= 6;
}
static bool has_few_qbits(const Scene *scene) {
  return scene_has_qbits(scene) && scene_variable_rows(scene) == 0 &&
         scene->run->encoding.length <= 250;
}
static bool has_short_child(const Scene *scene) {
  return has_strokes(scene) && !scene_is_real(scene) && scene->run->problem->dimensions <= 86;
}
static bool has_long_child(const Scene *scene) {
  return has_strokes(scene) && !scene_is_real(scene);
}

// In such a phase nothing moves on the sphere. A run still opens on it.
static bool only_reads_chains(const Scene *scene) {
  return scene_has_chains(scene) && scene->moment->at.generation > 0 &&
         scene_phase_had(scene, EVENT_EVALUATE) && !scene_phase_had(scene, EVENT_SPIN);
}

static const ScreenPlan plans[] = {
    {.screen = SCREEN_STEP,
     .size = SIZE_LARGE,
     .suits = has_keys,
     .fits_rows = true,
     .slots =
         {{{V(operator), V(stroke), V(sphere), V(well), V(normal), V(population)}, 0, 0, 62, 70},
          {{V(code)}, 62, 0, 100, 50},
          {{V(keys)}, 0, 70, 62, 100},
          {{V(problem)}, 62, 50, 100, 100}}},
    {.screen = SCREEN_STEP,
     .size = SIZE_ANY,
     .suits = has_keys,
     .slots =
         {{{V(operator), V(stroke), V(sphere), V(well), V(normal), V(population)}, 0, 0, 55, 62},
          {{V(code)}, 55, 0, 100, 62},
          {{V(keys)}, 0, 62, 100, 100}}},
    {.screen = SCREEN_STEP,
     .size = SIZE_LARGE,
     .suits = has_few_qbits,
     .fits_rows = true,
     .slots = {{{V(operator)}, 0, 0, 66, 58},
               {{V(code)}, 66, 0, 100, 55},
               {{V(population)}, 0, 58, 40, 100},
               {{V(history)}, 40, 58, 66, 100},
               {{V(lookup), V(curve)}, 66, 55, 100, 76},
               {{V(qbit)}, 66, 76, 100, 100}}},
    {.screen = SCREEN_STEP,
     .size = SIZE_LARGE,
     .suits = has_few_variables,
     .fits_rows = true,
     .slots = {{{V(operator)}, 0, 0, 66, 70},
               {{V(code)}, 66, 0, 100, 70},
               {{V(population)}, 0, 70, 46, 100},
               {{V(history)}, 46, 70, 66, 100},
               {{V(lookup), V(qbit)}, 66, 70, 100, 100}}},
    {.screen = SCREEN_STEP,
     .size = SIZE_LARGE,
     .suits = has_short_child,
     .fits_rows = true,
     .slots = {{{V(stroke)}, 0, 0, 60, 25},
               {{V(code)}, 60, 0, 100, 48},
               {{V(population)}, 60, 48, 100, 100},
               {{V(problem), V(curve)}, 0, 25, 60, 73},
               {{V(curve), V(phases)}, 0, 73, 60, 100}}},
    {.screen = SCREEN_STEP,
     .size = SIZE_LARGE,
     .suits = has_long_child,
     .fits_rows = true,
     .slots = {{{V(stroke)}, 0, 0, 60, 55},
               {{V(code)}, 60, 0, 100, 55},
               {{V(population)}, 0, 55, 60, 100},
               {{V(curve)}, 60, 55, 100, 100}}},
    {.screen = SCREEN_STEP,
     .size = SIZE_LARGE,
     .suits = scene_has_qbits,
     .fits_rows = true,
     .slots = {{{V(operator)}, 0, 0, 66, 100},
               {{V(code)}, 66, 0, 100, 66},
               {{V(lookup), V(qbit)}, 66, 66, 100, 100}}},
    {.screen = SCREEN_STEP,
     .size = SIZE_LARGE,
     .suits = has_strokes,
     .fits_rows = true,
     .slots = {{{V(stroke)}, 0, 0, 60, 100},
               {{V(code)}, 60, 0, 100, 48},
               {{V(curve)}, 60, 48, 100, 74},
               {{V(population)}, 60, 74, 100, 100}}},
    {.screen = SCREEN_STEP,
     .size = SIZE_ANY,
     .suits = has_long_child,
     .slots = {{{V(stroke)}, 0, 0, 100, 50},
               {{V(code)}, 55, 50, 100, 100},
               {{V(population)}, 0, 50, 55, 100}}},
    {.screen = SCREEN_STEP,
     .size = SIZE_ANY,
     .suits = has_strokes,
     .slots = {{{V(stroke)}, 0, 0, 55, 100}, {{V(code)}, 55, 0, 100, 100}}},
    {.screen = SCREEN_STEP,
     .size = SIZE_LARGE,
     .suits = scene_has_chains,
     .fits_rows = true,
     .slots = {{{V(sphere)}, 0, 0, 60, 100},
               {{V(code)}, 60, 0, 100, 45},
               {{V(chains)}, 60, 45, 100, 82},
               {{V(curve)}, 60, 82, 100, 100}}},
    {.screen = SCREEN_STEP,
     .size = SIZE_LARGE,
     .fits_rows = true,
     .slots = {{{V(sphere), V(well), V(normal), V(population)}, 0, 0, 60, 100},
               {{V(code)}, 60, 0, 100, 48},
               {{V(chains), V(landscape), V(curve)}, 60, 48, 100, 100}}},
    {.screen = SCREEN_STEP,
     .size = SIZE_ANY,
     .suits = only_reads_chains,
     .slots = {{{V(chains)}, 0, 0, 55, 100}, {{V(code)}, 55, 0, 100, 100}}},
    {.screen = SCREEN_STEP,
     .size = SIZE_ANY,
     .slots = {{{V(operator), V(sphere), V(well), V(normal), V(population)}, 0, 0, 55, 100},
               {{V(code)}, 55, 0, 100, 100}}},
};

const PlanList step_plans = {.plans = plans, .count = COUNT_OF(plans)};

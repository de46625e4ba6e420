// The layouts of the screens that show solutions: Problem and Population.
#include "tui/views/plans.h"

// A graph, or a knapsack whose items fit in one list: either is better tall than wide.
static bool has_upright_problem(const Scene *scene) {
  const View *view = scene_problem_view(scene);
  if (view == &knapsack_view) return scene->run->problem->dimensions <= 32;
  return view == &graph_view || view == &qubo_view;
}
// Its curve needs a small screen's whole width, unless another panel is asked for.
static bool shows_one_variable(const Scene *scene) {
  const View *focus = scene->controls->focus;
  return scene_is_real(scene) && scene->run->problem->dimensions == 1 &&
         (focus == NULL || focus == &landscape_view);
}

static bool has_few_solutions(const Scene *scene) { return inspect_solutions(scene->run) <= 16; }
static bool has_few_short_strings(const Scene *scene) {
  return !scene_is_real(scene) && has_few_solutions(scene) && scene->run->problem->dimensions <= 60;
}

static const ScreenPlan plans[] = {
    {.screen = SCREEN_PROBLEM,
     .size = SIZE_LARGE,
     .suits = has_upright_problem,
     .slots = {{{V(problem)}, 0, 0, 64, 100},
               {{V(population)}, 64, 0, 100, 46},
               {{V(curve)}, 64, 46, 100, 100}}},
    {.screen = SCREEN_PROBLEM,
     .size = SIZE_LARGE,
     .suits = scene_has_problem_view,
     .slots = {{{V(problem)}, 0, 0, 100, 70},
               {{V(curve)}, 0, 70, 50, 100},
               {{V(population)}, 50, 70, 100, 100}}},
    {.screen = SCREEN_PROBLEM,
     .size = SIZE_ANY,
     .suits = scene_has_problem_view,
     .slots = {{{V(problem)}, 0, 0, 100, 100}}},
    {.screen = SCREEN_PROBLEM,
     .size = SIZE_LARGE,
     .suits = scene_has_few_points,
     .slots = {{{V(landscape)}, 0, 0, 59, 100},
               {{V(well), V(population)}, 59, 0, 100, 32},
               {{V(curve)}, 59, 32, 100, 100}}},
    {.screen = SCREEN_PROBLEM,
     .size = SIZE_LARGE,
     .suits = scene_is_real,
     .slots = {{{V(landscape)}, 0, 0, 59, 100},
               {{V(distribution), V(well), V(population)}, 59, 0, 100, 55},
               {{V(curve)}, 59, 55, 100, 100}}},
    {.screen = SCREEN_PROBLEM,
     .size = SIZE_ANY,
     .suits = shows_one_variable,
     .slots = {{{V(landscape)}, 0, 0, 100, 100}}},
    {.screen = SCREEN_PROBLEM,
     .size = SIZE_ANY,
     .suits = scene_is_real,
     .slots = {{{V(landscape)}, 0, 0, 59, 100},
               {{V(distribution), V(well), V(population)}, 59, 0, 100, 55},
               {{V(curve)}, 59, 55, 100, 100}}},
    {.screen = SCREEN_PROBLEM,
     .size = SIZE_LARGE,
     .suits = has_few_short_strings,
     .slots = {{{V(population)}, 0, 0, 66, 100},
               {{V(heatmap), V(phases)}, 66, 0, 100, 40},
               {{V(curve)}, 66, 40, 100, 100}}},
    {.screen = SCREEN_PROBLEM,
     .size = SIZE_ANY,
     .slots = {{{V(population)}, 0, 0, 100, 62}, {{V(curve)}, 0, 62, 100, 100}}},

    {.screen = SCREEN_POPULATION,
     .size = SIZE_LARGE,
     .suits = scene_has_groups,
     .slots = {{{V(groups)}, 0, 0, 70, 55},
               {{V(gauges)}, 70, 0, 100, 30},
               {{V(lookup)}, 70, 30, 100, 55},
               {{V(population)}, 0, 55, 70, 100},
               {{V(curve)}, 70, 55, 100, 100}}},
    {.screen = SCREEN_POPULATION,
     .size = SIZE_ANY,
     .suits = scene_has_groups,
     .slots = {{{V(groups)}, 0, 0, 62, 100},
               {{V(gauges)}, 62, 0, 100, 50},
               {{V(lookup)}, 62, 50, 100, 100}}},
    {.screen = SCREEN_POPULATION,
     .size = SIZE_ANY,
     .suits = scene_has_table,
     .slots = {{{V(population)}, 0, 0, 60, 100},
               {{V(curve)}, 60, 0, 100, 50},
               {{V(lookup)}, 60, 50, 100, 100}}},
    {.screen = SCREEN_POPULATION,
     .size = SIZE_LARGE,
     .suits = has_few_solutions,
     .slots = {{{V(population)}, 0, 0, 100, 48},
               {{V(problem), V(landscape), V(heatmap), V(phases)}, 0, 48, 50, 100},
               {{V(curve)}, 50, 48, 100, 100}}},
    {.screen = SCREEN_POPULATION,
     .size = SIZE_LARGE,
     .slots = {{{V(population)}, 0, 0, 64, 100},
               {{V(problem), V(landscape), V(heatmap), V(phases)}, 64, 0, 100, 60},
               {{V(curve)}, 64, 60, 100, 100}}},
    {.screen = SCREEN_POPULATION, .size = SIZE_ANY, .slots = {{{V(population)}, 0, 0, 100, 100}}},
};

const PlanList solutions_plans = {.plans = plans, .count = COUNT_OF(plans)};

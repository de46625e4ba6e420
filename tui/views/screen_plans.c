#include "tui/views/screen_plans.h"

#include "tui/views/plans.h"

const View problem_view = {.name = "problem"};

const View *scene_problem_view(const Scene *scene) {
  for (const View *const *view = views; *view != NULL; view++)
    if ((*view)->problem_kind == scene->run->problem->kind) return *view;
  return NULL;
}

bool scene_has_problem_view(const Scene *scene) { return scene_problem_view(scene) != NULL; }

bool scene_is_real(const Scene *scene) { return scene->run->problem->domain == DOMAIN_REAL; }

bool scene_has_few_points(const Scene *scene) {
  return scene_is_real(scene) && !scene_has_qbits(scene) && inspect_solutions(scene->run) <= 10;
}

bool scene_has_chains(const Scene *scene) { return view_applies(&chains_view, scene); }

uint32_t scene_variable_rows(const Scene *scene) {
  const Encoding *encoding = &scene->run->encoding;
  return scene_has_qbits(scene) && encoding->scales != NULL ? encoding->rows : 0;
}

static bool plan_suits(const ScreenPlan *plan, const Scene *scene, bool large) {
  if (plan->size == SIZE_LARGE && !large) return false;
  return plan->suits == NULL || plan->suits(scene);
}

const ScreenPlan *screen_plan(Screen screen, const Scene *scene, bool large) {
  static const PlanList *const lists[] = {&state_plans, &step_plans, &solutions_plans,
                                          &history_plans, &tune_plans};
  for (size_t list = 0; list < COUNT_OF(lists); list++) {
    for (size_t i = 0; i < lists[list]->count; i++) {
      const ScreenPlan *plan = &lists[list]->plans[i];
      if (plan->screen == screen && plan_suits(plan, scene, large)) return plan;
    }
  }
  return NULL;
}

const View *slot_view(const Scene *scene, const Slot *slot, size_t choice) {
  const View *view = slot->views[choice];
  if (view == &problem_view) view = scene_problem_view(scene);
  return view != NULL && view_applies(view, scene) ? view : NULL;
}

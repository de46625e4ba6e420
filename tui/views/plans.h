// What the tables of layouts, in plans_*.c, have in common.
#pragma once

#include "tui/views/screen_plans.h"

// All the plans of a screen are in one list, the most particular first.
typedef struct {
  const ScreenPlan *plans;
  size_t count;
} PlanList;

extern const PlanList state_plans;
extern const PlanList step_plans;
extern const PlanList solutions_plans;
extern const PlanList history_plans;
extern const PlanList tune_plans;

// A slot reads: its views, then its left, top, right and bottom.
#define V(name) &name##_view

// In a plan, this stands for the view that draws the run's kind of problem.
extern const View problem_view;
// That view; NULL if the kind has none.
const View *scene_problem_view(const Scene *scene);

bool scene_has_problem_view(const Scene *scene);
bool scene_is_real(const Scene *scene);
bool scene_has_few_points(const Scene *scene);
bool scene_has_chains(const Scene *scene);
// The rows of a Q-bit matrix that has one for each variable; else 0.
uint32_t scene_variable_rows(const Scene *scene);

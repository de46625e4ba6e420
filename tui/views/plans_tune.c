// The layouts of the Tune screen.
#include "tui/views/plans.h"
#include "tui/views/tuner_report.h"

static bool has_trial(const Scene *scene) { return scene->live->kind != TRIAL_NONE; }
static bool has_ablation(const Scene *scene) { return scene->live->kind == TRIAL_ABLATION; }
static bool wants_matters(const Scene *scene) {
  return scene->controls->focus == &matters_view && view_applies(&matters_view, scene);
}
static bool wants_solved(const Scene *scene) { return scene->controls->focus == &solved_view; }
static bool has_search(const Scene *scene) { return scene_has_tuner(scene) && !has_trial(scene); }
static bool has_verdict(const Scene *scene) {
  return has_search(scene) && view_applies(&matters_view, scene);
}

static const ScreenPlan plans[] = {
    {.screen = SCREEN_TUNE,
     .size = SIZE_LARGE,
     .suits = wants_matters,
     .slots = {{{V(candidates)}, 0, 0, 100, 30},
               {{V(leader)}, 0, 30, 30, 100},
               {{V(matters)}, 30, 30, 100, 100}}},
    {.screen = SCREEN_TUNE,
     .size = SIZE_ANY,
     .suits = wants_matters,
     .slots = {{{V(matters)}, 0, 0, 100, 100}}},
    {.screen = SCREEN_TUNE,
     .size = SIZE_LARGE,
     .suits = wants_solved,
     .fits_rows = true,
     .slots = {{{V(params)}, 68, 0, 100, 60},
               {{V(solved)}, 0, 0, 68, 100},
               {{V(band)}, 68, 60, 100, 100}}},
    {.screen = SCREEN_TUNE,
     .size = SIZE_ANY,
     .suits = wants_solved,
     .slots = {{{V(params)}, 60, 0, 100, 100}, {{V(solved)}, 0, 0, 60, 100}}},
    {.screen = SCREEN_TUNE,
     .size = SIZE_LARGE,
     .suits = has_verdict,
     .slots = {{{V(candidates)}, 0, 0, 100, 44},
               {{V(leader)}, 0, 44, 30, 100},
               {{V(matters)}, 30, 44, 100, 100}}},
    {.screen = SCREEN_TUNE,
     .size = SIZE_LARGE,
     .suits = has_search,
     .slots = {{{V(candidates)}, 0, 0, 100, 56},
               {{V(leader)}, 0, 56, 50, 100},
               {{V(params)}, 50, 56, 100, 100}}},
    {.screen = SCREEN_TUNE,
     .size = SIZE_ANY,
     .suits = has_search,
     .slots = {{{V(candidates)}, 0, 0, 58, 100}, {{V(leader)}, 58, 0, 100, 100}}},
    {.screen = SCREEN_TUNE,
     .size = SIZE_LARGE,
     .suits = has_ablation,
     .fits_rows = true,
     .slots = {{{V(params)}, 68, 0, 100, 60},
               {{V(trial)}, 0, 0, 68, 60},
               {{V(band)}, 0, 60, 68, 100},
               {{V(ends)}, 68, 60, 100, 100}}},
    {.screen = SCREEN_TUNE,
     .size = SIZE_LARGE,
     .suits = has_trial,
     .fits_rows = true,
     .slots = {{{V(params)}, 68, 0, 100, 60},
               {{V(trial)}, 0, 0, 68, 100},
               {{V(band)}, 68, 60, 100, 100}}},
    {.screen = SCREEN_TUNE,
     .size = SIZE_LARGE,
     .fits_rows = true,
     .slots = {{{V(params)}, 68, 0, 100, 60},
               {{V(band)}, 0, 0, 68, 60},
               {{V(leaderboard)}, 0, 60, 68, 100},
               {{V(ends)}, 68, 60, 100, 100}}},
    {.screen = SCREEN_TUNE,
     .size = SIZE_ANY,
     .suits = has_trial,
     .slots = {{{V(params)}, 60, 0, 100, 100}, {{V(trial)}, 0, 0, 60, 100}}},
    {.screen = SCREEN_TUNE,
     .size = SIZE_ANY,
     .fits_rows = true,
     .slots = {{{V(params)}, 60, 0, 100, 100},
               {{V(band)}, 0, 0, 60, 62},
               {{V(leaderboard)}, 0, 62, 60, 100}}},
};

const PlanList tune_plans = {.plans = plans, .count = COUNT_OF(plans)};

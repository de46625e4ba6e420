// The layouts of the screens that look over whole runs: Log, Compare and Why.
#include "tui/views/plans.h"

static bool has_few_pairs(const Scene *scene) { return run_places(scene->run) <= 4; }
// The log, the marks and the branches all fit in a third of a large screen.
static bool has_short_lists(const Scene *scene) {
  const Timeline *timeline = scene->timeline;
  const size_t entries = scene->journal != NULL ? scene->journal->log.count : 0;
  const size_t marks = timeline->bookmark_count + scene->controls->breakpoints.count;
  return entries <= 12 && marks <= 6 && timeline->branch_count <= 6;
}
static bool hides_branches(const Scene *scene) {
  return scene->timeline->branch_count == 1 && scene->controls->focus != &branches_view;
}
// A small screen has no room both for three or four curves and for two of the runners.
static bool has_field(const Scene *scene) { return scene->race->count > 1; }
static bool has_field_alone(const Scene *scene) {
  return has_field(scene) && hides_branches(scene);
}

static const ScreenPlan plans[] = {
    {.screen = SCREEN_LOG,
     .size = SIZE_LARGE,
     .suits = has_short_lists,
     .slots = {{{V(log)}, 0, 0, 60, 36},
               {{V(marks)}, 60, 0, 80, 36},
               {{V(branches)}, 80, 0, 100, 36},
               {{V(curve)}, 0, 36, 100, 100}}},
    {.screen = SCREEN_LOG,
     .size = SIZE_LARGE,
     .slots = {{{V(log)}, 0, 0, 74, 60},
               {{V(marks)}, 74, 0, 100, 60},
               {{V(branches)}, 74, 60, 100, 100},
               {{V(curve)}, 0, 60, 74, 100}}},
    {.screen = SCREEN_LOG,
     .size = SIZE_ANY,
     .slots = {{{V(log)}, 0, 0, 64, 100}, {{V(marks)}, 64, 0, 100, 100}}},

    {.screen = SCREEN_COMPARE,
     .size = SIZE_LARGE,
     .suits = hides_branches,
     .slots = {{{V(race)}, 0, 56, 100, 100},
               {{V(own)}, 0, 0, 50, 56},
               {{V(rival), V(curve)}, 50, 0, 100, 56}}},
    {.screen = SCREEN_COMPARE,
     .size = SIZE_LARGE,
     .slots = {{{V(race)}, 0, 56, 76, 100},
               {{V(own)}, 0, 0, 50, 56},
               {{V(rival), V(curve)}, 50, 0, 100, 56},
               {{V(branches)}, 76, 56, 100, 100}}},
    {.screen = SCREEN_COMPARE,
     .size = SIZE_ANY,
     .suits = has_field_alone,
     .slots = {{{V(race)}, 0, 0, 100, 100}}},
    {.screen = SCREEN_COMPARE,
     .size = SIZE_ANY,
     .suits = has_field,
     .slots = {{{V(race)}, 0, 0, 68, 100}, {{V(branches)}, 68, 0, 100, 100}}},
    {.screen = SCREEN_COMPARE,
     .size = SIZE_ANY,
     .suits = hides_branches,
     .slots = {{{V(race)}, 0, 60, 100, 100},
               {{V(own)}, 0, 0, 50, 60},
               {{V(rival), V(curve)}, 50, 0, 100, 60}}},
    {.screen = SCREEN_COMPARE,
     .size = SIZE_ANY,
     .slots = {{{V(race)}, 0, 60, 68, 100},
               {{V(own)}, 0, 0, 50, 60},
               {{V(rival), V(curve)}, 50, 0, 100, 60},
               {{V(branches)}, 68, 60, 100, 100}}},

    {.screen = SCREEN_WHY,
     .size = SIZE_LARGE,
     .suits = has_few_pairs,
     .slots = {{{V(credit)}, 0, 0, 50, 62},
               {{V(ancestry)}, 50, 0, 100, 34},
               {{V(tapestry), V(population)}, 0, 62, 50, 100},
               {{V(pairs), V(population), V(phases)}, 50, 62, 100, 100},
               {{V(curve)}, 50, 34, 100, 62}}},
    {.screen = SCREEN_WHY,
     .size = SIZE_LARGE,
     .slots = {{{V(credit)}, 0, 0, 50, 40},
               {{V(ancestry)}, 50, 0, 100, 40},
               {{V(tapestry), V(curve)}, 0, 40, 50, 100},
               {{V(pairs), V(curve), V(population)}, 50, 40, 100, 100}}},
    {.screen = SCREEN_WHY,
     .size = SIZE_ANY,
     .takes_turns = true,
     .slots = {{{V(credit), V(ancestry), V(tapestry), V(pairs)}, 0, 0, 100, 100}}},
};

const PlanList history_plans = {.plans = plans, .count = COUNT_OF(plans)};

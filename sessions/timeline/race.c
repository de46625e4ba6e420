#include "sessions/timeline/race.h"

#include <math.h>
#include <string.h>

#include "algos/engine/inspect.h"
#include "algos/registry.h"
#include "base/clock.h"
#include "base/text.h"
#include "problems/interface/outside.h"
#include "sessions/timeline/branches.h"

static bool add(Race *race, Timeline *timeline, const char *name, bool is_branch, Status *status) {
  if (timeline == NULL) return false;
  if (race->count == MOST_RIVALS) {
    timeline_free(timeline);
    return STATUS_MISUSE(status, "at most %d rivals can race this run", MOST_RIVALS);
  }
  Rival *rival = &race->rivals[race->count++];
  *rival = (Rival){.timeline = timeline, .is_branch = is_branch};
  text_copy(rival->name, sizeof rival->name, name);
  return true;
}

bool race_add_setup(Race *race, const Setup *setup, Status *status) {
  Setup open_ended = *setup;
  Limits limits = setup->limits;
  limits.generations = MOST_GENERATIONS;
  setup_change_limits(&open_ended, &limits);
  return add(race, timeline_new(&open_ended, TIMELINE_SMALL_BUDGET, status), setup->algorithm->name,
             false, status);
}

static bool add_method(Race *race, const Timeline *leader, const Algorithm *algorithm,
                       Status *status) {
  Setup setup = setup_make(algorithm, leader->setup.problem, leader->setup.seed);
  setup.limits = leader->setup.limits;
  const double bits = inspect_traits(leader->moment.run).bits;
  const uint32_t index = algorithm_param(algorithm, PARAM_ROLE_BITS);
  if (index != NO_INDEX && param_is_valid(&algorithm->params[index], bits))
    setup.params[index] = bits;
  const bool added = race_add_setup(race, &setup, status);
  setup_release(&setup);
  return added;
}

bool race_add_branch(Race *race, const Timeline *leader, uint32_t branch, Status *status) {
  return add(race, timeline_extract(leader, branch, status), leader->branches[branch].name, true,
             status);
}

bool race_add(Race *race, const Timeline *leader, const char *name, Status *status) {
  uint32_t branch = 0;
  if (timeline_find_branch(leader, name, &branch, status))
    return race_add_branch(race, leader, branch, status);
  const Algorithm *algorithm = algorithm_find(name, status);
  return algorithm != NULL && add_method(race, leader, algorithm, status);
}

// The one that the current branch left; failing that the first or, from the first, the newest.
static uint32_t other_branch(const Timeline *leader) {
  const uint32_t parent = timeline_branch(leader)->parent;
  if (parent != NO_INDEX) return parent;
  return leader->current == 0 ? leader->branch_count - 1 : 0;
}

bool race_add_default(Race *race, const Timeline *leader, Status *status) {
  if (leader->branch_count > 1) return race_add_branch(race, leader, other_branch(leader), status);
  // The registry lists relatives together, so the nearest that fits is the natural match.
  const Algorithm *own = leader->setup.algorithm;
  const size_t count = algorithm_count();
  size_t place = 0;
  while (algorithm_at(place) != own) place++;
  const size_t step = place > 0 && algorithm_at(place - 1)->fields == own->fields ? count - 1 : 1;
  do place = (place + step) % count;
  while (!algorithm_fits(algorithm_at(place), leader->setup.problem->domain));
  return add_method(race, leader, algorithm_at(place), status);
}

// The last generation within this many calls; or, if the rival has not been that far, a guess.
static uint64_t generation_for(const Timeline *rival, uint64_t evaluations) {
  const Curve *curve = &timeline_branch(rival)->curve;
  if (curve->count == 0) return 0;
  size_t index = curve->count - 1;
  const CurvePoint *last = &curve->points[index];
  if (last->evaluations < evaluations) {
    if (last->evaluations == 0) return last->generation + 1;
    const double more = (double)(evaluations - last->evaluations) / (double)last->evaluations;
    return last->generation + 1 + (uint64_t)(more * (double)last->generation);
  }
  while (index > 0 && curve->points[index].evaluations > evaluations) index--;
  return curve->points[index].generation;
}

static bool follow(Rival *rival, const Moment *leader, double deadline) {
  Timeline *timeline = rival->timeline;
  while (timeline_work(timeline, deadline)) {
    Position goal = leader->at;
    if (!rival->is_branch)
      goal = position_end_of(timeline->setup.algorithm,
                             generation_for(timeline, leader->run->state->evaluations));
    const int order = position_compare(goal, timeline->moment.at);
    const bool as_near_as_can_be =
        rival->is_branch && position_compare(position_whole(goal), timeline->moment.at) == 0 &&
        goal.event >= timeline->moment.phase_events;
    if (order == 0 || as_near_as_can_be ||
        (order > 0 && moment_stop_reason(&timeline->moment) != STOP_NONE))
      return true;
    // It stays where its values end, until their program may be called.
    Status ignored;
    if (order > 0 && timeline->fell_short && !problem_can_answer(timeline->setup.problem, &ignored))
      return true;
    timeline_aim(timeline, goal);
    if (clock_now() >= deadline) break;
  }
  return false;
}

bool race_follow(Race *race, const Timeline *leader, double deadline) {
  bool level = true;
  for (size_t i = 0; i < race->count; i++)
    level &= follow(&race->rivals[i], &leader->moment, deadline);
  return level;
}

void race_drop_branches(Race *race, const char *name) {
  size_t kept = 0;
  for (size_t i = 0; i < race->count; i++) {
    const Rival *rival = &race->rivals[i];
    if (rival->is_branch && (name == NULL || strcmp(rival->name, name) == 0))
      timeline_free(rival->timeline);
    else
      race->rivals[kept++] = *rival;
  }
  race->count = kept;
}

void race_restart(Race *race, const Problem *old, const Setup *leader) {
  race_drop_branches(race, NULL);
  for (Rival *rival = race->rivals; rival < race->rivals + race->count; rival++) {
    Setup setup = rival->timeline->setup;
    if (setup.problem != old) continue;
    setup.problem = leader->problem;
    setup.seed = leader->seed;
    Status ignored;
    Timeline *fresh = timeline_new(&setup, TIMELINE_SMALL_BUDGET, &ignored);
    if (fresh == NULL) continue;
    timeline_free(rival->timeline);
    rival->timeline = fresh;
  }
}

void race_clear(Race *race) {
  for (size_t i = 0; i < race->count; i++) timeline_free(race->rivals[i].timeline);
  race->count = 0;
}

void race_rename_branch(Race *race, const char *old, const char *name) {
  for (Rival *rival = race->rivals; rival < race->rivals + race->count; rival++)
    if (rival->is_branch && strcmp(rival->name, old) == 0)
      text_copy(rival->name, sizeof rival->name, name);
}

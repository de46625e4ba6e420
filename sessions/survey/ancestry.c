#include "sessions/survey/ancestry.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

static size_t budget_of(const Ancestry *ancestry) {
  return ancestry->budget > 0 ? ancestry->budget : ANCESTRY_BUDGET;
}

static void forget(Ancestry *ancestry) {
  for (size_t i = 0; i < ancestry->best_count; i++)
    step_hold(&ancestry->tracker.pool, &ancestry->bests[i], NULL);
  ancestry->best_count = 0;
  tracker_release(&ancestry->tracker);
}

static void begin(Survey *survey, const Run *run) {
  Ancestry *ancestry = (Ancestry *)survey;
  ancestry->spared = ancestry->topic.value;
  ancestry->begun_for = ancestry->topic.value;
  ancestry->condense_at = budget_of(ancestry);
  task_step_aside(); // it reads every Q-bit, and no view reads the tracker
  forget(ancestry);
  if (!tracker_init(&ancestry->tracker, run)) ancestry->tracker.pool.failed = true;
  task_rejoin();
}

// The bests themselves take at most a quarter of the budget.
static void remember(Ancestry *ancestry, AncestryStep *best) {
  StepPool *pool = &ancestry->tracker.pool;
  const size_t each = sizeof *best + step_data_size(best->holding, best->places);
  const size_t most = min_u64(max_u64(budget_of(ancestry) / 4 / each, 2), ANCESTRY_MOST_BESTS);
  if (ancestry->best_count == most) {
    const size_t oldest = ancestry->bests[0]->value == ancestry->spared ? 1 : 0;
    step_hold(pool, &ancestry->bests[oldest], NULL);
    for (size_t i = oldest + 1; i < most; i++) ancestry->bests[i - 1] = ancestry->bests[i];
    ancestry->bests[--ancestry->best_count] = NULL;
  }
  step_hold(pool, &ancestry->bests[ancestry->best_count++], best);
}

static void hear(Survey *survey, const Run *run, const Event *event) {
  Ancestry *ancestry = (Ancestry *)survey;
  Tracker *tracker = &ancestry->tracker;
  tracker_hear(tracker, &survey->listener, run, event);
  if (event->kind == EVENT_BEST && !tracker->pool.failed) remember(ancestry, *tracker->best);
}

// Shortens every line, by halves, until half of the budget is free.
static void condense(Ancestry *ancestry) {
  Tracker *tracker = &ancestry->tracker;
  const size_t goal = budget_of(ancestry) / 2;
  for (size_t kept = goal / sizeof(AncestryStep); kept > 0; kept /= 2) {
    for (size_t i = 0; i < tracker->slot_count; i++)
      step_condense(&tracker->pool, tracker->slots[i], kept);
    for (size_t i = 0; i < ancestry->best_count; i++)
      step_condense(&tracker->pool, ancestry->bests[i], kept);
    if (tracker->pool.bytes <= goal) break;
  }
  ancestry->condense_at = max_u64(budget_of(ancestry), 2 * tracker->pool.bytes);
}

static void after_phase(Survey *survey, const Run *run) {
  (void)run;
  Ancestry *ancestry = (Ancestry *)survey;
  ancestry->spared = ancestry->topic.value;
  if (ancestry->tracker.pool.bytes <= ancestry->condense_at) return;
  task_step_aside();
  condense(ancestry);
  task_rejoin();
}

static const SurveyPlan plan = {.wanted = EVENT_EVERY & ~EVENT_BIT(EVENT_TABU),
                                .begin = begin,
                                .hear = hear,
                                .after_phase = after_phase,
                                .hears_aside = true};

static const AncestryStep *find_best(const Ancestry *ancestry) {
  for (size_t i = 0; i < ancestry->best_count; i++)
    if (ancestry->bests[i]->value == ancestry->topic.value) return ancestry->bests[i];
  return NULL;
}

// `best` may be NULL, which makes the story empty.
static void tell(Ancestry *ancestry, const AncestryStep *best) {
  size_t count = 0;
  for (const AncestryStep *step = best; step != NULL; step = step->parent) count++;
  free((void *)ancestry->steps);
  ancestry->steps = (const AncestryStep **)calloc(count + 1, sizeof(AncestryStep *));
  ancestry->failed = ancestry->steps == NULL || ancestry->tracker.pool.failed;
  ancestry->count = ancestry->failed ? 0 : count;
  ancestry->is_told = true;
  for (size_t i = ancestry->count; i > 0 && best != NULL; i--) {
    ancestry->steps[i - 1] = best;
    best = best->parent;
  }
}

bool ancestry_follow(Ancestry *ancestry, const Timeline *timeline, AncestryTopic topic,
                     double deadline) {
  if (ancestry_tells(ancestry, timeline, topic.value)) return true;
  Survey *survey = &ancestry->survey;
  ancestry->is_told = false;
  if (topic.value != ancestry->topic.value) ancestry->begun_for = NAN;
  ancestry->topic = topic;
  const bool has_passed = survey_is_current(survey, timeline) &&
                          position_compare(survey->reached, position_whole(topic.at)) >= 0;
  const Position goal = has_passed ? survey->reached : topic.at;
  if (!survey_follow_to(survey, &plan, timeline, goal, deadline)) return false;
  const AncestryStep *best = find_best(ancestry);
  if (best == NULL && !isnan(topic.value) && ancestry->begun_for != topic.value) {
    survey_restart(survey); // it is older than the bests that were kept
    return false;
  }
  tell(ancestry, best);
  return true;
}

void ancestry_release(Ancestry *ancestry) {
  survey_release(&ancestry->survey);
  forget(ancestry);
  free((void *)ancestry->steps);
  memset(ancestry, 0, sizeof *ancestry);
}

bool ancestry_tells(const Ancestry *ancestry, const Timeline *timeline, double value) {
  const double told = ancestry->topic.value;
  const bool is_same = told == value || (isnan(told) && isnan(value));
  return ancestry->is_told && is_same &&
         ancestry->survey.history_changes == timeline->history_changes;
}

size_t ancestry_setter(const Ancestry *ancestry, uint32_t where) {
  size_t index = ancestry->count - 1;
  while (index > 0 && !step_sets(ancestry->steps[index], where)) index--;
  return index;
}

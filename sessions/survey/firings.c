#include "sessions/survey/firings.h"

#include <string.h>

static void begin(Survey *survey, const Run *run) {
  (void)run;
  FiringSurvey *firings = (FiringSurvey *)survey;
  memset(firings->heard, 0, sizeof firings->heard);
  memset(firings->counted, 0, sizeof firings->counted);
  firings->through = 0;
}

static void hear(Survey *survey, const Run *run, const Event *event) {
  if (event->kind != EVENT_COMPARE) return;
  uint32_t uses[TABLE_ENTRIES] = {0};
  table_count_uses(field_bits(run->roles[ROLE_SAMPLES], event->who),
                   field_bits(run->roles[ROLE_GUIDE_BITS], event->compare.individual),
                   run->encoding.length, event->compare.no_worse, uses);
  FiringSurvey *firings = (FiringSurvey *)survey;
  for (uint32_t entry = 0; entry < TABLE_ENTRIES; entry++) firings->heard[entry] += uses[entry];
}

static void after_phase(Survey *survey, const Run *run) {
  const uint64_t generation = run->state->generation;
  if (position_compare(survey->reached, position_end_of(run->setup.algorithm, generation)) < 0)
    return;
  FiringSurvey *firings = (FiringSurvey *)survey;
  memcpy(firings->counted, firings->heard, sizeof firings->counted);
  firings->through = generation;
}

static const SurveyPlan plan = {.wanted = EVENT_BIT(EVENT_COMPARE),
                                .begin = begin,
                                .hear = hear,
                                .after_phase = after_phase,
                                .hears_aside = true};

bool firings_follow(FiringSurvey *firings, const Timeline *timeline, double deadline) {
  const uint64_t generation = timeline->moment.at.generation;
  if (generation == 0 || timeline->replay_differs) return true;
  const Position goal = position_end_of(timeline->setup.algorithm, generation - 1);
  return survey_follow_to(&firings->survey, &plan, timeline, goal, deadline);
}

static FiringSpan span_at(const FiringSurvey *firings, const Timeline *timeline,
                          uint64_t generation) {
  if (firings == NULL || firings->survey.timeline != timeline || timeline->replay_differs ||
      !survey_is_current(&firings->survey, timeline) || firings->through >= generation)
    return FIRINGS_GENERATION;
  return firings->through + 1 == generation ? FIRINGS_SO_FAR : FIRINGS_PARTLY;
}

Firings firings_at(const FiringSurvey *firings, const Timeline *timeline, const Moment *moment) {
  Firings known = {.span = span_at(firings, timeline, moment->at.generation)};
  if (known.span != FIRINGS_GENERATION) {
    known.through = firings->through;
    memcpy(known.uses, firings->counted, sizeof known.uses);
  }
  for (uint32_t entry = 0; entry < TABLE_ENTRIES; entry++) {
    if (known.span != FIRINGS_PARTLY) known.uses[entry] += moment->fired[entry];
    known.all += known.uses[entry];
  }
  return known;
}

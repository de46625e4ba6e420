#include "sessions/survey/credit_survey.h"

static Credit *credit_of(Survey *survey) { return &((CreditSurvey *)survey)->credit; }

static void begin(Survey *survey, const Run *run) {
  credit_begin(credit_of(survey), run->setup.algorithm);
}

static void hear(Survey *survey, const Run *run, const Event *event) {
  credit_hear(credit_of(survey), run, event, survey->listener.by_hand);
}

static void after_phase(Survey *survey, const Run *run) {
  // Only an edit's attempts matter, and a phase's are many, each taking a turn on a slow run.
  const bool has_edits = timeline_branch(survey->timeline)->edit_count > 0;
  survey->listener.observer.wanted = has_edits ? CREDIT_EVENTS : EVENT_BIT(EVENT_BEST);
  credit_end_phase(credit_of(survey), run);
}

const SurveyPlan credit_plan = {
    .wanted = CREDIT_EVENTS,
    .begin = begin,
    .hear = hear,
    .after_phase = after_phase,
};

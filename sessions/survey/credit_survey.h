// The credit of a timeline's current branch.
#pragma once

#include "algos/engine/credit.h"
#include "sessions/survey/survey.h"

typedef struct {
  Survey survey;
  Credit credit;
} CreditSurvey;

// For the `survey` of a CreditSurvey.
extern const SurveyPlan credit_plan;

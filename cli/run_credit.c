#include "cli/run_credit.h"

#include <inttypes.h>

#include "algos/engine/state.h"
#include "base/clock.h"
#include "cli/progress.h"
#include "sessions/survey/credit_survey.h"

bool run_credit_tally(const Timeline *timeline, const Run *result, Credit *credit, Status *status) {
  CreditSurvey tally = {0};
  Survey *survey = &tally.survey;
  const Position end = position_of(result->state);
  bool complete = false;
  while (!complete && !progress_interrupted())
    complete = survey_follow_to(survey, &credit_plan, timeline, end, clock_now() + 0.1);
  const bool is_same = complete && survey->begun && !timeline->replay_differs &&
                       state_hash(survey->walker.run) == state_hash(result);
  survey_release(survey);
  *credit = tally.credit;
  if (!complete) return STATUS_FAIL(status, "interrupted before the credit was counted");
  return is_same ||
         STATUS_FAIL(status,
                     "there is no credit to give: replaying from the start gives another run");
}

void run_credit_write(Json *json, const Credit *credit) {
  json_open(json, "credit", '[');
  for (uint32_t i = 0; i < CREDIT_ACCOUNTS; i++) {
    if (!credit_lists(credit, i)) continue;
    json_open(json, NULL, '{');
    json_text(json, "phase", credit_name(credit, i));
    json_whole(json, "evaluations", credit->accounts[i].evaluations);
    json_whole(json, "improvements", credit->accounts[i].improvements);
    json_number(json, "gain", credit_share(credit, i));
    json_close(json, '}');
  }
  json_close(json, ']');
}

void run_credit_print(const Credit *credit) {
  printf("\n%-13s %12s %13s %7s\n", "phase", "evaluations", "improvements", "gain");
  for (uint32_t i = 0; i < CREDIT_ACCOUNTS; i++) {
    if (!credit_lists(credit, i)) continue;
    const Account *account = &credit->accounts[i];
    printf("%-13s %12" PRIu64 " %13" PRIu64 " %6.1f%%\n", credit_name(credit, i),
           account->evaluations, account->improvements, 100 * credit_share(credit, i));
  }
  puts("gain: " CREDIT_MEASURE);
}

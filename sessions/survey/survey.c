#include "sessions/survey/survey.h"

#include "base/clock.h"
#include "sessions/timeline/walker.h"

static void hear(Observer *observer, const Run *run, const Event *event) {
  Survey *survey = (Survey *)observer;
  const SurveyPlan *plan = survey->plan;
  if (plan->hear == NULL) return;
  // A phase runs aside, and an edit does not.
  const bool takes_turn = !plan->hears_aside && !survey->listener.by_hand;
  if (takes_turn) task_rejoin();
  plan->hear(survey, run, event);
  if (takes_turn) task_step_aside();
}

static void end_phase(Survey *survey) {
  const Run *run = survey->walker.run;
  survey->reached = position_of(run->state);
  if (survey->plan->after_phase != NULL) survey->plan->after_phase(survey, run);
}

static void begin(Survey *survey) {
  Walker *walker = &survey->walker;
  walker_restore(survey->timeline, walker, (Position){.generation = 0});
  survey->listener = (Listener){.observer = {.hear = hear, .wanted = survey->plan->wanted}};
  survey->plan->begin(survey, walker->run);
  survey->begun = true;
  walker_make_edits(survey->timeline, walker, &survey->listener, SIZE_MAX);
  end_phase(survey);
}

static bool is_level(const Survey *survey) {
  return survey->begun && position_compare(survey->reached, survey->goal) >= 0;
}

static bool replay(void *subject, double deadline) {
  Survey *survey = subject;
  const Timeline *timeline = survey->timeline;
  if (!walker_prepare(timeline, &survey->walker)) return true;
  run_set_limits(survey->walker.run, &timeline->setup.limits);
  if (!survey->begun) begin(survey);
  while (!is_level(survey) && timeline_walk(timeline, &survey->walker, &survey->listener)) {
    end_phase(survey);
    if (clock_now() >= deadline) return is_level(survey);
  }
  return true;
}

static bool work(Survey *survey, double deadline) {
  if (survey->is_slow) return task_run(&survey->walker.task, replay, survey, deadline);
  return walker_work(survey->timeline, &survey->walker, replay, survey, deadline);
}

void survey_restart(Survey *survey) {
  task_abandon(&survey->walker.task);
  survey->followed = false;
  survey->begun = false;
  survey->complete = false;
  survey->reached = (Position){.generation = 0};
}

bool survey_follow_to(Survey *survey, const SurveyPlan *plan, const Timeline *timeline,
                      Position goal, double deadline) {
  goal = position_whole(goal);
  if (!survey->followed || survey->history_changes != timeline->history_changes ||
      position_compare(survey->reached, goal) > 0)
    survey_restart(survey);
  // These two are set only once, as a phase that runs aside may be reading the plan.
  if (survey->plan == NULL) {
    survey->plan = plan;
    survey->timeline = timeline;
  }
  survey->history_changes = timeline->history_changes;
  survey->followed = true;
  survey->goal = goal;
  const bool is_idle = is_level(survey) && !task_is_busy(&survey->walker.task);
  survey->complete = is_idle || work(survey, deadline);
  return survey->complete;
}

bool survey_follow(Survey *survey, const SurveyPlan *plan, const Timeline *timeline,
                   double deadline) {
  return survey_follow_to(survey, plan, timeline, timeline_branch(timeline)->frontier, deadline);
}

void survey_release(Survey *survey) {
  walker_release(&survey->walker);
  *survey = (Survey){0};
}

bool survey_is_current(const Survey *survey, const Timeline *timeline) {
  return survey->begun && survey->history_changes == timeline->history_changes;
}

double survey_progress(const Survey *survey) {
  if (survey->complete) return 1;
  return (double)survey->reached.generation / ((double)survey->goal.generation + 1);
}

// Keeps the credit of this run, or of thirty seeds, behind its panel, and says what it shows.
#include "tui/views/credit.h"

#include <math.h>

#include "base/clock.h"
#include "sessions/survey/credit_survey.h"
#include "tui/app/actions.h"
#include "tui/app/caption.h"
#include "tui/app/focus.h"

extern const Feature credit_feature;

static const double slice = 0.003;
static const double poll_seconds = 0.05;

typedef struct {
  CreditSurvey own;
  bool of_seeds;
  Study *study;
  Limits limits; // of the study
  Status failure;
  bool failed;
  Credit pooled; // the study's first `seeds` runs
  uint32_t seeds;
  CreditReport report;
} Crediting;

static Crediting *state_of(const App *app) { return app_state(app, &credit_feature); }

static void drop_study(Crediting *state) {
  study_free(state->study);
  state->study = NULL;
  state->seeds = 0;
  state->failed = false;
}

static void release(App *app) {
  survey_release(&state_of(app)->own.survey);
  drop_study(state_of(app));
}

static void adopt_run(App *app, bool related) {
  release(app);
  if (!related) state_of(app)->of_seeds = false;
}

static bool study_is_current(const Crediting *state, const Timeline *timeline) {
  const Limits *now = &timeline->setup.limits;
  const Limits *then = &state->limits;
  return now->generations == then->generations && now->evaluations == then->evaluations &&
         now->target_kind == then->target_kind &&
         (now->target_kind != TARGET_VALUE || now->target == then->target);
}

static CreditReport report_of(const Crediting *state, const Timeline *timeline) {
  CreditReport report = {.why_none = "Counting…", .of_seeds = state->of_seeds};
  if (state->of_seeds) {
    if (!study_is_current(state, timeline)) return report;
    report.seeds = state->seeds;
    report.complete = state->seeds == CREDIT_SEEDS;
    if (state->seeds > 0) report.credit = &state->pooled;
    if (state->failed) report.why_none = state->failure.message;
  } else if (timeline->replay_differs) {
    report.why_none = "Replaying this session gives another run, so its past cannot be credited.";
  } else if (survey_is_current(&state->own.survey, timeline)) {
    report.credit = &state->own.credit;
    report.complete = state->own.survey.complete;
    report.progress = survey_progress(&state->own.survey);
  }
  return report;
}

static void lend(const App *app, Scene *scene) {
  Crediting *state = state_of(app);
  state->report = report_of(state, app->timeline);
  scene->credit = &state->report;
}

static double follow_seeds(App *app) {
  Crediting *state = state_of(app);
  const Setup *setup = &app->timeline->setup;
  if (!study_is_current(state, app->timeline)) drop_study(state);
  if (state->failed || state->seeds == CREDIT_SEEDS) return INFINITY;
  if (state->study == NULL) {
    const StudyPlan plan = {.setups = setup,
                            .count = 1,
                            .runs = CREDIT_SEEDS,
                            .with_credit = true,
                            .in_background = true};
    state->limits = setup->limits;
    state->study = study_start(&plan, &state->failure);
    credit_begin(&state->pooled, setup->algorithm);
  }
  state->failed = state->study == NULL || !study_wait(state->study, 0, &state->failure);
  app->stale |= state->failed;
  if (state->failed) return INFINITY;
  // In the order of their seeds, so that the sums do not depend on which finished first.
  for (; state->seeds < CREDIT_SEEDS; state->seeds++) {
    const Outcome *outcome = study_outcome(state->study, 0, state->seeds);
    if (outcome == NULL) return poll_seconds;
    credit_add(&state->pooled, outcome->credit);
    app->stale = true;
  }
  return INFINITY;
}

static double work(App *app, const Layout *layout) {
  if (!layout_shows(layout, &credit_view)) return INFINITY;
  if (state_of(app)->of_seeds) return follow_seeds(app);
  if (app->timeline->checker.run != NULL) return 0; // the stored state is checked first
  if (app->timeline->replay_differs) return INFINITY;
  Survey *survey = &state_of(app)->own.survey;
  const bool was_complete = survey->complete && survey_is_current(survey, app->timeline);
  const Position before = survey->reached;
  const bool complete = survey_follow(survey, &credit_plan, app->timeline, clock_now() + slice);
  app->stale |= !was_complete || position_compare(before, survey->reached) != 0;
  return complete ? INFINITY : 0;
}

static bool caption(const App *app, const View *focus, Caption *caption) {
  if (focus != &credit_view) return false;
  const CreditReport report = report_of(state_of(app), app->timeline);
  const Credit *credit = report.credit;
  if (credit == NULL || credit_leader(credit) == NO_INDEX) return false;
  const uint32_t leader = credit_leader(credit);
  text_add(&caption->title, "Who earned it");
  if (report.of_seeds && timeline_branch(app->timeline)->edit_count > 0)
    text_add(&caption->title, ", without your edits");
  if (!report.complete) text_add(&caption->title, ", so far");
  text_add(&caption->text,
           "Most gain: " EMPHASIS "%s" EMPHASIS ", %.0f%% for %.0f%% of the evaluations. "
           "Gain: " CREDIT_MEASURE ".",
           credit_name(credit, leader), 100 * credit_share(credit, leader),
           100 * credit_spent(credit, leader));
  return true;
}

static const char *hints(const App *app) {
  if (app->controls.screen != SCREEN_WHY || app_focus(app) != &credit_view) return NULL;
  Caption page;
  if (caption_of_page(app, &page)) return NULL; // a lesson's keys come first
  if (state_of(app)->of_seeds) return "C this run|Tab panel|Space play|n b generation|z zoom";
  return "C 30 seeds|Tab panel|Space play|n b generation|z zoom";
}

static bool credit(App *app, const char *text, Status *status) {
  Crediting *state = state_of(app);
  const bool switches = app->controls.screen == SCREEN_WHY && app_focus(app) == &credit_view;
  uint32_t of_seeds = switches ? !state->of_seeds : state->of_seeds;
  if (!argument_choice(text, "run|seeds", &of_seeds, status)) return false;
  state->of_seeds = of_seeds != 0;
  if (!state->of_seeds && state->seeds < CREDIT_SEEDS) drop_study(state);
  if (!switches) app_show(app, SCREEN_WHY, &credit_view);
  return true;
}

static const Action actions[] = {
    {"credit", "[run|seeds]", "Show what each phase earned, in this run or 30 seeds", .run = credit,
     .takes = TAKES_WORDS, .timing = TIMING_AT_ONCE},
    {0},
};

static const Binding keys[] = {{'C', "credit"}, {0}};

const Feature credit_feature = {
    .state_size = sizeof(Crediting),
    .group = GROUP_LOOK,
    .actions = actions,
    .keys = keys,
    .release = release,
    .adopt_run = adopt_run,
    .work = work,
    .caption = caption,
    .hints = hints,
    .lend = lend,
};

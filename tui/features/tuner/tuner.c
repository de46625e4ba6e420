// The tuner on the Tune screen. The search has its own threads; this only looks in on it.
#include <ctype.h>
#include <math.h>
#include <string.h>

#include "tui/app/actions.h"
#include "tui/app/focus.h"
#include "tui/features/tuning/adopt.h"
#include "tui/features/tuning/tuned_run.h"
#include "tui/views/tuner_report.h"
#include "tui/words/of_tuner.h"

static const double tuner_poll = 0.05;

typedef struct {
  TunerReport report;
  bool without_edits; // the run had edits, which the search leaves out
  Tuner *retired;     // the search before, left to wind down so that no key waits for its threads
} Search;

extern const Feature tuner_feature;

static Search *state_of(const App *app) { return app_state(app, &tuner_feature); }

static TunerReport *report_of(const App *app) { return &state_of(app)->report; }

static bool is_running(const TunerReport *report) {
  return report->tuner != NULL &&
         (report->view.stage == TUNER_RACING || report->view.stage == TUNER_CHECKING);
}

// A sweep or an ablation that is opened later lies in front of it.
static bool is_on_show(const App *app) {
  return report_of(app)->tuner != NULL && app->controls.screen == SCREEN_TUNE &&
         app_scene(app).live->kind == TRIAL_NONE;
}

static bool is_of_search(const View *view) {
  return view->steer == STEER_CANDIDATES || view->steer == STEER_MATTERS;
}

static void retire(App *app) {
  Search *search = state_of(app);
  Tuner *tuner = search->report.tuner;
  if (tuner == NULL) return;
  tuner_cancel(tuner);
  matters_free(search->report.matters);
  tuner_free(search->retired);
  *search = (Search){.retired = tuner};
}

static void release(App *app) {
  retire(app);
  tuner_free(state_of(app)->retired);
  state_of(app)->retired = NULL;
}

static void close_search(App *app) {
  retire(app);
  if (app->controls.focus != NULL && is_of_search(app->controls.focus))
    app_show(app, app->controls.screen, NULL);
}

// Names, parted by commas or blanks, and a number of runs.
static bool read_request(const char *text, Text *names, uint64_t *budget, Status *status) {
  while (*text != '\0') {
    Text word = argument_word(&text);
    if (isdigit((unsigned char)word.text[0])) {
      if (!argument_count(word.text, "the number of runs", TUNER_MOST_BUDGET, budget, status))
        return false;
      continue;
    }
    char *rest = NULL;
    for (const char *name = strtok_r(word.text, ",", &rest); name != NULL;
         name = strtok_r(NULL, ",", &rest))
      text_add(names, "%s%s", names->text[0] != '\0' ? "," : "", name);
  }
  return true;
}

static bool tune(App *app, const char *text, Status *status) {
  Text names = {0};
  uint64_t budget = 0;
  if (!read_request(text, &names, &budget, status)) return false;
  TunedRun tuned;
  if (!tuned_run_make(&tuned, app->timeline, &app->controls, status)) return false;
  const Setup *pinned = &app_scene(app).live->pinned;
  const TunerPlan plan = {.setup = &tuned.setup,
                          .baseline = pinned->algorithm == tuned.setup.algorithm ? pinned : NULL,
                          .names = names.text[0] != '\0' ? names.text : NULL,
                          .budget = (uint32_t)budget,
                          .in_background = true};
  Tuner *tuner = tuner_start(&plan, status);
  const bool without_edits = tuned.script.count > 0;
  tuned_run_release(&tuned);
  if (tuner == NULL) return false;
  retire(app);
  if (!app_do(app, "seeds", status)) { // it closes any sweep
    tuner_free(tuner);
    return false;
  }
  report_of(app)->tuner = tuner;
  state_of(app)->without_edits = without_edits;
  tuner_view(tuner, &report_of(app)->view);
  app->controls.rows[STEER_CANDIDATES] = NO_INDEX;
  app_show(app, SCREEN_TUNE, &candidates_view);
  return true;
}

static bool adopt_winner(App *app, Status *status) {
  const TunerReport *report = report_of(app);
  const TunerView *view = &report->view;
  if (view->verdict.unchanged)
    return STATUS_MISUSE(status, "the baseline won, so there is nothing to adopt");
  Setup winner = tuner_setup(report->tuner, view->leader.id);
  const char *what = view->verdict.better ? "the tuner's winner"
                                          : "the tuner's winner, which is not clearly better";
  const bool adopted = adopt_setup(app, &winner, NULL, what, status);
  setup_release(&winner);
  if (adopted) close_search(app); // "yours" would be untrue, and the band takes over
  return adopted;
}

static bool take(App *app, const char *text, Status *status) {
  (void)text;
  const TunerReport *report = report_of(app);
  if (report->tuner == NULL) return STATUS_MISUSE(status, "the tuner has not run; T starts it");
  if (!report->view.has_leader) return STATUS_MISUSE(status, "no candidate leads yet");
  app->controls.rows[STEER_CANDIDATES] = NO_INDEX;
  switch (report->view.stage) {
  case TUNER_RACING: tuner_take_leader(report->tuner); return true;
  case TUNER_CHECKING:
    app_say(app, "The winner is still being checked on fresh seeds.");
    return true;
  case TUNER_DONE: return adopt_winner(app, status);
  default: return STATUS_MISUSE(status, "the search failed, so it has no winner");
  }
}

static bool enter(App *app, Status *status) { return take(app, "", status); }

static bool escape(App *app) {
  if (!is_on_show(app)) return false;
  close_search(app);
  return true;
}

static void adopt_run(App *app, bool related) {
  if (!related) close_search(app);
}

// After the verdict come the runs that say what mattered.
static double tend_matters(App *app) {
  TunerReport *report = report_of(app);
  if (report->tuner == NULL || report->view.stage != TUNER_DONE) return INFINITY;
  if (report->matters == NULL) {
    report->matters = matters_start(report->tuner, 0, true);
    app->controls.rows[STEER_MATTERS] = NO_INDEX;
  }
  if (report->matters == NULL) return INFINITY;
  const MattersStage before = matters_report(report->matters)->stage;
  const bool running = matters_tend(report->matters, 0);
  app->stale |= matters_report(report->matters)->stage != before;
  return running ? tuner_poll : INFINITY;
}

static double work(App *app, const Layout *layout) {
  (void)layout;
  TunerReport *report = report_of(app);
  if (!is_running(report)) return tend_matters(app);
  const TunerView before = report->view;
  TunerView *view = &report->view;
  tuner_view(report->tuner, view);
  const bool has_news = view->runs != before.runs || view->check_runs != before.check_runs ||
                        view->stage != before.stage || view->tried != before.tried;
  app->stale |= has_news && app->controls.screen == SCREEN_TUNE;
  if (is_running(report)) return tuner_poll;
  if (!is_on_show(app)) {
    app_say(app, "The tuner has finished: see screen 9.");
    app->stale = true;
  }
  return tend_matters(app);
}

static bool is_against_pinned(const Tuner *tuner, const LiveStudies *live) {
  const Setup *baseline = tuner_baseline(tuner);
  if (baseline->algorithm != live->pinned.algorithm) return false;
  for (uint32_t i = 0; i < baseline->algorithm->param_count; i++)
    if (!settings_equal(setup_setting(baseline, i), setup_setting(&live->pinned, i))) return false;
  return true;
}

// Where what is compared is not quite the run on screen and the pinned baseline.
static void add_caveats(Text *title, const Search *search, const LiveStudies *live) {
  const bool is_pinned = is_against_pinned(search->report.tuner, live);
  const bool baseline_has_edits = is_pinned && live->pinned_script.count > 0;
  if (!is_pinned) text_add(title, ", against an earlier baseline");
  if (search->without_edits && baseline_has_edits)
    text_add(title, ", without your or the baseline's later edits");
  else if (baseline_has_edits)
    text_add(title, ", without the baseline's later edits");
  else if (search->without_edits)
    text_add(title, ", without this run's later edits");
}

static bool caption(const App *app, const View *focus, Caption *out) {
  if (!is_on_show(app) || !is_of_search(focus)) return false;
  const Search *search = state_of(app);
  const TunerView *view = &search->report.view;
  text_add(&out->title, "%s", view->stage == TUNER_DONE ? "The tuner's verdict" : "Tuning");
  if (view->stopped_early) text_add(&out->title, ", stopped early");
  add_caveats(&out->title, search, app_scene(app).live);
  words_tuner(&out->text, view);
  return true;
}

static const char *hints(const App *app) {
  if (app->on_script) return NULL; // Enter turns the lesson's page
  if (app->timeline == NULL || !is_on_show(app) || !is_of_search(app_focus(app))) return NULL;
  const TunerView *view = &report_of(app)->view;
  if (view->stage == TUNER_RACING) return "Enter stop and take the leader|Esc close|Arrows look";
  if (view->stage == TUNER_DONE && !view->verdict.unchanged)
    return "Enter adopt the winner|Esc close|Arrows look|Tab panel";
  return "Esc close|Arrows look|Tab panel";
}

static void lend(const App *app, Scene *scene) { scene->tuner = report_of(app); }

static void steer(App *app, int32_t across, int32_t down) {
  const Scene scene = app_scene(app);
  const size_t count = scene.tuner->view.field_count;
  if (count > 0) steer_list(app, STEER_CANDIDATES, scene_candidate(&scene), count, across, down);
}

static void steer_matters(App *app, int32_t across, int32_t down) {
  const Scene scene = app_scene(app);
  const size_t count = matters_report(scene.tuner->matters)->count;
  steer_list(app, STEER_MATTERS, scene_row(&scene, STEER_MATTERS, count, 0), count, across, down);
}

// A click only chooses a lane to look at.
static bool choose_lane(App *app, const Cell *cell, bool pressed) {
  if (cell->spot != SPOT_ROW || !pressed || !is_of_search(app_focus(app))) return false;
  app->controls.rows[app_focus(app)->steer] = cell->value;
  return true;
}

static const Action actions[] = {
    {"tune", "[NAME,...] [RUNS]", "Search all the parameters, or those named, by racing",
     .run = tune, .takes = TAKES_PARAM},
    {"take", "", "Stop the tuner at its leader; once checked, adopt it (Enter)", .run = take},
    {0},
};

static const Binding keys[] = {
    {'T', "tune"},
    {0},
};

static const Steering steerings[] = {
    {STEER_CANDIDATES, .arrows = steer, .enter = enter},
    {STEER_MATTERS, .arrows = steer_matters, .enter = enter},
    {0},
};

const Feature tuner_feature = {
    .group = GROUP_COMPARE,
    .actions = actions,
    .keys = keys,
    .state_size = sizeof(Search),
    .steerings = steerings,
    .release = release,
    .adopt_run = adopt_run,
    .work = work,
    .escape = escape,
    .point = choose_lane,
    .caption = caption,
    .hints = hints,
    .lend = lend,
};

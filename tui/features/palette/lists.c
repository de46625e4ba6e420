#include "tui/features/palette/lists.h"

#include <string.h>

#include "sessions/survey/ancestry.h"
#include "tui/app/focus.h"
#include "tui/features/finder/finder.h"
#include "tui/views/tuner_report.h"
#include "tui/words/of_ancestry.h"
#include "tui/words/of_tuner.h"
#include "tui/words/verdicts.h"
#include "tui/words/words.h"

static void choose_row(App *app, const FinderRow *row) {
  app->controls.rows[app_focus(app)->steer] = row->value;
}

static void activate_row(App *app, const FinderRow *row) {
  choose_row(app, row);
  app_activate(app);
}

// By its position, as the journal's window may have moved since the list was made.
static void jump_to_row(App *app, const FinderRow *row) {
  app->controls.rows[app_focus(app)->steer] = NO_INDEX;
  player_go(app, row->at, STRIDE_EVENT);
}

static void add_entries(App *app, const Scene *scene, const Entries *list) {
  for (uint32_t i = 0; i < list->count; i++) {
    const Entry *entry = &list->entries[i];
    Text words = {0};
    words_event_briefly(&words, scene->run, &entry->event);
    if (entry->event.kind == EVENT_BEST && !entry->by_hand)
      words =
          text_of("%s: %s", scene->run->setup.algorithm->phases[entry->at.phase].name, words.text);
    const Text tag = text_of("gen %s", number_exact((double)entry->at.generation).text);
    const char *kind = entry->by_hand ? "hand" : event_name(entry->event.kind);
    finder_add(app,
               (FinderRow){.tag = tag.text, .name = kind, .about = words.text, .at = entry->at});
  }
}

static void add_log(App *app, const Scene *scene) {
  if (scene->journal != NULL) add_entries(app, scene, &scene->journal->log);
}

static void add_moves(App *app, const Scene *scene) {
  if (scene->journal != NULL) add_entries(app, scene, &scene->journal->moves);
}

static void add_ancestry(App *app, const Scene *scene) {
  for (uint32_t i = 0; scene->ancestry != NULL && i < scene->ancestry->count; i++) {
    const AncestryStep *step = scene->ancestry->steps[i];
    const Text tag = text_of("gen %s", number_exact((double)step->at.generation).text);
    const Text words = words_step(scene->run, step);
    finder_add(
        app, (FinderRow){
                 .tag = tag.text, .name = words_step_verb(step), .about = words.text, .value = i});
  }
}

static void add_bookmarks(App *app, const Scene *scene) {
  for (uint32_t i = 0; i < scene->timeline->bookmark_count; i++) {
    const Bookmark *mark = &scene->timeline->bookmarks[i];
    const Text tag = text_of("gen %s", number_exact((double)mark->at.generation).text);
    finder_add(app, (FinderRow){.tag = tag.text, .name = mark->note, .value = i});
  }
}

static void add_branches(App *app, const Scene *scene) {
  for (uint32_t i = 0; i < scene->timeline->branch_count; i++) {
    const Branch *branch = &scene->timeline->branches[i];
    Text about = text_of("to gen %s", number_grouped(branch->frontier.generation).text);
    if (branch->edit_count > 0)
      text_add(&about, "; %s",
               edit_describe(scene->run, &branch->edits[branch->edit_count - 1].edit).text);
    finder_add(app, (FinderRow){.name = branch->name, .about = about.text, .value = i});
  }
}

static void add_params(App *app, const Scene *scene) {
  const Algorithm *algorithm = scene->run->setup.algorithm;
  for (uint32_t i = 0; i < algorithm->param_count; i++) {
    const ParamSpec *spec = &algorithm->params[i];
    const Text name =
        text_of("%s = %s", spec->name, setting_format(spec, scene_setting(scene, i)).text);
    const Text idle = scene_why_idle(scene, i);
    const char *about = idle.text[0] != '\0' ? idle.text : spec->help;
    finder_add(app, (FinderRow){.name = name.text, .about = about, .value = i});
  }
}

static void add_items(App *app, const Scene *scene) {
  const Problem *problem = scene->run->problem;
  for (uint32_t i = 0; i < problem->dimensions; i++)
    finder_add(app, (FinderRow){.name = problem_name_of(problem, i).text, .value = i});
}

static void select_item(App *app, const FinderRow *row) {
  app_select(app, app->controls.who, row->value);
}

static Text tried_name(const Scene *scene, size_t index) {
  Text name = {0};
  words_tried(&name, scene->live, &scene->leaderboard->rows[index]);
  return name;
}

static void add_tried(App *app, const Scene *scene) {
  for (size_t i = 0; i < scene->leaderboard->count; i++) {
    const Text name = tried_name(scene, i);
    const Text about =
        text_of("median %s", words_number(scene->leaderboard->rows[i].result.median).text);
    finder_add(app, (FinderRow){.name = name.text, .about = about.text, .line = name.text});
  }
}

// By its name, as seeds that finish meanwhile change the order.
static void select_tried(App *app, const FinderRow *row) {
  const Scene scene = app_scene(app);
  for (uint32_t i = 0; i < scene.leaderboard->count; i++)
    if (strcmp(tried_name(&scene, i).text, row->line) == 0)
      app->controls.rows[STEER_LEADERBOARD] = i;
}

static void add_candidates(App *app, const Scene *scene) {
  const TunerReport *report = scene->tuner;
  for (size_t i = 0; scene_has_tuner(scene) && i < report->view.field_count; i++) {
    const TunerCandidate *candidate = &report->view.field[i];
    Text values = {0};
    for (size_t place = 0; place < report->view.param_count; place++)
      text_add(&values, "%s=%s ", report_spec(report, place)->name,
               report_value(report, candidate, place).text);
    finder_add(app, (FinderRow){.name = words_candidate(candidate).text,
                                .about = values.text,
                                .value = candidate->id});
  }
}

// By its number, as the search goes on meanwhile.
static void select_candidate(App *app, const FinderRow *row) {
  const TunerView *view = &app_scene(app).tuner->view;
  for (uint32_t i = 0; i < view->field_count; i++)
    if (view->field[i].id == row->value) app->controls.rows[STEER_CANDIDATES] = i;
}

static void add_ablation(App *app, const Scene *scene) {
  const LiveStudies *live = scene->live;
  for (uint32_t i = 0; live->trial != NULL && i < study_count(live->trial); i++)
    finder_add(app, (FinderRow){.name = live->labels[i], .value = i});
}

static void add_influences(App *app, const Scene *scene) {
  const MattersReport *report = matters_report(scene->tuner->matters);
  if (report->stage == MATTERS_WEIGHING || report->stage == MATTERS_FAILED) return;
  for (uint32_t i = 0; i < report->count; i++) {
    const ParamSpec *spec = &report->algorithm->params[report->influences[i].param];
    finder_add(app, (FinderRow){.name = spec->name, .about = spec->help, .value = i});
  }
}

static const FinderKind of_items = {
    .verb = "select", .choose = select_item, .is_ranked = true, .is_in_panel = true};
static const FinderKind of_tried = {.verb = "select", .choose = select_tried, .is_in_panel = true};
static const FinderKind of_candidates = {
    .verb = "select", .choose = select_candidate, .is_in_panel = true};
static const FinderKind jumping = {.verb = "jump", .choose = jump_to_row, .is_in_panel = true};
static const FinderKind going = {.verb = "go", .choose = activate_row, .is_in_panel = true};
static const FinderKind selecting = {.verb = "select",
                                     .choose = choose_row,
                                     .is_ranked = true,
                                     .is_in_panel = true,
                                     .has_caption = true};

typedef struct {
  const char *title;
  const FinderKind *kind;
  void (*add)(App *app, const Scene *scene);
} List;

static const List lists[STEER_KINDS] = {
    [STEER_PARAMS] = {.title = "Parameters", .kind = &selecting, .add = add_params},
    [STEER_LOG] = {.title = "Log", .kind = &jumping, .add = add_log},
    [STEER_WHY] = {.title = "Why is it here?", .kind = &jumping, .add = add_moves},
    [STEER_MARKS] = {.title = "Bookmarks", .kind = &going, .add = add_bookmarks},
    [STEER_BRANCHES] = {.title = "Branches", .kind = &going, .add = add_branches},
    [STEER_ANCESTRY] = {.title = "Ancestry", .kind = &going, .add = add_ancestry},
    [STEER_ITEM] = {.title = "Select by name", .kind = &of_items, .add = add_items},
    [STEER_LEADERBOARD] = {.title = "Leaderboard", .kind = &of_tried, .add = add_tried},
    [STEER_CANDIDATES] = {.title = "Candidates", .kind = &of_candidates, .add = add_candidates},
    [STEER_TRIAL] = {.title = "Ablation", .kind = &selecting, .add = add_ablation},
    [STEER_MATTERS] = {.title = "What matters", .kind = &selecting, .add = add_influences},
};

// A sweep is a curve or a grid.
static bool is_list(const Scene *scene, const View *view) {
  if (view->steer == STEER_TRIAL) return scene->live->kind == TRIAL_ABLATION;
  return lists[view->steer].add != NULL;
}

bool lists_filter(App *app, const char *typed) {
  const Layout layout = app_layout(app);
  const View *view = app_focus(app);
  const Scene before = app_scene(app);
  for (size_t i = 0; i < layout.count && !is_list(&before, view); i++) view = layout.panels[i].view;
  if (!is_list(&before, view)) return false;
  const List *list = &lists[view->steer];
  player_pause(app);
  app->controls.focus = view;
  const Scene scene = app_scene(app);
  finder_open(app, list->kind, typed);
  finder_begin(app, list->title, "This list has no rows yet.");
  list->add(app, &scene);
  finder_end(app);
  return true;
}

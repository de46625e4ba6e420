#include "tui/features/palette/lists.h"

#include "sessions/survey/ancestry.h"
#include "tui/app/focus.h"
#include "tui/features/finder/finder.h"
#include "tui/words/of_ancestry.h"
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

static const FinderKind jumping = {.verb = "jump", .choose = jump_to_row};
static const FinderKind going = {.verb = "go", .choose = activate_row};
static const FinderKind selecting = {.verb = "select", .choose = choose_row, .is_ranked = true};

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
};

bool lists_filter(App *app, const char *typed) {
  const Layout layout = app_layout(app);
  const View *view = app_focus(app);
  for (size_t i = 0; i < layout.count && lists[view->steer].add == NULL; i++)
    view = layout.panels[i].view;
  const List *list = &lists[view->steer];
  if (list->add == NULL) return false;
  player_pause(app);
  app->controls.focus = view;
  const Scene scene = app_scene(app);
  finder_open(app, list->kind, typed);
  finder_begin(app, list->title, "This list has no rows yet.");
  list->add(app, &scene);
  finder_end(app);
  return true;
}

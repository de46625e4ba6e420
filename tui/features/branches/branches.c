// Branches, and the rivals that race this run on the Compare screen.
#include <math.h>
#include <string.h>

#include "algos/setup_options.h"
#include "base/call_off.h"
#include "base/clock.h"
#include "problems/interface/outside.h"
#include "sessions/timeline/branches.h"
#include "tui/app/actions.h"
#include "tui/app/focus.h"
#include "tui/words/verdicts.h"
#include "tui/words/words.h"

// The rivals get less time while a key waits for its frame.
static const double usual_slice = 0.010;
static const double hurried_slice = 0.006;

typedef struct {
  Race race;
  bool is_chosen;   // by the user; else it follows the branches
  uint64_t made_at; // the count of branches and the current one, when the rival was picked
} Rivals;

extern const Feature branches_feature;

static Rivals *state_of(const App *app) { return app_state(app, &branches_feature); }

static bool name(App *app, const char *text, Status *status) {
  uint32_t other = 0;
  if (*text == '\0' || strlen(text) >= BRANCH_NAME_SIZE)
    return STATUS_MISUSE(status, "a branch's name has 1 to %d bytes", BRANCH_NAME_SIZE - 1);
  if (timeline_find_branch(app->timeline, text, &other, status) && other != app->timeline->current)
    return STATUS_MISUSE(status, "'%s' already names another branch", text);
  const Text old = text_of("%s", timeline_branch(app->timeline)->name);
  timeline_rename(app->timeline, text);
  race_rename_branch(&state_of(app)->race, old.text, timeline_branch(app->timeline)->name);
  return true;
}

static bool fork_here(App *app, const char *text, Status *status) {
  if (!timeline_fork(app->timeline, status)) return false;
  app_say(app, "This is now a branch of its own.");
  return *text == '\0' || name(app, text, status);
}

static bool branch(App *app, const char *text, Status *status) {
  uint32_t index = 0;
  if (*text == '\0')
    app_show(app, SCREEN_COMPARE, &branches_view);
  else if (timeline_find_branch(app->timeline, text, &index, status))
    timeline_switch(app->timeline, index);
  else
    return false;
  app->controls.rows[STEER_BRANCHES] = NO_INDEX;
  return true;
}

static bool drop(App *app, const char *text, Status *status) {
  uint32_t index = app->timeline->current;
  if (*text != '\0' && !timeline_find_branch(app->timeline, text, &index, status)) return false;
  char dropped[BRANCH_NAME_SIZE];
  text_copy(dropped, sizeof dropped, app->timeline->branches[index].name);
  if (!timeline_delete_branch(app->timeline, index, status)) return false;
  race_drop_branches(&state_of(app)->race, dropped);
  state_of(app)->is_chosen &= state_of(app)->race.count > 0;
  return true;
}

static bool add_rivals(App *app, const char *text, Race *race, Status *status) {
  if (*text == '-') {
    Setup setup;
    if (!setup_parse(text, !app->scripted, &setup, status)) return false;
    bool added = false;
    if (!problem_is_outside(setup.problem))
      added = race_add_setup(race, &setup, status);
    else
      status_set(status, STATUS_USAGE, "a rival has no command of its own; name only its method");
    setup_release(&setup);
    return added;
  }
  uint32_t index = 0;
  if (*text != '\0' && timeline_find_branch(app->timeline, text, &index, status))
    return race_add(race, app->timeline, text, status);
  Text names = text_of("%s", text);
  char *rest = NULL;
  for (const char *name = strtok_r(names.text, ", \t", &rest); name != NULL;
       name = strtok_r(NULL, ", \t", &rest))
    if (!race_add(race, app->timeline, name, status)) return false;
  return true;
}

static bool race(App *app, const char *text, Status *status) {
  Race next = {.count = 0};
  if (!add_rivals(app, text, &next, status)) {
    race_clear(&next);
    return false;
  }
  race_clear(&state_of(app)->race);
  state_of(app)->race = next;
  state_of(app)->is_chosen = next.count > 0;
  app_note_change(app);
  app_show(app, SCREEN_COMPARE, NULL);
  return true;
}

static void release(App *app) { race_clear(&state_of(app)->race); }

static void leave_run(App *app, const Timeline *next, bool related) {
  Rivals *rivals = state_of(app);
  if (related && rivals->is_chosen)
    race_restart(&rivals->race, app->timeline->setup.problem, &next->setup);
  else
    race_clear(&rivals->race);
  rivals->is_chosen = rivals->race.count > 0;
}

// The default rival is not kept, as it follows from the branches.
static void save(const App *app, Workbench *bench) {
  static const Race none = {0};
  const Rivals *rivals = state_of(app);
  workbench_keep_rivals(bench, rivals->is_chosen ? &rivals->race : &none, app->timeline);
}

static void load(App *app, const Workbench *bench) {
  Rivals *rivals = state_of(app);
  Status status;
  if (!workbench_start_rivals(bench, app->timeline, &rivals->race, &status))
    app_complain(app, &status);
  rivals->is_chosen = rivals->race.count > 0;
}

static void lend(const App *app, Scene *scene) { scene->race = &state_of(app)->race; }

static uint64_t changes_of(const Race *rivals) {
  uint64_t changes = 0;
  for (size_t i = 0; i < rivals->count; i++) changes += rivals->rivals[i].timeline->changes;
  return changes;
}

// A default that cannot be made, or is called off, is not tried again.
static void make_default(App *app) {
  Rivals *rivals = state_of(app);
  Status status;
  app_begin_wait(app, "Making the rival", WAIT_MAKES);
  race_clear(&rivals->race);
  rivals->is_chosen = !race_add_default(&rivals->race, app->timeline, &status);
  if (rivals->is_chosen && call_off_is_asked()) app_say(app, "Called off. :race picks a rival.");
  app_end_wait(app);
}

// Keeps the rivals level with the cursor, while they can be seen.
static double work(App *app, const Layout *layout) {
  Rivals *rivals = state_of(app);
  if (app->controls.screen != SCREEN_COMPARE && !layout_shows(layout, &race_view)) return INFINITY;
  const uint64_t made_at = app->timeline->branch_count * MOST_BRANCHES + app->timeline->current;
  if (!rivals->is_chosen && (rivals->race.count == 0 || rivals->made_at != made_at)) {
    rivals->made_at = made_at;
    make_default(app);
  }
  const uint64_t before = changes_of(&rivals->race);
  const double slice = app->answering ? hurried_slice : usual_slice;
  const bool level = race_follow(&rivals->race, app->timeline, clock_now() + slice);
  app->stale |= changes_of(&rivals->race) != before;
  return level ? INFINITY : 0;
}

static void tell_race_values(const Scene *scene, Text *out) {
  const Rival *rival = &scene->race->rivals[0];
  const State *own = scene->run->state;
  const State *other = rival->timeline->moment.run->state;
  const NumberPair best = words_pair(own->best_value, other->best_value);
  text_add(out, "This run has %s%s after %s evaluations", best.before.text,
           solved_in_effect(&scene->run->setup, own->best_value) ? " (solved)" : "",
           number_grouped(own->evaluations).text);
  for (; rival < scene->race->rivals + scene->race->count; rival++) {
    other = rival->timeline->moment.run->state;
    text_add(out, "; %s has %s", rival->name,
             isnan(other->best_value) ? "no value yet"
                                      : words_pair(own->best_value, other->best_value).after.text);
    if (solved_in_effect(&rival->timeline->moment.run->setup, other->best_value))
      text_add(out, " (solved)");
    if (scene->race->count == 1 && other->evaluations > 0)
      text_add(out, " after %s", number_grouped(other->evaluations).text);
  }
}

static void tell_race(const Scene *scene, Text *out) {
  const Rival *rival = &scene->race->rivals[0];
  if (scene->race->count > 1 ||
      !words_level_race(out, scene->timeline, rival->timeline, rival->name))
    tell_race_values(scene, out);
  text_add(out, ". That is one seed: screen 9 tries thirty.");
  if (scene->race->count == 1) text_add(out, " :race picks other rivals.");
}

static bool caption(const App *app, const View *focus, Caption *out) {
  (void)focus;
  const Scene scene = app_scene(app);
  if (app->controls.screen != SCREEN_COMPARE || scene.race->count == 0 ||
      isnan(scene.run->state->best_value))
    return false;
  text_add(&out->title, "Side by side");
  tell_race(&scene, &out->text);
  return true;
}

static uint32_t chosen_row(const App *app) {
  const Scene scene = app_scene(app);
  return scene_row(&scene, STEER_BRANCHES, app->timeline->branch_count, app->timeline->current);
}

static void steer(App *app, int32_t across, int32_t down) {
  steer_list(app, STEER_BRANCHES, chosen_row(app), app->timeline->branch_count, across, down);
}

static bool switch_to_row(App *app, Status *status) {
  return app_do(app, text_of("branch %u", chosen_row(app) + 1).text, status);
}

static const Action actions[] = {
    {"branch", "[NAME]", "List the branches, or switch to one", .run = branch,
     .takes = TAKES_BRANCH},
    {"fork", "[NAME]", "Start a branch here; an edit in the past does so too", .run = fork_here},
    {"name", "NAME", "Name this branch", .run = name},
    {"drop", "[NAME]", "Delete this branch, or that one", .run = drop, .takes = TAKES_BRANCH},
    {"compare", "[RIVAL]", "Run a branch, a method or a SETUP beside this run", .run = race,
     .wait = {"Making the rival", WAIT_MAKES}, .takes = TAKES_RIVAL},
    {"race", "[RIVAL ...]", "Race up to three branches or methods against it", .run = race,
     .wait = {"Making the rivals", WAIT_MAKES}, .takes = TAKES_RIVAL},
    {0},
};

static const Steering steerings[] = {
    {STEER_BRANCHES, .hints = "↑↓ choose|Enter switch|Space play|Tab panel|: name, drop, race",
     .arrows = steer, .enter = switch_to_row},
    {0},
};

const Feature branches_feature = {
    .state_size = sizeof(Rivals),
    .group = GROUP_COMPARE,
    .actions = actions,
    .steerings = steerings,
    .release = release,
    .leave_run = leave_run,
    .save = save,
    .load = load,
    .work = work,
    .caption = caption,
    .lend = lend,
};

#include <inttypes.h>
#include <math.h>
#include <stdlib.h>
#include <string.h>

#include "algos/setup_options.h"
#include "base/text.h"
#include "sessions/timeline/branches.h"
#include "tui/app/actions.h"

static void show(App *app, uint32_t screen, const View *focus) {
  app->controls.screen = screen;
  app->controls.focus = focus;
  app->controls.zoomed = false;
}

static bool name(App *app, const char *text, Status *status) {
  uint32_t other = 0;
  if (*text == '\0' || strlen(text) >= BRANCH_NAME_SIZE)
    return STATUS_MISUSE(status, "a branch's name has 1 to %d bytes", BRANCH_NAME_SIZE - 1);
  if (timeline_find_branch(app->timeline, text, &other, status) && other != app->timeline->current)
    return STATUS_MISUSE(status, "'%s' already names another branch", text);
  timeline_rename(app->timeline, text);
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
    show(app, SCREEN_COMPARE, &branches_view);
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
  race_drop_branches(&app->race, dropped);
  app->race_is_chosen &= app->race.count > 0;
  return true;
}

static bool add_rivals(App *app, const char *text, Race *race, Status *status) {
  if (*text == '-') {
    Setup setup;
    if (!setup_parse(text, !app->scripted, &setup, status)) return false;
    const bool added = race_add_setup(race, &setup, status);
    setup_release(&setup);
    return added;
  }
  uint32_t index = 0;
  if (*text != '\0' && timeline_find_branch(app->timeline, text, &index, status))
    return race_add(race, app->timeline, text, status);
  char names[256], *rest = NULL;
  text_copy(names, sizeof names, text);
  for (const char *name = strtok_r(names, ", \t", &rest); name != NULL;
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
  race_clear(&app->race);
  app->race = next;
  app->race_is_chosen = next.count > 0;
  show(app, SCREEN_COMPARE, NULL);
  return true;
}

static bool seeds(App *app, const char *text, Status *status) {
  (void)text, (void)status;
  live_close_trial(&app->live);
  show(app, SCREEN_TUNE, NULL);
  return true;
}

static bool open_trial(App *app, char *const *specs, size_t count, Status *status) {
  Setup setup = app_current_setup(app);
  const bool opened = specs != NULL ? live_sweep(&app->live, &setup, specs, count, status)
                                    : live_ablate(&app->live, &setup, status);
  setup_release(&setup);
  if (opened) show(app, SCREEN_TUNE, &trial_view);
  app->controls.rows[STEER_TRIAL] = NO_INDEX;
  return opened;
}

static bool sweep(App *app, const char *text, Status *status) {
  const Scene scene = app_scene(app);
  const Algorithm *algorithm = scene.run->setup.algorithm;
  char chosen[64], *specs[3] = {chosen};
  size_t count = 0;
  text_copy(chosen, sizeof chosen,
            algorithm->params[scene_row(&scene, STEER_PARAMS, algorithm->param_count, 0)].name);
  Argument typed[COUNT_OF(specs)];
  for (; *text != '\0' && count < COUNT_OF(specs); count++) {
    typed[count] = argument_word(&text);
    specs[count] = typed[count].text;
  }
  return open_trial(app, specs, max_u64(count, 1), status);
}

static bool ablate(App *app, const char *text, Status *status) {
  (void)text;
  return open_trial(app, NULL, 0, status);
}

static bool adopt(App *app, const char *text, Status *status) {
  (void)text;
  LiveStudies *live = &app->live;
  if (live->kind == TRIAL_NONE)
    return STATUS_MISUSE(status, "there is no sweep or ablation to adopt from");
  const Scene scene = app_scene(app);
  Setup chosen = setup_copy(study_setup(live->trial, scene_trial_cell(&scene)));
  bool adopted = true;
  for (uint32_t i = 0; adopted && i < chosen.algorithm->param_count; i++)
    adopted = app_set_param(app, i, chosen.params[i], status);
  timeline_work(app->timeline, INFINITY);
  if (adopted && chosen.problem != app->timeline->setup.problem)
    adopted =
        app_restart(app, chosen.problem, app->timeline->setup.seed, "the shift switched", status);
  setup_release(&chosen);
  return adopted && seeds(app, text, status);
}

static bool cancel(App *app, const char *text, Status *status) {
  (void)text, (void)status;
  if (app->live.trial != NULL && !study_is_over(app->live.trial))
    study_cancel(app->live.trial);
  else
    live_close_trial(&app->live);
  if (app->live.kind == TRIAL_NONE && app->controls.focus == &trial_view)
    app->controls.focus = NULL;
  return true;
}

static void add_goto(char *out, const Algorithm *algorithm, Position at) {
  text_append(out, SETUP_LINE_SIZE, " --do 'goto %" PRIu64, at.generation);
  if (position_compare(at, position_end_of(algorithm, at.generation)) != 0)
    text_append(out, SETUP_LINE_SIZE, " %s", algorithm->phases[at.phase].name);
  text_append(out, SETUP_LINE_SIZE, at.event != WHOLE_PHASE ? " %u'" : "%.0u'",
              at.event != WHOLE_PHASE ? at.event : 0);
}

static void add_edit(char *out, const Run *run, const Edit *edit) {
  const ParamSpec *spec = &run->setup.algorithm->params[edit->kind == EDIT_PARAM ? edit->where : 0];
  if (edit->kind == EDIT_PARAM) {
    text_append(out, SETUP_LINE_SIZE, " --do 'set %s %s'", spec->name,
                param_format(spec, edit->value).text);
    return;
  }
  text_append(out, SETUP_LINE_SIZE, " --do 'individual %u'", edit->who + 1);
  if (edit->kind >= EDIT_ENTANGLE_ROWS)
    text_append(out, SETUP_LINE_SIZE, " --do 'entangle %s %u %u %s'",
                edit_copies_columns(edit) ? "columns" : "rows", edit->other + 1, edit->where + 1,
                edit_entangles_best(edit) ? "best" : "guide");
  else
    text_append(out, SETUP_LINE_SIZE, " --do 'select %u' --do '%s%s%s'",
                edit->where * (edit->kind == EDIT_NOT_ROW ? run->encoding.columns : 1) + 1,
                edit_kind_name(edit->kind), edit->kind == EDIT_PROBABILITY ? " " : "",
                edit->kind == EDIT_PROBABILITY ? number_exact(edit->value).text : "");
}

// The command that opens this very moment, making each edit again on the way.
static void write_command(const Timeline *timeline, char *out) {
  const Branch *branch = timeline_branch(timeline);
  Position at = position_end_of(timeline->setup.algorithm, 0);
  text_copy(out, SETUP_LINE_SIZE, "qscope ");
  setup_format(&timeline->setup, out + strlen(out), SETUP_LINE_SIZE - strlen(out));
  for (size_t i = 0; i < timeline->moment.edits_done; i++) {
    if (position_compare(branch->edits[i].at, at) != 0)
      add_goto(out, timeline->setup.algorithm, at = branch->edits[i].at);
    add_edit(out, timeline->moment.run, &branch->edits[i].edit);
  }
  if (position_compare(timeline->moment.at, at) != 0)
    add_goto(out, timeline->setup.algorithm, timeline->moment.at);
}

static bool copy(App *app, const char *text, Status *status) {
  uint32_t only_params = 0;
  if (!argument_choice(text, "command|params", &only_params, status)) return false;
  char *out = malloc(SETUP_LINE_SIZE);
  if (out == NULL) return STATUS_NO_MEMORY(status);
  Setup setup = app_current_setup(app);
  if (only_params != 0)
    setup_format(&setup, out, SETUP_LINE_SIZE);
  else
    write_command(app->timeline, out);
  setup_release(&setup);
  if (strlen(out) + 8 > SETUP_LINE_SIZE) {
    free(out);
    return STATUS_FAIL(status,
                       "there are too many edits for a command line; save the session instead");
  }
  free(app->clipboard);
  app->clipboard = out;
  app_say(app, "Sent to the terminal's clipboard, and printed when you quit:\n%s", out);
  return true;
}

const Action study_actions[] = {
    {"branch", "[NAME]", "List the branches, or switch to one", branch, .takes = TAKES_BRANCH},
    {"fork", "[NAME]", "Start a branch here; an edit in the past does so too", .run = fork_here},
    {"name", "NAME", "Name this branch", .run = name},
    {"drop", "[NAME]", "Delete this branch, or that one", drop, .takes = TAKES_BRANCH},
    {"compare", "[RIVAL]", "Run a branch, a method or a SETUP beside this run", race,
     .takes = TAKES_RIVAL},
    {"race", "[RIVAL ...]", "Race up to three branches or methods against it", race,
     .takes = TAKES_RIVAL},
    {"seeds", "", "Run this set-up over 30 seeds, again at every change", .run = seeds},
    {"sweep", "[NAME[=A,B,C] [NAME]]", "Sweep the chosen parameter, or one or two named ones",
     sweep, .takes = TAKES_PARAM},
    {"ablate", "", "Flip each switch, and the shift, and see the difference", .run = ablate},
    {"adopt", "", "Take the chosen cell's values (Enter)", .run = adopt},
    {"cancel", "", "Stop the sweep, or close it (Esc)", .run = cancel},
    {"copy", "[command|params]", "Copy the command that gives this moment, or the set-up as tuned",
     copy, TAKES_WORDS, .barred_from_lessons = true},
    {0}};

// Copies the command line that gives this moment again.
#include <inttypes.h>
#include <stdlib.h>
#include <string.h>

#include "algos/setup_options.h"
#include "tui/app/actions.h"

static void add_goto(char *out, const Algorithm *algorithm, Position at) {
  text_append(out, SETUP_LINE_SIZE, " --do 'goto %" PRIu64, at.generation);
  if (position_compare(at, position_end_of(algorithm, at.generation)) != 0)
    text_append(out, SETUP_LINE_SIZE, " %s", algorithm->phases[at.phase].name);
  if (at.event != WHOLE_PHASE) text_append(out, SETUP_LINE_SIZE, " %u", at.event);
  text_append(out, SETUP_LINE_SIZE, "'");
}

static void add_action(char *out, Text action) {
  text_append(out, SETUP_LINE_SIZE, " --do '%s'", action.text);
}

static void add_edit(char *out, const Run *run, const Edit *edit) {
  if (edit->kind == EDIT_PARAM) {
    const ParamSpec *spec = &run->setup.algorithm->params[edit->where];
    add_action(out,
               text_of("set %s %s", spec->name, setting_format(spec, edit_setting(edit)).text));
    return;
  }
  add_action(out, text_of("individual %u", edit->who + 1));
  if (edit->kind >= EDIT_ENTANGLE_ROWS) {
    const char *lines = edit_copies_columns(edit) ? "columns" : "rows";
    const char *solution = edit_entangles_best(edit) ? "best" : "guide";
    add_action(out,
               text_of("entangle %s %u %u %s", lines, edit->other + 1, edit->where + 1, solution));
    return;
  }
  // A row is selected by its first Q-bit.
  const uint32_t qbit =
      edit->kind == EDIT_NOT_ROW ? edit->where * run->encoding.columns : edit->where;
  add_action(out, text_of("select %u", qbit + 1));
  Text action = text_of("%s", edit_kind_name(edit->kind));
  if (edit->kind == EDIT_PROBABILITY) text_add(&action, " %s", number_exact(edit->value).text);
  add_action(out, action);
}

// The command that opens this very moment, making each edit again on the way.
static void write_command(const Timeline *timeline, char *out) {
  const Branch *branch = timeline_branch(timeline);
  Position at = position_end_of(timeline->setup.algorithm, 0);
  text_copy(out, SETUP_LINE_SIZE, "qscope ");
  setup_format(&timeline->setup, out + strlen(out), SETUP_LINE_SIZE - strlen(out));
  for (size_t i = 0; i < timeline->moment.edits_done; i++) {
    if (position_compare(branch->edits[i].at, at) != 0) {
      at = branch->edits[i].at;
      add_goto(out, timeline->setup.algorithm, at);
    }
    add_edit(out, timeline->moment.run, &branch->edits[i].edit);
  }
  if (position_compare(timeline->moment.at, at) != 0)
    add_goto(out, timeline->setup.algorithm, timeline->moment.at);
}

static bool has_edits_under_way(const Timeline *timeline) {
  const Branch *branch = timeline_branch(timeline);
  return branch->edit_count > 0 && branch->edits[branch->edit_count - 1].at.generation > 0;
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
  const bool flattened = only_params != 0 && has_edits_under_way(app->timeline);
  app_say(app, "%sPrinted when you quit:\n%s",
          flattened ? "These hold from gen 0, unlike your edits. " : "", out);
  return true;
}

static const Action actions[] = {
    {"copy", "[command|params]", "Copy the command that gives this moment, or the set-up as tuned",
     .run = copy, .takes = TAKES_WORDS, .barred_from_lessons = true},
    {0},
};

static const Binding keys[] = {
    {'c', "copy"},
    {0},
};

const Feature copying_feature = {
    .group = GROUP_COMPARE,
    .actions = actions,
    .keys = keys,
};

#include "tui/app/actions.h"

#include <inttypes.h>
#include <string.h>

#include "base/nearest.h"
#include "base/text.h"

const ActionGroup action_groups[] = {{"Move in time", move_actions},
                                     {"Change the run", edit_actions},
                                     {"Look", view_actions},
                                     {"Compare and tune", study_actions},
                                     {"Sessions and lessons", file_actions},
                                     {NULL, NULL}};

// "prompt X" opens the prompt with X typed.
const Binding bindings[] = {{' ', "play"},
                            {'n', "next"},
                            {'b', "back"},
                            {'.', "next-phase"},
                            {',', "back-phase"},
                            {'>', "next-event"},
                            {'<', "back-event"},
                            {'+', "faster"},
                            {'=', "faster"},
                            {'-', "slower"},
                            {'g', "prompt goto"},
                            {K_HOME, "first"},
                            {K_END, "last"},
                            {']', "continue"},
                            {'[', "reverse"},
                            {'B', "prompt break"},
                            {'p', "params"},
                            {'u', "undo"},
                            {'r', "restart"},
                            {'R', "reseed"},
                            {'S', "shift"},
                            {'x', "not"},
                            {'X', "not-row"},
                            {'P', "prompt probability"},
                            {'e', "prompt entangle"},
                            {'M', "measure"},
                            {'1', "screen 1"},
                            {'2', "screen 2"},
                            {'3', "screen 3"},
                            {'4', "screen 4"},
                            {'5', "screen 5"},
                            {'6', "screen 6"},
                            {'7', "screen 7"},
                            {'8', "screen 8"},
                            {'9', "screen 9"},
                            {K_TAB, "focus"},
                            {K_BACK_TAB, "focus previous"},
                            {'z', "zoom"},
                            {'i', "individual"},
                            {'I', "individual previous"},
                            {'v', "variable"},
                            {'V', "variable previous"},
                            {'a', "matrix"},
                            {'w', "why"},
                            {'f', "filter"},
                            {'y', "axis"},
                            {')', "map in"},
                            {'(', "map out"},
                            {'t', "theme"},
                            {'F', "present"},
                            {'?', "help"},
                            {':', "prompt"},
                            {'W', "sweep"},
                            {'A', "ablate"},
                            {'c', "copy"},
                            {'s', "prompt save"},
                            {'o', "prompt open"},
                            {'E', "prompt export"},
                            {'N', "new"},
                            {'H', "home"},
                            {'m', "prompt mark"},
                            {K_PAGE_DOWN, "next-page"},
                            {K_PAGE_UP, "back-page"},
                            {'L', "page"},
                            {'q', "quit"},
                            {0, NULL}};

const Action *action_find(const char *line, Status *status) {
  char name[64];
  line += strspn(line, " \t:");
  text_copy_part(name, sizeof name, line, strcspn(line, " \t!"));
  if (strcmp(name, "q") == 0) text_copy(name, sizeof name, "quit");
  // The help looks up every key for every action, so a name that exists must be cheap.
  for (const ActionGroup *group = action_groups; group->title != NULL; group++)
    for (const Action *action = group->actions; action->name != NULL; action++)
      if (action->name[0] == name[0] && strcmp(action->name, name) == 0) return action;
  Nearest nearest = {.typed = name};
  for (const ActionGroup *group = action_groups; group->title != NULL; group++)
    for (const Action *action = group->actions; action->name != NULL; action++)
      nearest_offer(&nearest, action->name);
  nearest_report(&nearest, "action", status);
  return NULL;
}

void action_keys(const Action *action, char *out, size_t size) {
  out[0] = '\0';
  for (const Binding *binding = bindings; binding->key != 0; binding++) {
    Status ignored;
    const char *line =
        strncmp(binding->line, "prompt ", 7) == 0 ? binding->line + 7 : binding->line;
    const bool in_range = binding->key > '1' && binding->key <= '9';
    if (action_find(line, &ignored) != action || binding->key == '=' ||
        (in_range && binding->key != '9'))
      continue;
    text_append(out, size, "%s%s",
                in_range         ? "-"
                : out[0] != '\0' ? " "
                                 : "",
                key_name(binding->key).text);
  }
}

bool app_do(App *app, const char *line, Status *status) {
  const Action *action = action_find(line, status);
  if (action == NULL) return false;
  if (app->scripted && action->barred_from_lessons)
    return STATUS_MISUSE(status, "a lesson may not use '%s'", action->name);
  if (app->timeline == NULL && !action->needs_no_run)
    return STATUS_MISUSE(status, "'%s' needs a run; start one first", action->name);
  char copy[2 * APP_PATH_SIZE];
  line += strspn(line, " \t:");
  line += strcspn(line, " \t!");
  app->forced = *line == '!';
  text_copy(copy, sizeof copy, line + app->forced);
  const char *text = text_trim(copy);
  if (text[0] != '\0' && action->arguments[0] == '\0')
    return STATUS_MISUSE(status, "'%s' takes nothing after it", action->name);
  if (!action->needs_no_run) app->page = PAGE_RUN;
  app->stale = true;
  const bool done = action->run(app, text, status);
  if (app->timeline != NULL)
    app->timeline->viewpoint =
        (Viewpoint){app->controls.screen, app->controls.who, app->controls.where};
  return done;
}

void app_try(App *app, const char *line) {
  Status status;
  if (!app_do(app, line, &status)) app_complain(app, &status);
}

bool argument_count(const char *text, const char *what, uint64_t most, uint64_t *value,
                    Status *status) {
  uint64_t parsed = *value;
  if (text[0] != '\0' && (!number_parse_count(text, &parsed) || parsed < 1 || parsed > most))
    return STATUS_MISUSE(status, "%s is a number from 1 to %" PRIu64 ", not '%.40s'", what, most,
                         text);
  *value = parsed;
  return true;
}

bool argument_choice(const char *text, const char *choices, uint32_t *index, Status *status) {
  if (text[0] == '\0') return true;
  const char *choice = choices;
  for (uint32_t i = 0; *choice != '\0'; i++) {
    const size_t length = strcspn(choice, "|");
    if (strlen(text) == length && strncmp(choice, text, length) == 0) {
      *index = i;
      return true;
    }
    choice += length + (choice[length] == '|');
  }
  return STATUS_MISUSE(status, "expected one of %s, not '%.40s'", choices, text);
}

Argument argument_word(const char **text) {
  const size_t length = strcspn(*text, " \t");
  Argument word;
  text_copy_part(word.text, sizeof word.text, *text, length);
  *text += length + strspn(*text + length, " \t");
  return word;
}

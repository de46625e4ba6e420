#include "tui/app/actions.h"

#include <inttypes.h>
#include <stdlib.h>
#include <string.h>

#include "base/nearest.h"
#include "base/text.h"

const char *const action_group_titles[GROUP_COUNT] = {
    [GROUP_MOVE] = "Move in time",
    [GROUP_EDIT] = "Change the run",
    [GROUP_LOOK] = "Look",
    [GROUP_COMPARE] = "Compare and tune",
    [GROUP_SESSIONS] = "Sessions and lessons",
};

const Action *action_at(FeatureList features, ActionGroup group, size_t index) {
  EACH_FEATURE(feature, features) {
    if ((*feature)->group != group) continue;
    for (const Action *action = (*feature)->actions; action != NULL && action->name != NULL;
         action++) {
      if (index == 0) return action;
      index--;
    }
  }
  return NULL;
}

const char *action_of_key(FeatureList features, uint32_t key) {
  EACH_FEATURE(feature, features)
    for (const Binding *binding = (*feature)->keys; binding != NULL && binding->key != 0; binding++)
      if (binding->key == key) return binding->line;
  return NULL;
}

const Action *action_find(FeatureList features, const char *line, Status *status) {
  line += strspn(line, " \t:");
  Text name = text_of("%.*s", (int)strcspn(line, " \t!"), line);
  if (strcmp(name.text, "q") == 0) name = text_of("quit");
  EACH_FEATURE(feature, features)
    for (const Action *action = (*feature)->actions; action != NULL && action->name != NULL;
         action++)
      if (strcmp(action->name, name.text) == 0) return action;
  Nearest nearest = {.typed = name.text};
  for (ActionGroup group = 0; group < GROUP_COUNT; group++)
    for (size_t i = 0; action_at(features, group, i) != NULL; i++)
      nearest_offer(&nearest, action_at(features, group, i)->name);
  nearest_report(&nearest, "action", status);
  return NULL;
}

// Whether the key runs the action, or opens the prompt with its name typed.
static bool leads_to(const Binding *binding, const Action *action) {
  static const char prompted[] = "prompt ";
  const char *line = binding->line;
  if (strncmp(line, prompted, strlen(prompted)) == 0) line += strlen(prompted);
  const size_t length = strcspn(line, " ");
  return strncmp(line, action->name, length) == 0 && action->name[length] == '\0';
}

static void add_key(Text *keys, uint32_t key) {
  // = is only + without Shift, and the digits read as a range, 1-9.
  if (key == '=' || (key > '1' && key < '9')) return;
  if (keys->text[0] != '\0') text_add(keys, key == '9' ? "-" : " ");
  text_add(keys, "%s", key_name(key).text);
}

Text action_keys(FeatureList features, const Action *action) {
  Text keys = {0};
  EACH_FEATURE(feature, features)
    for (const Binding *binding = (*feature)->keys; binding != NULL && binding->key != 0; binding++)
      if (leads_to(binding, action)) add_key(&keys, binding->key);
  return keys;
}

// What to say while the action runs, or NULL if it is sure to be quick.
static const char *doing_of(const App *app, const Action *action) {
  if (action->wait.doing != NULL) return action->wait.doing;
  const bool is_slow = app->timeline != NULL && timeline_is_slow(app->timeline);
  return is_slow && action->timing == TIMING_ON_ARRIVAL ? "Working" : NULL;
}

bool app_do(App *app, const char *line, Status *status) {
  const Action *action = action_find(app->features, line, status);
  if (action == NULL) return false;
  if (app->scripted && action->barred_from_lessons)
    return STATUS_MISUSE(status, "a lesson may not use '%s'", action->name);
  if (app->timeline == NULL && !action->needs_no_run)
    return STATUS_MISUSE(status, "'%s' needs a run; start one first", action->name);

  line += strspn(line, " \t:");
  line += strcspn(line, " \t!");
  app->forced = *line == '!';
  Text rest = text_of("%s", line + app->forced);
  if (rest.cut) return STATUS_MISUSE(status, "what follows '%s' is too long", action->name);
  const char *text = text_trim(rest.text);
  if (text[0] != '\0' && action->arguments[0] == '\0')
    return STATUS_MISUSE(status, "'%s' takes nothing after it", action->name);
  if (!action->needs_no_run) app->page = NULL;
  app->stale = true;
  const char *doing = doing_of(app, action);
  if (doing != NULL) app_begin_wait(app, doing, action->wait.kind);
  const bool done = action->run(app, text, status);
  if (doing != NULL) app_end_wait(app);
  if (app->timeline != NULL) app_note_viewpoint(app);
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

Text argument_word(const char **text) {
  const size_t length = strcspn(*text, " \t");
  const Text word = text_of("%.*s", (int)length, *text);
  *text += length + strspn(*text + length, " \t");
  return word;
}

bool argument_path(const char *text, Text *path, Status *status) {
  Text copy = text_of("%s", text);
  char *words[1];
  size_t count = 0;
  const bool quoted = *text == '\'' || *text == '"';
  if (quoted && text_split(copy.text, words, 1, &count) && count == 1) text = words[0];
  const char *home = getenv("HOME");
  if (home != NULL && strncmp(text, "~/", 2) == 0)
    *path = text_of("%s%s", home, text + 1);
  else
    *path = text_of("%s", text);
  if (copy.cut || path->cut) return STATUS_MISUSE(status, "the path is too long");
  return true;
}

#include "tui/app/prompt.h"

#include <string.h>

#include "base/text.h"
#include "tui/app/actions.h"

void prompt_open(Prompt *prompt, const char *start) {
  prompt->open = true;
  prompt->recalled = 0;
  line_set(&prompt->line, start);
  if (*start != '\0') line_insert(&prompt->line, " ");
}

static void submit(App *app) {
  Prompt *prompt = &app->prompt;
  char line[LINE_SIZE];
  text_copy(line, sizeof line, prompt->line.text);
  prompt->open = false;
  if (line[strspn(line, " :")] == '\0') return;
  memmove(prompt->history[1], prompt->history[0], (PROMPT_HISTORY - 1) * sizeof prompt->history[0]);
  text_copy(prompt->history[0], LINE_SIZE, line);
  prompt->remembered = min_u32(prompt->remembered + 1, PROMPT_HISTORY);
  app_try(app, line);
}

static void finish_word(App *app) {
  Line *line = &app->prompt.line;
  Completion completion;
  complete(app, line->text, &completion);
  if (completion.count == 0) return;
  const size_t length = strlen(completion.common);
  line->caret = strlen(line->text);
  line_insert(line, completion.common + min_u64(strlen(completion.typed), length));
  if (completion.count == 1 && length > 0 && completion.common[length - 1] != '/')
    line_insert(line, " ");
}

void prompt_input(App *app, const Input *input) {
  Prompt *prompt = &app->prompt;
  const uint32_t key = input->kind == INPUT_KEY ? input->key : 0;
  if (key == K_ENTER) {
    submit(app);
  } else if (key == K_ESCAPE || (key == K_BACKSPACE && prompt->line.text[0] == '\0')) {
    prompt->open = false;
  } else if (key == K_TAB) {
    finish_word(app);
  } else if (key == K_UP || key == K_DOWN) {
    prompt->recalled = (uint32_t)clamp_i32((int32_t)prompt->recalled + (key == K_UP ? 1 : -1), 0,
                                           (int32_t)prompt->remembered);
    line_set(&prompt->line, prompt->recalled > 0 ? prompt->history[prompt->recalled - 1] : "");
  } else {
    line_edit(&prompt->line, input);
  }
}

void prompt_default_path(const App *app, char *out, size_t size) {
  text_copy(out, size, app->path);
  if (out[0] == '\0')
    text_append(out, size, "%s-%s.json", app->timeline->setup.algorithm->name,
                app->timeline->setup.problem->info->name);
}

// Returns whether the line names a parameter.
static bool hint_param(const App *app, const char *line, Text *out) {
  const Algorithm *algorithm = app->timeline->setup.algorithm;
  char range[128];
  argument_word(&line);
  uint32_t index = 0;
  Status unknown;
  if (!param_find(algorithm->params, algorithm->param_count, argument_word(&line).text, &index,
                  &unknown))
    return false;
  const ParamSpec *spec = &algorithm->params[index];
  const Scene scene = app_scene(app);
  param_describe_range(spec, range, sizeof range);
  text_add(out, EMPHASIS "%s" EMPHASIS ": %s. Now %s; %s%s.", spec->name, spec->help,
           param_format(spec, scene_param(&scene, index)).text, range,
           spec->restart ? "; needs a restart" : "");
  return true;
}

void prompt_hint(const App *app, Text *out) {
  const char *line = app->prompt.line.text;
  Status unknown;
  const Action *action = action_find(line, &unknown);
  if (action != NULL && strcmp(action->name, "set") == 0 && app->timeline != NULL &&
      hint_param(app, line, out))
    return;
  if (action != NULL)
    text_add(out, EMPHASIS "%s %s" EMPHASIS "  %s.\n", action->name, action->arguments,
             action->help);
  if (action != NULL && strcmp(action->name, "save") == 0 && app->timeline != NULL &&
      strlen(line) <= strlen("save ")) {
    char path[APP_PATH_SIZE];
    prompt_default_path(app, path, sizeof path);
    text_add(out, "Type a name, or press Enter for %s", path);
    return;
  }
  Completion completion;
  complete(app, line, &completion);
  if (completion.count > 1 ||
      (completion.count == 1 && strcmp(completion.common, completion.typed) != 0))
    text_add(out, "Tab:%s", completion.list.text);
  if (out->text[0] == '\0')
    text_add(out, "No action begins like that. Esc closes the prompt, and ? lists the actions.");
}

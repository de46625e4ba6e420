#include "tui/features/prompt/prompt.h"

#include <string.h>

#include "base/text.h"
#include "tui/app/actions.h"
#include "tui/features/completion/complete.h"
#include "tui/features/files/files.h"
#include "tui/words/words.h"

enum { PROMPT_HISTORY = 32, MOST_EXPLAINED = 3 };

typedef struct {
  Line line;
  char history[PROMPT_HISTORY][LINE_SIZE]; // the latest first
  uint32_t remembered;
  uint32_t recalled; // counts from 1
} Prompt;

extern const Feature prompt_feature;

static Prompt *state_of(const App *app) { return app_state(app, &prompt_feature); }

const char *prompt_text(const App *app) { return state_of(app)->line.text; }

static void submit(App *app) {
  Prompt *prompt = state_of(app);
  char line[LINE_SIZE];
  text_copy(line, sizeof line, prompt->line.text);
  app->overlay = NULL;
  if (line[strspn(line, " :")] == '\0') return;
  memmove(prompt->history[1], prompt->history[0], (PROMPT_HISTORY - 1) * sizeof prompt->history[0]);
  text_copy(prompt->history[0], LINE_SIZE, line);
  prompt->remembered = min_u32(prompt->remembered + 1, PROMPT_HISTORY);
  app_try(app, line);
}

static void finish_word(App *app) {
  Line *line = &state_of(app)->line;
  Completion completion;
  complete(app, line->text, &completion);
  if (completion.count == 0) return;
  const size_t length = strlen(completion.common);
  line->caret = strlen(line->text);
  line_insert(line, completion.common + min_u64(strlen(completion.typed), length));
  if (completion.count == 1 && length > 0 && completion.common[length - 1] != '/')
    line_insert(line, " ");
}

static void take_input(App *app, const Input *input) {
  Prompt *prompt = state_of(app);
  const uint32_t key = input->kind == INPUT_KEY ? input->key : 0;
  if (key == K_ENTER) {
    submit(app);
  } else if (key == K_ESCAPE || (key == K_BACKSPACE && prompt->line.text[0] == '\0')) {
    app->overlay = NULL;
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

// Returns whether the line names a parameter.
static bool hint_param(const App *app, const char *line, Text *out) {
  const Algorithm *algorithm = app->timeline->setup.algorithm;
  argument_word(&line);
  uint32_t index = 0;
  Status unknown;
  if (!param_find(algorithm->params, algorithm->param_count, argument_word(&line).text, &index,
                  &unknown))
    return false;
  const ParamSpec *spec = &algorithm->params[index];
  const Scene scene = app_scene(app);
  const Text range = param_describe_range(spec);
  text_add(out, EMPHASIS "%s" EMPHASIS ": %s. Now %s; %s%s.", spec->name, spec->help,
           setting_format(spec, scene_setting(&scene, index)).text, range.text,
           spec->restart ? "; needs a restart" : "");
  return true;
}

// What each of a few actions does, given their names with blanks between.
static void hint_actions(const App *app, const char *names, Text *out) {
  names += strspn(names, " ");
  for (Text name = argument_word(&names); name.text[0] != '\0'; name = argument_word(&names)) {
    Status unknown;
    const Action *action = action_find(app->features, name.text, &unknown);
    if (action != NULL) text_add(out, "\n" EMPHASIS "%s" EMPHASIS "  %s", name.text, action->help);
  }
}

// Help on what is being typed, and what Tab could make of it.
static void write_hint(const App *app, Text *out) {
  const char *line = state_of(app)->line.text;
  Status unknown;
  const Action *action = action_find(app->features, line, &unknown);
  if (action != NULL && strcmp(action->name, "set") == 0 && app->timeline != NULL &&
      hint_param(app, line, out))
    return;
  if (action != NULL)
    text_add(out, EMPHASIS "%s %s" EMPHASIS "  %s.\n", action->name, action->arguments,
             action->help);
  if (action != NULL && strcmp(action->name, "save") == 0 && app->timeline != NULL &&
      strlen(line) <= strlen("save ")) {

    text_add(out, "Type a name, or press Enter for %s", files_default_path(app).text);
    return;
  }
  Completion completion;
  complete(app, line, &completion);
  if (completion.count > 1 ||
      (completion.count == 1 && strcmp(completion.common, completion.typed) != 0))
    text_add(out, "Tab:%s", completion.list.text);
  if (action == NULL && strchr(line, ' ') == NULL && completion.count <= MOST_EXPLAINED)
    hint_actions(app, completion.list.text, out);
  if (out->text[0] == '\0')
    text_add(out, "No action begins like that. Esc closes the prompt, and ? lists the actions.");
}

static void draw(App *app, Pane pane) {
  const Pane row = pane_part(pane, 0, pane.height - 1, pane.width, 1);
  Text hint = {0};
  write_hint(app, &hint);
  app_draw_box(pane, hint.text, 3, 1 + MOST_EXPLAINED, INKED(INK_ACCENT));
  const int32_t x = pane_text(row, 0, 0, BOLD(INK_ACCENT), ":");
  line_draw(&state_of(app)->line, pane_part(row, x, 0, row.width - 1, 1), PLAIN, true);
}

static const Front front = {.draw = draw, .input = take_input, .takes_typing = true};

// Opens it with the text typed, and a blank after it.
static bool prompt(App *app, const char *text, Status *status) {
  (void)status;
  Prompt *state = state_of(app);
  state->recalled = 0;
  line_set(&state->line, text);
  if (*text != '\0') line_insert(&state->line, " ");
  app->overlay = &front;
  return true;
}

static const Action actions[] = {
    {"prompt", "[TEXT]", "Type any action; Tab completes", .run = prompt, .timing = TIMING_AT_ONCE,
     .needs_no_run = true, .barred_from_lessons = true},
    {0},
};

static const Binding keys[] = {
    {':', "prompt"},
    {0},
};

const Feature prompt_feature = {
    .group = GROUP_LOOK,
    .actions = actions,
    .keys = keys,
    .state_size = sizeof(Prompt),
};

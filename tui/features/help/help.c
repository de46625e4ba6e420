// The help: the actions and their keys, the glossary, and the current method.
#include "tui/app/actions.h"
#include "tui/features/help/help_pages.h"
#include "tui/features/palette/palette.h"

extern const Feature help_feature;

static Help *state_of(const App *app) { return app_state(app, &help_feature); }

static void search(App *app, uint32_t key) {
  char typed[5] = "";
  if (key != '/' && !text_is_control(key)) text_encode(key, typed);
  palette_open(app, typed);
}

static void take_input(App *app, const Input *input) {
  const HelpAnswer answer = help_take_key(state_of(app), input->key, app->height);
  if (answer == HELP_CLOSES) app->overlay = NULL;
  if (answer == HELP_SEARCHES) search(app, input->key);
}

static void draw(App *app, Pane pane) {
  const Setup *setup = app->timeline != NULL ? &app->timeline->setup : NULL;
  help_draw(state_of(app), app->features, setup, pane);
}

static const Front front = {.draw = draw, .input = take_input, .hides_page = true};

static bool help(App *app, const char *text, Status *status) {
  uint32_t tab = HELP_KEYS;
  if (!argument_choice(text, "keys|glossary|method", &tab, status)) return false;
  *state_of(app) = (Help){.tab = tab};
  app->overlay = &front;
  return true;
}

static const Action actions[] = {
    {"help", "[keys|glossary|method]", "This help, the glossary and the method's parameters",
     .run = help, .timing = TIMING_AT_ONCE, .takes = TAKES_WORDS, .needs_no_run = true},
    {0},
};

static const Binding keys[] = {
    {'?', "help"},
    {0},
};

const Feature help_feature = {
    .group = GROUP_LOOK,
    .actions = actions,
    .keys = keys,
    .state_size = sizeof(Help),
};

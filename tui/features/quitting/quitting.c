// Asks the terminal to end its loop.

#include "tui/app/app.h"

static bool quit(App *app, const char *text, Status *status) {
  (void)text;
  (void)status;
  app->quit = true;
  return true;
}

static const Action actions[] = {
    {"quit", "", "Quit at once; the run is autosaved", .run = quit, .needs_no_run = true,
     .barred_from_lessons = true},
    {0},
};

static const Binding keys[] = {
    {'q', "quit"},
    {0},
};

const Feature quitting_feature = {
    .group = GROUP_SESSIONS,
    .actions = actions,
    .keys = keys,
};

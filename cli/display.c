#include "cli/display.h"

#include <math.h>
#include <string.h>

#include "base/call_off.h"
#include "tui/app/actions.h"
#include "tui/features/list.h"
#include "tui/features/motion/motion.h"

const Option display_options[] = {
    {.name = "theme", .value = "dark|light", .help = "The colours"},
    {.name = "ascii", .help = "Draw with ASCII only, for fonts without braille"},
    {.name = "present", .help = "Presentation mode: large panels and high contrast"},
    {.name = "no-motion", .help = "Show only the result of each step, even in slow play"},
    {.name = "do", .value = "ACTION", .help = "Do this first, as at the : prompt; may be repeated"},
    {0},
};

App *display_new_app(const Options *options, int32_t width, int32_t height, Status *status) {
  const char *theme = options_get(options, "theme");
  const bool present = options_get(options, "present") != NULL;
  uint32_t light = 0;
  if (theme != NULL && !argument_choice(theme, "dark|light", &light, status)) {
    status_prefix(status, "--theme");
    return NULL;
  }
  const Look look = {.depth = COLOURS_RICH,
                     .ascii = options_get(options, "ascii") != NULL,
                     .light = light != 0,
                     .high_contrast = present,
                     .chosen = theme != NULL};
  App *app = app_new(all_features, look, width, height, status);
  if (app == NULL) return NULL;
  app->controls.presenting = present;
  motion_allow(app, options_get(options, "no-motion") == NULL);
  return app;
}

bool display_do_actions(const Options *options, App *app, Status *status) {
  for (size_t i = 0; i < options->count; i++) {
    if (strcmp(options->given[i].option->name, "do") != 0) continue;
    app->on_script = false;
    app->replaying = true;
    const bool done = app_do(app, options->given[i].value, status);
    app->replaying = false;
    if (!done) {
      status_prefix(status, "--do '%s'", options->given[i].value);
      return false;
    }
    app_settle(app, INFINITY);
    if (!call_off_check(status)) return false;
  }
  return true;
}

#include "tests/support/screens.h"

#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>

#include "algos/engine/state.h"
#include "tui/features/home/home.h"
#include "tui/features/list.h"

App *app_from(const char *options) {
  Status status;
  App *app = app_new(all_features, (Look){.depth = COLOURS_RICH}, 80, 24, &status);
  ASSERT_OK(app != NULL, status);
  app->patience = 200;
  if (options != NULL)
    act(app, "new %s", options);
  else
    home_open(app);
  return app;
}

void act(App *app, const char *format, ...) {
  char line[2048];
  va_list arguments;
  va_start(arguments, format);
  vsnprintf(line, sizeof line, format, arguments);
  va_end(arguments);
  Status status;
  app->message.text[0] = '\0';
  ck_assert_msg(app_do(app, line, &status), "%s: %s", line, status.message);
  ck_assert(app_settle(app, app->patience));
}

void type(App *app, const char *bytes) {
  bool pasting = false;
  for (size_t left = strlen(bytes); left > 0;) {
    Input input;
    const size_t taken = input_decode((const uint8_t *)bytes, left, true, &pasting, &input);
    bytes += taken;
    left -= taken;
    app_input(app, &input);
    ck_assert(app_settle(app, app->patience));
  }
}

const char *screen_of(App *app) {
  static char *text;
  app_settle(app, app->patience);
  app_draw(app);
  free(text);
  text = canvas_text(&app->canvas);
  return text;
}

uint64_t hash_of(const App *app) { return state_hash(app->timeline->moment.run); }

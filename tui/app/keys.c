// Sends each input to whatever is in front: a question, an overlay, a page or the run.
#include <string.h>

#include "base/text.h"
#include "tui/app/actions.h"
#include "tui/app/focus.h"
#include "tui/app/waiting.h"

uint32_t arrow_of_key(uint32_t key) {
  switch (key) {
  case 'h': return K_LEFT;
  case 'j': return K_DOWN;
  case 'k': return K_UP;
  case 'l': return K_RIGHT;
  default: return key;
  }
}

// Whether the keys go into a line in front of the page.
static bool is_prompting(const App *app) {
  return app->overlay != NULL && app->overlay->takes_typing;
}

static void escape(App *app) {
  EACH_FEATURE(feature, app->features)
    if ((*feature)->escape != NULL && (*feature)->escape(app)) return;
  if (app->controls.zoomed)
    app->controls.zoomed = false;
  else
    app->controls.focus = NULL;
}

static void run_key(App *app, uint32_t key) {
  const char *line = action_of_key(app->features, key);
  if (line != NULL)
    app_try(app, line);
  else if (key >= K_UP && key <= K_RIGHT)
    app_steer(app, key);
  else if (key == K_ESCAPE)
    escape(app);
  else if (key == K_ENTER)
    app_activate(app);
}

// Returns whether the input is used up. Any other key than an answer means no, and then acts.
static bool dismiss_message(App *app, const Input *input) {
  const bool shown = app->message.text[0] != '\0';
  app->message.text[0] = '\0';
  if (!shown || input->kind != INPUT_KEY) return false;
  const Text action = app->message.if_yes; // a copy, as the action may ask another question
  const bool yes = input->key == 'y' || input->key == 'Y';
  const bool no = input->key == 'n' || input->key == 'N' || input->key == K_ENTER;
  if (action.text[0] != '\0' && (yes || no)) {
    if (yes) app_try(app, action.text);
    return true;
  }
  return input->key == K_ESCAPE && !is_prompting(app);
}

void app_deliver(App *app, const Input *input, const Front *front) {
  const bool typing = front != NULL && front->takes_typing;
  if (input->kind == INPUT_KEY && !typing) app->last_key = input->key;
  Input meant = *input;
  if (!typing) meant.key = arrow_of_key(meant.key);
  EACH_FEATURE(feature, app->features)
    if ((*feature)->preview_input != NULL) (*feature)->preview_input(app, &meant);
  if (meant.kind >= INPUT_PRESS)
    app_mouse(app, &meant);
  else if (meant.kind == INPUT_PASTE && !typing)
    app_say(app, "Pasted text is ignored here. Press : first to paste into the prompt.");
  else if (front != NULL)
    front->input(app, &meant);
  else
    run_key(app, meant.key);
}

void app_input(App *app, const Input *input) {
  app->stale = app->answering = true;
  app->inputs++;
  if (input->kind == INPUT_NONE || waiting_takes(app, input)) return;
  if (input->kind != INPUT_DRAG && input->kind != INPUT_PASTE && dismiss_message(app, input))
    return;
  app_deliver(app, input, app->overlay != NULL ? app->overlay : app->page);
}

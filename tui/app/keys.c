// Sends each input to whatever is in front: a question, an overlay, a page or the run.
#include <string.h>

#include "base/clock.h"
#include "base/text.h"
#include "tui/app/actions.h"
#include "tui/app/focus.h"

static uint32_t arrow_of(uint32_t key) {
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

// Escape calls off a long journey; so do Space and q, unless they belong to something typed ahead.
static bool calls_off(const App *app, const Input *input) {
  const Timeline *timeline = app->timeline;
  const bool far = app->player.hunting ||
                   (timeline->seeking && timeline->goal.generation - timeline->reached.generation >
                                             timeline_generations_in(timeline, 0.2));
  const bool alone = app->waiting_count == 0 && !is_prompting(app);
  return far && input->kind == INPUT_KEY &&
         (input->key == K_ESCAPE || (alone && (input->key == 'q' || input->key == ' ')));
}

// Inputs wait their turn while the cursor travels, so each finds the moment that it expects.
static bool must_wait(App *app, const Input *input) {
  if (!app_is_travelling(app) && app->waiting_count == 0) return false;
  if (app->waiting_count == 0 && player_travel(app, clock_now() + 0.002)) return false;
  if (calls_off(app, input)) {
    app->waiting_count = 0;
    player_halt(app);
    app_say(app, "Stopped on the way.");
    return input->key != 'q';
  }
  const bool replaces = input->kind == INPUT_DRAG && app->waiting_count > 0 &&
                        app->waiting[app->waiting_count - 1].kind == INPUT_DRAG;
  app->waiting_count -= replaces;
  if (app->waiting_count < APP_MOST_WAITING) app->waiting[app->waiting_count++] = *input;
  return true;
}

void app_input(App *app, const Input *input) {
  app->stale = app->answering = true;
  if (input->kind == INPUT_NONE || must_wait(app, input)) return;
  if (input->kind != INPUT_DRAG && input->kind != INPUT_PASTE && dismiss_message(app, input))
    return;
  const Front *front = app->overlay != NULL ? app->overlay : app->page;
  const bool typing = front != NULL && front->takes_typing;
  if (input->kind == INPUT_KEY && !typing) app->last_key = input->key;
  Input meant = *input;
  if (!typing) meant.key = arrow_of(meant.key);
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

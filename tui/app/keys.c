// Sends each input to whatever is in front: a question, the prompt, the help, a page or the run.
#include <string.h>

#include "base/clock.h"
#include "base/text.h"
#include "tui/app/actions.h"
#include "tui/app/help.h"

static uint32_t arrow_of(uint32_t key) {
  return key == 'h' ? K_LEFT : key == 'j' ? K_DOWN : key == 'k' ? K_UP : key == 'l' ? K_RIGHT : key;
}

static void escape(App *app) {
  Controls *controls = &app->controls;
  if (controls->histogram.draws > 0)
    controls->histogram.draws = 0;
  else if (controls->screen == SCREEN_TUNE && app->live.kind != TRIAL_NONE)
    app_try(app, "cancel");
  else if (controls->zoomed)
    controls->zoomed = false;
  else
    controls->focus = NULL;
}

static void run_key(App *app, uint32_t key) {
  Status status;
  const Binding *binding = bindings;
  while (binding->key != 0 && binding->key != key) binding++;
  if (binding->key != 0)
    app_try(app, binding->line);
  else if (key >= K_UP && key <= K_RIGHT)
    app_steer(app, key);
  else if (key == K_ESCAPE)
    escape(app);
  else if (key == K_ENTER && !app_activate(app, &status))
    app_complain(app, &status);
}

// Returns whether the input is used up. Any other key than an answer means no, and then acts.
static bool dismiss_message(App *app, const Input *input) {
  char action[sizeof app->message.if_yes];
  const bool shown = app->message.text[0] != '\0', is_key = input->kind == INPUT_KEY;
  text_copy(action, sizeof action, shown ? app->message.if_yes : "");
  app->message.text[0] = '\0';
  if (is_key && action[0] != '\0' && (input->key == 'y' || input->key == 'Y')) app_try(app, action);
  if (is_key && action[0] != '\0' && input->key < 0x80 && strchr("yYnN\n", (int)input->key) != NULL)
    return true;
  return shown && is_key && input->key == K_ESCAPE && !app->prompt.open;
}

// Escape calls off a long journey; so do Space and q, unless they belong to something typed ahead.
static bool calls_off(const App *app, const Input *input) {
  const Timeline *timeline = app->timeline;
  const bool far = app->player.hunting ||
                   (timeline->seeking && timeline->goal.generation - timeline->reached.generation >
                                             timeline_generations_in(timeline, 0.2));
  const bool alone = app->waiting_count == 0 && !app->prompt.open;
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

// In a lesson Enter turns the page, unless the student has moved to something that it acts on.
static bool enter_turns_page(const App *app) {
  if (app->guide.lesson == NULL || app->page != PAGE_RUN || app->help.open || app->prompt.open)
    return false;
  const bool is_reading = app->guide.on_path && !guide_is_trying(&app->guide);
  return is_reading || app_focus(app)->steer < STEER_PARAMS;
}

void app_input(App *app, const Input *input) {
  app->stale = app->answering = true;
  if (input->kind == INPUT_NONE || must_wait(app, input)) return;
  if (input->kind != INPUT_DRAG && input->kind != INPUT_PASTE && dismiss_message(app, input))
    return;
  uint32_t key = arrow_of(input->key);
  if (key == K_ENTER && enter_turns_page(app)) key = K_PAGE_DOWN;
  const bool typing = app->prompt.open || (app->page == PAGE_PICKER && !app->help.open);
  if (input->kind == INPUT_KEY && !typing) app->last_key = input->key;
  const bool turns_page = input->kind == INPUT_KEY &&
                          (key == K_PAGE_DOWN || key == K_PAGE_UP || key == 'q' || key == 'H');
  app->guide.on_path &= turns_page;
  if (input->kind >= INPUT_PRESS)
    app_mouse(app, input);
  else if (app->prompt.open)
    prompt_input(app, input);
  else if (typing)
    picker_input(app, input);
  else if (input->kind == INPUT_PASTE)
    app_say(app, "Pasted text is ignored here. Press : first to paste into the prompt.");
  else if (app->help.open)
    help_key(app, key);
  else if (app->page == PAGE_HOME)
    home_key(app, key);
  else
    run_key(app, key);
}

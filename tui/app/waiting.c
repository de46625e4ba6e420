#include "tui/app/waiting.h"

#include <string.h>

#include "base/clock.h"
#include "problems/command/program.h"
#include "tui/app/actions.h"

// In seconds: how long an input may be held up in the hope of arriving, and what counts as far.
static const double grace = 0.002;
static const double far_journey = 0.2;

static bool is_key(const Input *input, uint32_t key) {
  return input->kind == INPUT_KEY && input->key == key;
}

// NULL if the input is no key, or is bound to nothing.
static const Action *action_of_input(FeatureList features, const Input *input) {
  const char *line = input->kind == INPUT_KEY ? action_of_key(features, input->key) : NULL;
  Status ignored;
  return line != NULL ? action_find(features, line, &ignored) : NULL;
}

static Timing timing_of(const App *app, const Input *input) {
  const bool is_asked = app->message.text[0] != '\0' && app->message.if_yes.text[0] != '\0';
  if (is_asked || app->page != NULL || input->kind >= INPUT_PRESS) return TIMING_ON_ARRIVAL;
  if (app->overlay != NULL) {
    const bool submits = app->overlay->takes_typing && is_key(input, K_ENTER);
    return submits ? TIMING_ON_ARRIVAL : TIMING_AT_ONCE;
  }
  const Action *action = action_of_input(app->features, input);
  return action != NULL ? action->timing : TIMING_ON_ARRIVAL;
}

// Whether nothing is waiting that could change what the next input means.
static bool only_steps_wait(const App *app) { return app->waiting_count == app->waiting_steps; }

bool waiting_may_type(FeatureList features, const Input *inputs, size_t count) {
  for (const Input *input = inputs; input < inputs + count; input++) {
    if (input->kind != INPUT_KEY || input->key == K_ENTER) return true;
    const Action *action = action_of_input(features, input);
    // The prompt, the lists and the pages are what can be opened without a run.
    if (action != NULL && action->needs_no_run) return true;
  }
  return false;
}

// Escape calls off a long journey; so do Space and q, unless they belong to something typed ahead.
static bool calls_off(const App *app, const Input *input) {
  const Timeline *timeline = app->timeline;
  const uint64_t left = timeline->goal.generation - timeline->reached.generation;
  const bool far = app->player.hunting ||
                   (timeline->seeking && left > timeline_generations_in(timeline, far_journey));
  const bool slow = app_is_travelling(app) && timeline_is_slow(timeline);
  if (is_key(input, K_ESCAPE)) return far || slow;
  if (app->overlay != NULL) return false;
  if (is_key(input, 'q'))
    return (far || slow) && !waiting_may_type(app->features, app->waiting, app->waiting_count);
  return is_key(input, ' ') && far && app->waiting_count == 0;
}

static void call_off(App *app) {
  // A line that was entered is dropped with the rest of what waits.
  if (app->overlay != NULL && app->overlay->takes_typing)
    app->overlay->input(app, &(Input){.kind = INPUT_KEY, .key = K_ESCAPE});
  app->waiting_count = 0;
  app->waiting_steps = 0;
  player_stop(app);
  Program *program = program_of(app->timeline->setup.problem);
  if (program != NULL) program_give_up(program);
  if (app_is_travelling(app))
    app_say(app, "The run has changed, so it stops at the first moment that it can show.");
  else
    app_say(app, "Stopped on the way.");
}

static void keep(App *app, const Input *input, Timing timing) {
  const bool replaces = input->kind == INPUT_DRAG && app->waiting_count > 0 &&
                        app->waiting[app->waiting_count - 1].kind == INPUT_DRAG;
  if (replaces) app->waiting_count--;
  if (app->waiting_count == APP_MOST_WAITING) return;
  if (timing == TIMING_STEP && only_steps_wait(app)) app->waiting_steps++;
  app->waiting[app->waiting_count++] = *input;
}

bool waiting_takes(App *app, const Input *input) {
  if (!app_is_travelling(app) && app->waiting_count == 0) return false;
  const Timing timing = timing_of(app, input);
  // The help changes nothing, so it may overtake any keys that are surely meant for the run.
  if (is_key(input, '?') && timing == TIMING_AT_ONCE && app->overlay == NULL &&
      !waiting_may_type(app->features, app->waiting, app->waiting_count))
    app->waiting_steps = app->waiting_count;
  const bool acts_at_once = timing == TIMING_AT_ONCE && only_steps_wait(app);
  if (acts_at_once && timeline_is_slow(app->timeline)) return false;
  if (app->waiting_count == 0 && player_travel(app, clock_now() + grace)) return false;
  if (acts_at_once || (app->waiting_count == 0 && player_drop_own_step(app))) return false;
  if (calls_off(app, input)) {
    call_off(app);
    return !is_key(input, 'q');
  }
  keep(app, input, timing);
  return true;
}

void waiting_resume(App *app) {
  if (app->waiting_steps > 0) {
    // It was typed at the run, whatever has been opened in front of that since.
    const Input step = app->waiting[0];
    app->waiting_steps--;
    app->waiting_count--;
    memmove(app->waiting, app->waiting + 1, app->waiting_count * sizeof step);
    app->message.text[0] = '\0';
    app->answering = true;
    app_deliver(app, &step, NULL);
    return;
  }
  Input inputs[APP_MOST_WAITING];
  const size_t count = app->waiting_count;
  memcpy(inputs, app->waiting, count * sizeof *inputs);
  app->waiting_count = 0;
  const size_t outer = app->resuming; // an export settles the app from inside an input
  app->resuming = count;
  for (const Input *input = inputs; app->resuming > 0 && !app->quit; input++) {
    app->resuming--;
    app_input(app, input);
  }
  app->resuming = outer;
}

// The app's life, and its change of run.
#include "tui/app/app.h"

#include <stdarg.h>

#include <stdlib.h>

#include "base/call_off.h"
#include "base/text.h"
#include "sessions/file/session.h"

static size_t feature_count(FeatureList features) {
  size_t count = 0;
  while (features[count] != NULL) count++;
  return count;
}

static void free_states(App *app) {
  for (size_t i = 0; app->states != NULL && app->features[i] != NULL; i++) free(app->states[i]);
  free(app->states);
}

static bool make_states(App *app) {
  app->states = calloc(feature_count(app->features) + 1, sizeof *app->states);
  if (app->states == NULL) return false;
  for (size_t i = 0; app->features[i] != NULL; i++) {
    if (app->features[i]->state_size == 0) continue;
    app->states[i] = calloc(1, app->features[i]->state_size);
    if (app->states[i] == NULL) return false;
  }
  return true;
}

App *app_new(FeatureList features, Look look, int32_t width, int32_t height, Status *status) {
  App *app = calloc(1, sizeof *app);
  if (app != NULL) app->features = features;
  if (app == NULL || !make_states(app)) {
    if (app != NULL) free_states(app);
    free(app);
    (void)STATUS_NO_MEMORY(status);
    return NULL;
  }
  app->look = look;
  app->width = width;
  app->height = height;
  app->patience = 10;
  app->stale = true;
  app->player.speed = SPEED_USUAL;
  EACH_FEATURE(feature, features)
    if ((*feature)->init != NULL) (*feature)->init(app);
  return app;
}

void *app_state(const App *app, const Feature *feature) {
  size_t index = 0;
  while (app->features[index] != NULL && app->features[index] != feature) index++;
  return app->states[index];
}

static Timeline *take_run(App *app) {
  player_release(&app->player);

  prefetch_release(&app->prefetch);
  Timeline *timeline = app->timeline;
  app->timeline = NULL;
  return timeline;
}

void app_free(App *app) {
  if (app == NULL) return;
  EACH_FEATURE(feature, app->features)
    if ((*feature)->release != NULL) (*feature)->release(app);
  free_states(app);
  timeline_free(take_run(app));
  canvas_release(&app->canvas);
  free(app->clipboard);
  free(app);
}

// A method that breeds copies its best parent into child 1, so a new run opens on child 2.
static uint32_t first_selected(const Timeline *timeline) {
  const Algorithm *algorithm = timeline->setup.algorithm;
  if (timeline->viewpoint.who > 0 || timeline_branch(timeline)->frontier.generation > 0)
    return timeline->viewpoint.who;
  for (uint32_t i = 0; i < algorithm->phase_count; i++)
    if (algorithm->phases[i].picture == PICTURE_FAMILY) return 1;
  return 0;
}

static Controls fresh_controls(const App *app) {
  const Run *run = app->timeline->moment.run;
  const Viewpoint *saved = &app->timeline->viewpoint;
  Controls controls = {.screen = saved->screen,
                       .presenting = app->controls.presenting,
                       .who = first_selected(app->timeline),
                       .where = saved->where,
                       .logged = EVENT_NOTABLE,
                       .map = {.up = run->problem->dimensions > 1, .zoom = 1, .x = 0.5, .y = 0.5}};
  for (size_t i = 0; i < STEER_KINDS; i++) controls.rows[i] = NO_INDEX;
  return controls;
}

static void tell_input(App *app) {
  const InputReport input = problem_tell_input(app->timeline->moment.run->problem);
  Text message = {0};
  if (input.warning.text[0] != '\0') text_add(&message, "Warning: %s. ", input.warning.text);
  if (input.read.text[0] != '\0') text_add(&message, "Read %s.", input.read.text);
  if (message.text[0] != '\0') app_say(app, "%s", message.text);
}

Timeline *app_exchange(App *app, Timeline *timeline, bool related) {
  EACH_FEATURE(feature, app->features)
    if ((*feature)->leave_run != NULL) (*feature)->leave_run(app, timeline, related);
  Timeline *left = take_run(app);
  app->timeline = timeline;
  Controls *controls = &app->controls;
  if (!related) *controls = fresh_controls(app);
  controls->stride = STRIDE_GENERATION;
  controls->who = min_u32(controls->who, inspect_individuals(timeline->moment.run) - 1);
  controls->where = min_u32(controls->where, run_places(timeline->moment.run) - 1);
  app->page = NULL;
  app->path = (Text){0};
  app->has_warned = false;
  app->stale = true;
  EACH_FEATURE(feature, app->features)
    if ((*feature)->adopt_run != NULL) (*feature)->adopt_run(app, related);
  const Scene scene = app_scene(app);
  if (!screen_applies(controls->screen, &scene)) controls->screen = SCREEN_MAIN;
  if (!related) tell_input(app);
  return left;
}

void app_adopt(App *app, Timeline *timeline, bool related) {
  app_begin_wait(app, "Changing runs", WAIT_FINISHES);
  timeline_free(app_exchange(app, timeline, related));
  app_end_wait(app);
}

bool app_prepare_to_leave(App *app, Timeline *next, Status *status) {
  if (next == NULL) return false;
  EACH_FEATURE(feature, app->features)
    if ((*feature)->prepare_to_leave != NULL) (*feature)->prepare_to_leave(app);
  if (call_off_check(status)) return true;
  timeline_free(next);
  return false;
}

bool app_start(App *app, const Setup *setup, bool related, Status *status) {
  app_begin_wait(app, "Making the run", WAIT_MAKES);
  Timeline *timeline = timeline_new(setup, TIMELINE_BUDGET, status);
  const bool made = app_prepare_to_leave(app, timeline, status);
  if (made) app_adopt(app, timeline, related);
  app_end_wait(app);
  return made;
}

bool app_open(App *app, const char *path, Status *status) {
  Timeline *timeline = session_open(path, TIMELINE_BUDGET, status);
  if (!app_prepare_to_leave(app, timeline, status)) return false;
  app_begin_wait(app, "Changing runs", WAIT_FINISHES);
  app_adopt(app, timeline, false);
  app->path = text_of("%s", path);
  EACH_FEATURE(feature, app->features)
    if ((*feature)->load != NULL) (*feature)->load(app, timeline->workbench);
  app_end_wait(app);
  return true;
}

void app_note_viewpoint(App *app) {
  const Controls *controls = &app->controls;
  app->timeline->viewpoint =
      (Viewpoint){.screen = controls->screen, .who = controls->who, .where = controls->where};
}

void app_note_change(App *app) { app->timeline->changes++; }

bool app_save(App *app, const char *path, Status *status) {
  Workbench *bench = workbench_of(app->timeline, status);
  if (bench == NULL) return false;
  app_note_viewpoint(app);
  EACH_FEATURE(feature, app->features)
    if ((*feature)->save != NULL) (*feature)->save(app, bench);
  return session_save(app->timeline, path, status);
}

Scene app_scene(const App *app) {
  const Timeline *timeline = app->timeline;
  Scene scene = {.timeline = timeline,
                 .moment = &timeline->moment,
                 .run = timeline->moment.run,
                 .controls = &app->controls};
  EACH_FEATURE(feature, app->features)
    if ((*feature)->lend != NULL) (*feature)->lend(app, &scene);
  return scene;
}

Setup app_current_setup(const App *app) {
  const Scene scene = app_scene(app);
  Setup setup = setup_copy(&app->timeline->setup);
  for (size_t i = 0; i < setup.algorithm->param_count; i++)
    setup_put(&setup, (uint32_t)i, scene_setting(&scene, i));
  return setup;
}

static void show(App *app, const char *action, const char *format, va_list arguments)
    PRINTF_LIKE(3, 0);
static void show(App *app, const char *action, const char *format, va_list arguments) {
  Text words = {0};
  text_add_list(&words, format, arguments);
  text_clean_lines(words.text, sizeof words.text, words.text);
  text_copy(app->message.text, sizeof app->message.text, words.text);
  app->message.if_yes = text_of("%s", action);
  app->message.is_error = false;
  app->stale = true;
}

void app_say(App *app, const char *format, ...) {
  va_list arguments;
  va_start(arguments, format);
  if (!app->scripted) show(app, "", format, arguments);
  va_end(arguments);
}

void app_ask(App *app, const char *action, const char *format, ...) {
  va_list arguments;
  va_start(arguments, format);
  if (!app->scripted) show(app, action, format, arguments);
  va_end(arguments);
}

void app_complain(App *app, const Status *status) {
  text_copy(app->message.text, sizeof app->message.text, status->message);
  app->message.if_yes.text[0] = '\0';
  app->message.is_error = app->stale = true;
}

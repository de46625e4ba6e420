// The app's life, and its change of run.
#include "tui/app/app.h"

#include <math.h>
#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "base/text.h"
#include "sessions/file/session.h"

App *app_new(Look look, int32_t width, int32_t height, Status *status) {
  App *app = calloc(1, sizeof *app);
  if (app == NULL) return (void)STATUS_NO_MEMORY(status), NULL;
  app->look = look;
  app->width = width;
  app->height = height;
  app->page = PAGE_HOME;
  app->talk = NO_INDEX;
  app->patience = 10;
  app->stale = true;
  app->player.speed = SPEED_USUAL;
  return app;
}

static void drop_run(App *app) {
  player_release(&app->player);
  journal_release(&app->journal);
  prefetch_release(&app->prefetch);
  timeline_free(app->timeline);
  app->timeline = NULL;
}

void app_free(App *app) {
  if (app == NULL) return;
  live_release(&app->live);
  race_clear(&app->race);
  drop_run(app);
  guide_close(&app->guide);
  home_release(&app->home);
  canvas_release(&app->canvas);
  free(app->clipboard);
  free(app);
}

static Controls fresh_controls(const App *app) {
  const Run *run = app->timeline->moment.run;
  const Viewpoint *saved = &app->timeline->viewpoint;
  Controls controls = {.screen = saved->screen,
                       .presenting = app->controls.presenting,
                       .who = saved->who,
                       .where = saved->where,
                       .logged = EVENT_NOTABLE,
                       .camera = camera_run_is_flat(run) ? CAMERA_CIRCLE : CAMERA_HOME,
                       .map = {.up = run->problem->dimensions > 1, .zoom = 1, .x = 0.5, .y = 0.5}};
  for (size_t i = 0; i < STEER_KINDS; i++) controls.rows[i] = NO_INDEX;
  return controls;
}

// A lesson's things to try go on with a new run of the same method, or of one that they suggest.
static bool lesson_suits(const App *app, const Algorithm *algorithm) {
  if (app->page != PAGE_RUN || !guide_is_trying(&app->guide)) return false;
  char suggestion[64];
  snprintf(suggestion, sizeof suggestion, "-a %s ", algorithm->name);
  return algorithm == app->timeline->setup.algorithm || strstr(app->guide.text, suggestion) != NULL;
}

void app_adopt(App *app, Timeline *timeline, bool related) {
  const bool keeps_lesson =
      app->scripted || related || lesson_suits(app, timeline->setup.algorithm);
  autosave_end_run(app);
  if (related && app->race_is_chosen)
    race_restart(&app->race, app->timeline->setup.problem, &timeline->setup);
  else
    race_clear(&app->race);
  drop_run(app);
  if (!related) live_release(&app->live);
  app->timeline = timeline;
  Controls *controls = &app->controls;
  if (!related) *controls = fresh_controls(app);
  for (size_t i = 0; i < PARAM_MOST; i++) controls->pending[i] = NAN;
  controls->stride = STRIDE_GENERATION;
  controls->histogram.draws = 0;
  controls->who = min_u32(controls->who, inspect_individuals(timeline->moment.run) - 1);
  controls->where = min_u32(controls->where, run_places(timeline->moment.run) - 1);
  for (size_t i = 0; i < controls->breakpoints.count; i++)
    controls->breakpoints.list[i].where =
        min_u32(controls->breakpoints.list[i].where, run_places(timeline->moment.run) - 1);
  const Scene scene = app_scene(app);
  if (!screen_applies(controls->screen, &scene)) controls->screen = 0;
  app->page = PAGE_RUN;
  app->path[0] = '\0';
  app->talk = NO_INDEX;
  app->race_is_chosen = app->race.count > 0;
  app->has_warned = false;
  app->stale = true;
  if (!keeps_lesson) guide_close(&app->guide);
}

bool app_start(App *app, const Setup *setup, bool related, Status *status) {
  Timeline *timeline = timeline_new(setup, TIMELINE_BUDGET, status);
  if (timeline != NULL) app_adopt(app, timeline, related);
  return timeline != NULL;
}

bool app_open(App *app, const char *path, Status *status) {
  Timeline *timeline = session_open(path, TIMELINE_BUDGET, status);
  if (timeline == NULL) return false;
  app_adopt(app, timeline, false);
  guide_close(&app->guide); // PgDn is for the session's bookmarks
  if (!autosave_owns(path)) text_copy(app->path, sizeof app->path, path);
  if (timeline->bookmark_count > 0)
    app_say(app, "This session has %zu bookmark%s: PgDn pages through them.",
            timeline->bookmark_count, timeline->bookmark_count == 1 ? "" : "s");
  return true;
}

Scene app_scene(const App *app) {
  const Timeline *timeline = app->timeline;
  const bool has_journal = app->journal.begun && !player_is_flat_out(&app->player) &&
                           app->journal.history_changes == timeline->history_changes;
  return (Scene){timeline,
                 &timeline->moment,
                 timeline->moment.run,
                 &app->controls,
                 has_journal ? &app->journal : NULL,
                 &app->live,
                 .race = &app->race};
}

Setup app_current_setup(const App *app) {
  const Scene scene = app_scene(app);
  Setup setup = setup_copy(&app->timeline->setup);
  for (size_t i = 0; i < setup.algorithm->param_count; i++)
    setup.params[i] = scene_param(&scene, i);
  return setup;
}

const View *app_focus(const App *app) {
  const Scene scene = app_scene(app);
  const Layout layout = app_layout(app);
  return screen_focus(&scene, &layout);
}

static void show(App *app, const char *action, const char *format, va_list arguments)
    PRINTF_LIKE(3, 0);
static void show(App *app, const char *action, const char *format, va_list arguments) {
  vsnprintf(app->message.text, sizeof app->message.text, format, arguments);
  text_clean_lines(app->message.text, sizeof app->message.text, app->message.text);
  text_copy(app->message.if_yes, sizeof app->message.if_yes, action);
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
  app->message.if_yes[0] = '\0';
  app->message.is_error = app->stale = true;
}

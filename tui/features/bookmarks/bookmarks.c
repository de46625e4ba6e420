#include "tui/features/bookmarks/bookmarks.h"

#include "sessions/timeline/branches.h"
#include "tui/app/actions.h"
#include "tui/app/focus.h"
#include "tui/features/lesson_player/lesson_player.h"

typedef struct {
  uint32_t shown; // the bookmark whose note is on show, or NO_INDEX
} Talk;

extern const Feature bookmarks_feature;

static Talk *state_of(const App *app) { return app_state(app, &bookmarks_feature); }

static bool mark(App *app, const char *text, Status *status) {
  if (!timeline_add_bookmark(app->timeline, text, status)) return false;
  app_say(app, "Bookmark %zu. PgDn and PgUp page through the bookmarks.",
          app->timeline->bookmark_count);
  return true;
}

static bool unmark(App *app, const char *text, Status *status) {
  uint64_t number =
      state_of(app)->shown != NO_INDEX ? state_of(app)->shown + 1 : app->timeline->bookmark_count;
  if (app->timeline->bookmark_count == 0) return STATUS_MISUSE(status, "there is no bookmark");
  if (!argument_count(text, "the bookmark", app->timeline->bookmark_count, &number, status))
    return false;
  timeline_remove_bookmark(app->timeline, min_u64(number, app->timeline->bookmark_count) - 1);
  state_of(app)->shown = NO_INDEX;
  return true;
}

void bookmarks_show(App *app, size_t index) {
  const Bookmark *bookmark = &app->timeline->bookmarks[index];
  const Scene scene = app_scene(app);
  timeline_visit_bookmark(app->timeline, index);
  player_go(app, bookmark->at, bookmark->at.event != WHOLE_PHASE ? STRIDE_EVENT : STRIDE_PHASE);
  player_pause(app);
  state_of(app)->shown = app->controls.rows[STEER_MARKS] = (uint32_t)index;
  if (screen_applies(bookmark->screen, &scene)) app->controls.screen = bookmark->screen;
  app->controls.focus = NULL;
}

static void hide_note(App *app) { state_of(app)->shown = NO_INDEX; }

static void adopt_run(App *app, bool related) {
  (void)related;
  hide_note(app);
}

static void load(App *app, const Workbench *bench) {
  (void)bench;
  const size_t count = app->timeline->bookmark_count;
  if (count > 0)
    app_say(app, "This session has %zu bookmark%s: PgDn pages through them.", count,
            count == 1 ? "" : "s");
}

static bool page_caption(const App *app, Caption *out) {
  const Timeline *timeline = app->timeline;
  const uint32_t shown = state_of(app)->shown;
  if (lesson_player_lesson(app) != NULL || shown >= timeline->bookmark_count) return false;
  text_add(&out->title, "Bookmark %u/%zu", shown + 1, timeline->bookmark_count);
  text_add(&out->text, "%s", timeline->bookmarks[shown].note);
  return true;
}

static uint32_t chosen_row(const App *app) {
  const Scene scene = app_scene(app);
  return scene_row(&scene, STEER_MARKS, app->timeline->bookmark_count, 0);
}

static void steer(App *app, int32_t across, int32_t down) {
  steer_list(app, STEER_MARKS, chosen_row(app), app->timeline->bookmark_count, across, down);
}

static bool go_to_row(App *app, Status *status) {
  (void)status;
  if (app->timeline->bookmark_count == 0) return true;
  lesson_player_close(app);
  bookmarks_show(app, chosen_row(app));
  return true;
}

static const Action actions[] = {
    {"mark", "[TEXT]", "Bookmark this moment and screen, with a note", .run = mark},
    {"unmark", "[N]", "Delete a bookmark", .run = unmark},
    {0},
};

static const Binding keys[] = {
    {'m', "prompt mark"},
    {0},
};

static const Steering steerings[] = {
    {STEER_MARKS, .hints = "↑↓ choose|Enter go|m mark|B break|Tab panel", .arrows = steer,
     .enter = go_to_row},
    {0},
};

const Feature bookmarks_feature = {
    .group = GROUP_SESSIONS,
    .actions = actions,
    .keys = keys,
    .state_size = sizeof(Talk),
    .steerings = steerings,
    .adopt_run = adopt_run,
    .cursor_moved = hide_note,
    .load = load,
    .page_caption = page_caption,
};

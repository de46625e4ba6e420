// Turns the pages of a lesson or, with no lesson, goes through the bookmarks.

#include "tui/app/actions.h"
#include "tui/features/bookmarks/bookmarks.h"
#include "tui/features/lesson_player/lesson_player.h"

// `number` counts from 1.
static bool show_page(App *app, uint64_t number, Status *status) {
  const Lesson *lesson = lesson_player_lesson(app);
  if (lesson != NULL) {
    if (number < 1)
      app_say(app, "This is the first page.");
    else if (number > lesson->page_count)
      app_say(app, "That was the last page. H lists the lessons.");
    else
      return lesson_player_show(app, number - 1, status);
    return true;
  }
  if (app->timeline->bookmark_count == 0)
    return STATUS_MISUSE(status, "there is no lesson or bookmark to page through; m makes a "
                                 "bookmark, and H lists the lessons");
  if (number < 1 || number > app->timeline->bookmark_count)
    app_say(app, "There are no more bookmarks that way.");
  else
    bookmarks_show(app, number - 1);
  return true;
}

// 0 before the first. The bookmarks remember their place while the speaker steps around.
static uint64_t current_page(const App *app) {
  if (lesson_player_lesson(app) != NULL) return lesson_player_page(app) + 1;
  const uint32_t row = app->controls.rows[STEER_MARKS];
  return row != NO_INDEX ? row + 1 : 0;
}

static bool next_page(App *app, const char *text, Status *status) {
  (void)text;
  return show_page(app, current_page(app) + 1, status);
}

static bool back_page(App *app, const char *text, Status *status) {
  (void)text;
  return show_page(
      app, current_page(app) > 0 ? current_page(app) - 1 : app->timeline->bookmark_count, status);
}

static bool page(App *app, const char *text, Status *status) {
  uint64_t number = max_u64(current_page(app), 1);
  return argument_count(text, "the page", MOST_BOOKMARKS, &number, status) &&
         show_page(app, number, status);
}

static const Action actions[] = {
    {"next-page", "", "The lesson's next page, or the next bookmark", .run = next_page,
     .barred_from_lessons = true},
    {"back-page", "", "The one before", .run = back_page, .barred_from_lessons = true},
    {"page", "[N]", "Come back to this page, or go to that one", .run = page,
     .barred_from_lessons = true},
    {0},
};

static const Binding keys[] = {
    {K_PAGE_DOWN, "next-page"},
    {K_PAGE_UP, "back-page"},
    {'L', "page"},
    {0},
};

const Feature pages_feature = {
    .group = GROUP_SESSIONS,
    .actions = actions,
    .keys = keys,
};

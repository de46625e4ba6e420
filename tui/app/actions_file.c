#include <inttypes.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>

#include "algos/setup_options.h"
#include "base/text.h"
#include "sessions/file/session.h"
#include "sessions/timeline/branches.h"
#include "tui/app/actions.h"
#include "tui/app/exports.h"

// As typed, so blanks need no quotes; quotes are taken off, and ~/ is the home folder.
static void read_path(const char *text, char path[APP_PATH_SIZE]) {
  char copy[APP_PATH_SIZE], *words[1];
  size_t count = 0;
  text_copy(copy, sizeof copy, text);
  if ((*text == '\'' || *text == '"') && text_split(copy, words, 1, &count) && count == 1)
    text = words[0];
  const char *home = strncmp(text, "~/", 2) == 0 ? getenv("HOME") : NULL;
  snprintf(path, APP_PATH_SIZE, "%s%s", home != NULL ? home : "", text + (home != NULL));
}

// Asks before replacing a file, unless it is `own`. Returns whether to go ahead now.
static bool may_write(App *app, const char *path, const char *own, const char *action,
                      const char *text) {
  struct stat there, ours;
  if (app->forced || stat(path, &there) != 0 || !S_ISREG(there.st_mode)) return true;
  if (stat(own, &ours) == 0 && ours.st_dev == there.st_dev && ours.st_ino == there.st_ino)
    return true;
  char line[LINE_SIZE + 16];
  snprintf(line, sizeof line, "%s! %s", action, text);
  app_ask(app, line, "%s exists. Replace it?", path);
  return false;
}

static bool save(App *app, const char *text, Status *status) {
  char path[APP_PATH_SIZE];
  if (*text != '\0')
    read_path(text, path);
  else
    prompt_default_path(app, path, sizeof path);
  if (!may_write(app, path, app->path, "save", text)) return true;
  if (!session_save(app->timeline, path, status)) return false;
  text_copy(app->path, sizeof app->path, path);
  app_say(app, "Saved %s", path);
  return true;
}

static bool open_session(App *app, const char *text, Status *status) {
  char path[APP_PATH_SIZE];
  read_path(text, path);
  return *text != '\0'
             ? app_open(app, path, status)
             : STATUS_MISUSE(status, "open takes a session file; H lists the recent ones");
}

// Cuts "FROM TO" off the end of the text, if it is there.
static void read_stretch(char *text, Stretch *stretch) {
  char *last = strrchr(text, ' ');
  uint64_t from = 0, to = 0;
  if (last == NULL || !number_parse_u64(last + 1, &to) || to > MOST_GENERATIONS) return;
  *last = '\0';
  char *before = strrchr(text, ' ');
  if (before == NULL || !number_parse_u64(before + 1, &from)) {
    *last = ' ';
    return;
  }
  *before = '\0';
  *stretch = (Stretch){from, to, stretch->stride};
}

static bool export_file(App *app, const char *text, Status *status) {
  char file[2 * APP_PATH_SIZE], path[APP_PATH_SIZE];
  const char *rest = text;
  Stretch stretch = stretch_at_cursor(app);
  stretch.stride = speeds[app->player.speed].stride;
  uint32_t kind = NO_INDEX;
  const bool names_kind = argument_choice(argument_word(&rest).text, EXPORT_KINDS, &kind, status);
  text_copy(file, sizeof file, names_kind ? rest : text);
  read_stretch(file, &stretch);
  const char *ending = strrchr(file, '.') != NULL ? strrchr(file, '.') : "";
  if (kind == NO_INDEX)
    kind = strcmp(ending, ".csv") == 0    ? EXPORT_CSV
           : strcmp(ending, ".cast") == 0 ? EXPORT_CAST
                                          : EXPORT_SCREEN;
  read_path(file, path);
  if (*path == '\0' || strcmp(path, "-") == 0)
    return STATUS_MISUSE(status, "export takes a file, such as: export heatmap slide.svg");
  if (!may_write(app, path, "", "export", text)) return true;
  if (!app_export(app, (ExportKind)kind, path, stretch, status)) return false;
  app_say(app, "Exported %s", path);
  return true;
}

static bool new_run(App *app, const char *text, Status *status) {
  Setup setup;
  if (*text == '\0' && !app->scripted) {
    picker_open(app);
    return true;
  }
  if (!setup_parse(text, !app->scripted, &setup, status)) return false;
  const bool started = app_start(app, &setup, false, status);
  setup_release(&setup);
  return started;
}

static bool home(App *app, const char *text, Status *status) {
  (void)text;
  if (app->timeline != NULL) player_halt(app);
  if (!autosave_now(app, status)) app_complain(app, status);
  home_open(app);
  return true;
}

static bool mark(App *app, const char *text, Status *status) {
  if (!timeline_add_bookmark(app->timeline, text, status)) return false;
  app_say(app, "Bookmark %zu. PgDn and PgUp page through the bookmarks.",
          app->timeline->bookmark_count);
  return true;
}

static bool unmark(App *app, const char *text, Status *status) {
  uint64_t number = app->talk != NO_INDEX ? app->talk + 1 : app->timeline->bookmark_count;
  if (app->timeline->bookmark_count == 0) return STATUS_MISUSE(status, "there is no bookmark");
  if (!argument_count(text, "the bookmark", app->timeline->bookmark_count, &number, status))
    return false;
  timeline_remove_bookmark(app->timeline, min_u64(number, app->timeline->bookmark_count) - 1);
  app->talk = NO_INDEX;
  return true;
}

static bool show_bookmark(App *app, size_t index) {
  const Bookmark *bookmark = &app->timeline->bookmarks[index];
  const Scene scene = app_scene(app);
  timeline_visit_bookmark(app->timeline, index);
  player_go(app, bookmark->at, bookmark->at.event != WHOLE_PHASE ? STRIDE_EVENT : STRIDE_PHASE);
  app->player.playing = false;
  app->talk = app->controls.rows[STEER_MARKS] = (uint32_t)index;
  if (screen_applies(bookmark->screen, &scene)) app->controls.screen = bookmark->screen;
  app->controls.focus = NULL;
  return true;
}

// `number` counts from 1: a lesson's pages or, with no lesson, the bookmarks.
static bool show_page(App *app, uint64_t number, Status *status) {
  const size_t count =
      app->guide.lesson != NULL ? app->guide.lesson->page_count : app->timeline->bookmark_count;
  if (count == 0)
    return STATUS_MISUSE(status, "there is no lesson or bookmark to page through; m makes a "
                                 "bookmark, and H lists the lessons");
  if (number < 1 || number > count) {
    app_say(app, app->guide.lesson == NULL ? "There are no more bookmarks that way."
                 : number < 1              ? "This is the first page."
                                           : "That was the last page. H lists the lessons.");
    return true;
  }
  return app->guide.lesson != NULL ? guide_show(app, number - 1, status)
                                   : show_bookmark(app, number - 1);
}

// The bookmarks remember their place while the speaker steps around between them.
static uint64_t current_page(const App *app) {
  return app->guide.lesson != NULL ? app->guide.page + 1
                                   : (uint32_t)(app->controls.rows[STEER_MARKS] + 1);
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

static bool lesson(App *app, const char *text, Status *status) {
  char path[APP_PATH_SIZE];
  read_path(text, path);
  if (*text == '\0') return home(app, text, status);
  if (strcmp(text, "off") == 0) {
    guide_close(&app->guide);
    app->controls.highlight = NULL;
    return true;
  }
  Lesson *loaded = lesson_load(path, status);
  return loaded != NULL && guide_open(app, loaded, status);
}

static bool quit(App *app, const char *text, Status *status) {
  (void)text, (void)status;
  return app->quit = true;
}

const Action file_actions[] = {
    {"save", "[FILE]", "Save the session; save! replaces a file without asking", save, TAKES_FILE,
     .barred_from_lessons = true},
    {"open", "FILE", "Open a session", open_session, TAKES_FILE, true, true},
    {"export", "[" EXPORT_KINDS "] FILE [FROM TO]",
     "Write an SVG, the curves as CSV, or a cast of those generations", export_file, TAKES_WORDS,
     .barred_from_lessons = true},
    {"new", "[SETUP]", "Choose a method and a problem, or give them as options", new_run,
     .needs_no_run = true},
    {"home", "", "The start screen: demos, lessons and recent sessions", home, .needs_no_run = true,
     .barred_from_lessons = true},
    {"mark", "[TEXT]", "Bookmark this moment and screen, with a note", .run = mark},
    {"unmark", "[N]", "Delete a bookmark", .run = unmark},
    {"lesson", "NAME|FILE|off", "Start a lesson, or leave it", lesson, TAKES_LESSON, true, true},
    {"next-page", "", "The lesson's next page, or the next bookmark", next_page,
     .barred_from_lessons = true},
    {"back-page", "", "The one before", back_page, .barred_from_lessons = true},
    {"page", "[N]", "Come back to this page, or go to that one", page, .barred_from_lessons = true},
    {"quit", "", "Quit at once; the run is autosaved", quit, .needs_no_run = true,
     .barred_from_lessons = true},
    {0}};

#include "tui/features/files/files.h"

#include <string.h>
#include <sys/stat.h>

#include "tui/app/actions.h"
#include "tui/features/chooser/chooser.h"
#include "tui/features/files/exports.h"

Text files_default_path(const App *app) {
  const Setup *setup = &app->timeline->setup;
  if (app->path.text[0] != '\0') return app->path;
  return text_of("%s-%s.json", setup->algorithm->name, setup->problem->info->name);
}

// Asks before replacing a file, unless it is `own`. Returns whether to go ahead now.
static bool may_write(App *app, const char *path, const char *own, const char *action,
                      const char *text) {
  struct stat there, ours;
  if (app->forced || stat(path, &there) != 0 || !S_ISREG(there.st_mode)) return true;
  if (stat(own, &ours) == 0 && ours.st_dev == there.st_dev && ours.st_ino == there.st_ino)
    return true;
  app_ask(app, text_of("%s! %s", action, text).text, "%s exists. Replace it?", path);
  return false;
}

static bool save(App *app, const char *text, Status *status) {
  Text path = files_default_path(app);
  if (*text != '\0' && !argument_path(text, &path, status)) return false;
  if (!may_write(app, path.text, app->path.text, "save", text)) return true;
  if (!app_save(app, path.text, status)) return false;
  app->path = path;
  app_say(app, "Saved %s", path.text);
  return true;
}

static void open_chosen(App *app, const char *path) { app_try(app, text_of("open %s", path).text); }

static bool open_session(App *app, const char *text, Status *status) {
  if (*text == '\0' && !app->replaying) {
    chooser_open(app, CHOOSE_SESSION, open_chosen);
    return true;
  }
  if (*text == '\0')
    return STATUS_MISUSE(status, "open takes a session file; H lists the recent ones");
  Text path;
  return argument_path(text, &path, status) && app_open(app, path.text, status);
}

// Cuts "FROM TO" off the end of the text, if it is there.
static void read_stretch(char *text, Stretch *stretch) {
  char *last = strrchr(text, ' ');
  uint64_t from = 0;
  uint64_t to = 0;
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

static ExportKind kind_by_ending(const char *file) {
  const char *ending = strrchr(file, '.');
  if (ending != NULL && strcmp(ending, ".csv") == 0) return EXPORT_CSV;
  if (ending != NULL && strcmp(ending, ".cast") == 0) return EXPORT_CAST;
  return EXPORT_SCREEN;
}

static bool export_file(App *app, const char *text, Status *status) {
  const char *rest = text;
  uint32_t kind = NO_INDEX;
  const bool names_kind = argument_choice(argument_word(&rest).text, EXPORT_KINDS, &kind, status);
  Text file = text_of("%s", names_kind ? rest : text);
  Stretch stretch = stretch_at_cursor(app);
  stretch.stride = speeds[app->player.speed].stride;
  read_stretch(file.text, &stretch);
  if (kind == NO_INDEX) kind = kind_by_ending(file.text);
  Text path;
  if (!argument_path(file.text, &path, status)) return false;
  if (path.text[0] == '\0' || strcmp(path.text, "-") == 0)
    return STATUS_MISUSE(status, "export takes a file, such as: export heatmap slide.svg");
  if (!may_write(app, path.text, "", "export", text)) return true;
  if (!app_export(app, (ExportKind)kind, path.text, stretch, status)) return false;
  app_say(app, "Exported %s", path.text);
  return true;
}

static const Action actions[] = {
    {"save", "[FILE]", "Save the session; save! replaces a file without asking", .run = save,
     .wait = {"Saving", WAIT_FINISHES}, .takes = TAKES_FILE, .barred_from_lessons = true},
    {"open", "[FILE]", "Open a session, or choose one", .run = open_session,
     .wait = {"Opening", WAIT_MAKES}, .takes = TAKES_FILE, .needs_no_run = true,
     .barred_from_lessons = true},
    {"export", "[" EXPORT_KINDS "] FILE [FROM TO]",
     "Write an SVG, the curves as CSV, or a cast of those generations", .run = export_file,
     .wait = {"Exporting", WAIT_WRITES}, .takes = TAKES_WORDS, .barred_from_lessons = true},
    {0},
};

static const Binding keys[] = {
    {'s', "prompt save"},
    {'o', "open"},
    {'E', "prompt export"},
    {0},
};

const Feature files_feature = {
    .group = GROUP_SESSIONS,
    .actions = actions,
    .keys = keys,
};

#include "tui/features/chooser/chooser.h"

#include <dirent.h>
#include <errno.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>

#include "tui/app/actions.h"
#include "tui/features/chooser/peek.h"
#include "tui/features/completion/complete.h"
#include "tui/features/finder/finder.h"

enum { MOST_ENTRIES = 5000 }; // each file is looked into, which must not hold up the keys

typedef struct {
  ChooserFiles files;
  void (*take)(App *app, const char *path);
  Text folder; // as typed, up to its last slash
  bool is_listed;
} Chooser;

extern const Feature chooser_feature;

static void browse(App *app, const char *folder);

static Chooser *state_of(const App *app) { return app_state(app, &chooser_feature); }

static bool is_folder(const char *typed) {
  Text path;
  Status ignored;
  struct stat status;
  return argument_path(typed, &path, &ignored) && stat(path.text, &status) == 0 &&
         S_ISDIR(status.st_mode);
}

static const char *name_in(const char *path) {
  const char *slash = strrchr(path, '/');
  return slash != NULL ? slash + 1 : path;
}

// Undoes the last step into a folder, where there is one.
static Text parent_of(const char *folder) {
  Text parent = text_of("%.*s", max_i32((int32_t)strlen(folder) - 1, 0), folder);
  const char *name = name_in(parent.text);
  if (strspn(name, ".~") == strlen(name)) return text_of("%s../", folder);
  parent.text[name - parent.text] = '\0';
  return parent;
}

static bool is_clean(const char *text) {
  Text clean = {0};
  text_clean(clean.text, sizeof clean.text, text);
  return strcmp(clean.text, text) == 0;
}

static void add_entry(App *app, const char *directory, const char *name, bool folders) {
  const Chooser *chooser = state_of(app);
  const Text path = text_of("%s%s", directory, name);
  struct stat status;
  if (path.cut || stat(path.text, &status) != 0) return;
  // A folder's name goes into the typed line, which holds only what can be shown.
  if (folders && S_ISDIR(status.st_mode) && is_clean(name)) {
    const Text shown = text_of("%s/", name);
    const Text line = text_of("%s%s/", chooser->folder.text, name);
    finder_add(app, (FinderRow){.name = shown.text, .line = line.text, .value = true});
  }
  if (folders || !S_ISREG(status.st_mode)) return;
  Text about = {0};
  const bool fits = chooser->files == CHOOSE_SESSION ? peek_session(path.text, &about)
                                                     : peek_text(path.text, &about);
  if (!fits) return;
  Text line = {0};
  text_add_quoted(&line, path.text);
  finder_add(app, (FinderRow){.name = name, .about = about.text, .line = line.text});
}

static int is_visible(const struct dirent *entry) { return entry->d_name[0] != '.'; }

// Files come before folders, so that Enter alone opens one.
static void list_folder(App *app) {
  const Chooser *chooser = state_of(app);
  Text directory = {0};
  Status ignored;
  if (!argument_path(chooser->folder.text, &directory, &ignored)) return;
  const char *place = directory.text[0] != '\0' ? directory.text : "./";
  struct dirent **entries = NULL;
  const int count = scandir(place, &entries, is_visible, alphasort);
  const Text fault = text_of("Cannot list %s: %s", place, count < 0 ? strerror(errno) : "");
  Text title =
      text_of("%s in %s", chooser->files == CHOOSE_SESSION ? "Sessions" : "Text files", place);
  if (count > MOST_ENTRIES) text_add(&title, ", among its first %d names", MOST_ENTRIES);
  finder_begin(app, title.text, fault.text);
  if (count < 0) return;
  const int listed = min_i32(count, MOST_ENTRIES);
  for (int i = 0; i < listed; i++) add_entry(app, directory.text, entries[i]->d_name, false);
  for (int i = 0; i < listed; i++) add_entry(app, directory.text, entries[i]->d_name, true);
  for (int i = 0; i < count; i++) free(entries[i]);
  free((void *)entries);
  const Text parent = parent_of(chooser->folder.text);
  finder_add(
      app,
      (FinderRow){.name = "../", .about = "The folder above", .line = parent.text, .value = true});
}

static const char *follow(App *app, const char *typed) {
  Chooser *chooser = state_of(app);
  const char *name = name_in(typed);
  const Text folder = text_of("%.*s", (int)(name - typed), typed);
  if (chooser->is_listed && strcmp(folder.text, chooser->folder.text) == 0) return name;
  chooser->folder = folder;
  chooser->is_listed = true;
  list_folder(app);
  return name;
}

// A row's value says whether it is a folder.
static void choose(App *app, const FinderRow *row) {
  if (row->value != 0)
    browse(app, row->line);
  else
    state_of(app)->take(app, row->line);
}

static void submit(App *app, const char *typed) {
  Text copy = text_of("%s", typed);
  const char *path = text_trim(copy.text);
  if (is_folder(path))
    browse(app, text_of("%s%s", path, *name_in(path) != '\0' ? "/" : "").text);
  else if (*path != '\0')
    state_of(app)->take(app, path);
}

static void finish_name(App *app, Line *line) {
  Completion completion;
  const Text action = text_of("open %s", line->text);
  complete(app, action.text, &completion);
  if (completion.count > 0) line_set(line, completion.common);
}

static void browse(App *app, const char *folder) {
  static const FinderKind kind = {.verb = "open",
                                  .choose = choose,
                                  .follow = follow,
                                  .submit = submit,
                                  .complete = finish_name};
  state_of(app)->is_listed = false;
  finder_open(app, &kind, folder);
  finder_end(app);
}

void chooser_open(App *app, ChooserFiles files, void (*take)(App *app, const char *path)) {
  *state_of(app) = (Chooser){.files = files, .take = take};
  browse(app, "");
}

const Feature chooser_feature = {.state_size = sizeof(Chooser)};
